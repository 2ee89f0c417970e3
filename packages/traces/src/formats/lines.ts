import { type Batch, checkRowLength } from "./table";

/** The number of newlines in a text. */
export function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The same text, cut only between lines, and with a newline after the last. */
export function* wholeLines(text: Iterable<string>): Generator<{ text: string; line: number }> {
  let [rest, line] = ["", 1];
  for (const piece of text) {
    const end = piece.lastIndexOf("\n") + 1;
    if (end > 0) {
      yield { text: rest + piece.slice(0, end), line };
      [rest, line] = ["", line + countNewlines(piece)];
    }
    rest += piece.slice(end);
    checkRowLength(rest.length, line);
  }
  if (rest) yield { text: `${rest}\n`, line };
}

/** Rows for a format with one on each line. A comment is a row of one cell, and a blank line is none. */
export function* lineBatches(
  file: Iterable<string>,
  split: (text: string, line: number) => string[],
  onComment?: (text: string) => void,
): Generator<Batch> {
  for (const { text, line } of wholeLines(file)) {
    yield (visit) =>
      (text.trim() ? text.split("\n") : []).every((row, i) => {
        const trimmed = row.trim();
        if (!trimmed.startsWith("#")) return !trimmed || visit(split(row, line + i), line + i);
        onComment?.(trimmed);
        return visit([trimmed], line + i);
      });
  }
}
