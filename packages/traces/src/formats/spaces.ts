import { lineBatches } from "./lines";
import type { Table, TextFile } from "./table";

const WORD = /"[^"]*"(?!\S)|\[[^\][]*\](?!\S)|\S+/g;
const CLOCK = String.raw`\d\d?:\d\d\S*(?: [AP]M\b)?(?: (?:[+-]\d\d:?\d\d|UTC|GMT)(?!\S))?`;
/** 2025-01-20 10:00:00, or Mon Jan 20 10:00:00 2025. */
const STAMP = String.raw`\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4} ${CLOCK}|[A-Z][a-z]{2} [A-Z][a-z]{2} +\d\d? ${CLOCK} \d{4}(?!\S)`;
const STAMP_OR_WORD = new RegExp(`${STAMP}|${WORD.source}`, "g");
/** Runs of dashes under a header, as sacct and SQL shells print them. */
const RULE = /^ *-{2,}(?: +-{2,})+ *$/m;

/** A line of names in which single spaces are inside a name, since wider ones are between them. */
const ALIGNED_NAMES = /^(?=[^\d\n#]{0,200}[a-z] [a-z(])[^\d\n#]{0,200}[a-z)] {2,}[a-z][^\d\n]*$/im;

/** The words of a line. Quotes and square brackets hold one together. */
export function splitWords(line: string): string[] {
  return line.match(WORD) ?? [];
}

/** The same, where a date and its time are one cell. */
export function splitStamps(line: string): string[] {
  return line.match(STAMP_OR_WORD) ?? [];
}

/** Columns parted by spaces. Which spaces part them shows in which reading fits the header. */
export function spaces({ start, text }: TextFile): Table[] {
  const reading = (split: (line: string) => string[]) => ({
    format: "columns split by spaces",
    batches: () => lineBatches(text(), split),
  });
  const splitWide = (line: string) => line.trim().split(/\s{2,}|\t/);
  const rule = RULE.exec(start)?.[0];
  const splits = ALIGNED_NAMES.test(start)
    ? [splitWide, splitWords, splitStamps]
    : [splitWords, splitStamps, splitWide];
  return [
    ...(rule ? [reading(splitAsRuled(rule))] : []),
    ...splits.map((split) => ({ ...reading(split), delimiter: " " })),
  ];
}

/** Cuts at the rule's gaps, so that an empty cell keeps its place. */
function splitAsRuled(rule: string): (line: string) => string[] {
  const starts = [...rule.matchAll(/-+/g)].map(({ index }, i) => (i === 0 ? 0 : index));
  return (line) => starts.map((start, i) => line.slice(start, starts[i + 1]));
}
