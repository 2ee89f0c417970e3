/** A table in words, which each app lays out in its own way. The first cell of a row names it. */
export interface Table {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/**
 * Parts the columns of a table that is too wide into blocks that fit. Each repeats the `keys`, which name a row.
 * @example columnBlocks([2, 5, 5, 5], [0], 12) // [[0, 1, 2], [0, 3]]
 * @internal
 */
export function columnBlocks(
  widths: readonly number[],
  keys: readonly number[],
  room: number,
): number[][] {
  const blocks: number[][] = [[]];
  for (const i of widths.keys()) {
    const block = blocks[blocks.length - 1];
    const hasFigures = block.some((each) => !keys.includes(each));
    const width = block.reduce((sum, each) => sum + widths[each], widths[i]);
    if (hasFigures && width > room) blocks.push([...keys.filter((key) => key < i), i]);
    else block.push(i);
  }
  return blocks;
}
