import { unbrokenParts, wrap } from "@firstfit/model";
import { columnBlocks } from "@firstfit/reports";
import { outputWidth } from "./streams";

const GAP = "  ";
/** A column of words is not squeezed under this, unless its words are shorter. */
const NARROWEST_PROSE = 10;

type Rows = readonly (readonly string[])[];

export function alignRow(row: readonly string[], widths: readonly number[]): string {
  return `${GAP}${row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(GAP)}`.trimEnd();
}

/** The width of a row with these columns. */
export const rowWidth = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + GAP.length + width, 0);

/**
 * Rows of text as aligned, indented columns that fit the terminal. Words are wrapped first. If that
 * is not enough, the columns are shown in blocks. A row with too few or too many cells ends in a remark.
 * @param keys The columns that name a row, which each block repeats.
 */
export function columns(rows: Rows, keys: readonly number[] = [0]): string[] {
  const room = outputWidth();
  const count = rows[0].length;
  const parts = rows.map((row) => {
    const cells = row.slice(0, row.length < count ? -1 : count);
    return { cells, remark: row[cells.length] ?? "" };
  });
  const longest = (i: number, split: (text: string) => string[]) =>
    parts.reduce(
      (most, { cells }) => Math.max(most, ...split(cells[i] ?? "").map(({ length }) => length)),
      0,
    );
  const widths = rows[0].map((_, i) => longest(i, (text) => [text]));
  const least = widths.map((width, i) =>
    Math.max(longest(i, unbrokenParts), Math.min(width, NARROWEST_PROSE)),
  );

  return columnBlocks(
    least.map((width) => GAP.length + width),
    keys,
    room,
  ).flatMap((block, place) => {
    const fitted = squeezed(
      block.map((i) => widths[i]),
      block.map((i) => least[i]),
      room,
    );
    const lines = parts.flatMap(({ cells, remark }) => {
      const own = block.filter((i) => i < cells.length);
      const wrapped = own.map((i, j) => wrap(cells[i], fitted[j]));
      const height = Math.max(1, ...wrapped.map(({ length }) => length));
      const text = Array.from({ length: height }, (_, line) =>
        alignRow(
          wrapped.map((cell) => cell[line] ?? ""),
          fitted,
        ),
      );
      if (place > 0 && own.length <= keys.length && cells.length < count) return [];
      if (!remark || place > 0) return text;
      const beside = alignRow([...wrapped.map(([first]) => first), remark], fitted);
      return beside.length <= room
        ? [beside, ...text.slice(1)]
        : [...text, ...wrap(GAP + GAP + remark, room)];
    });
    return place > 0 ? ["", ...lines] : lines;
  });
}

/** Takes from the column that has the most to spare, until they fit or none has any. */
function squeezed(natural: readonly number[], least: readonly number[], room: number): number[] {
  const widths = [...natural];
  while (rowWidth(widths) > room) {
    const spare = widths.map((width, i) => width - least[i]);
    const most = Math.max(...spare);
    if (most === 0) break;
    widths[spare.indexOf(most)]--;
  }
  return widths;
}
