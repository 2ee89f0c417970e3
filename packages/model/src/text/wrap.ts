/**
 * The parts of a text between which a line may break. A number keeps its unit, and an equation its sides.
 * @example unbrokenParts("m = 3 takes 5 ms") // ["m = 3", "takes", "5 ms"]
 * @internal
 */
export function unbrokenParts(text: string): string[] {
  return text.split(/(?<![=<>]) (?![=<>])(?!(?<=\d )(?:[nµm]?s|min|h|d)\b)/);
}

/**
 * A text in lines of at most `width` characters. It breaks only at spaces, so never within a number.
 * @example wrap("it takes 5 ms", 10) // ["it takes", "5 ms"]
 * @internal
 */
export function wrap(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const indent = /^ */.exec(text)?.[0] ?? "";
  const lines: string[] = [];
  for (const word of unbrokenParts(text.trim())) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else if (word) lines.push(indent + word);
  }
  return lines.map((line) => line.trimEnd());
}
