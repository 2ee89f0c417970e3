import { type CsvRecord, csvLines, wrap } from "@firstfit/model";
import { type ReportBlock, reportHtml } from "@firstfit/reports";
import { withFile } from "../failure";
import type { FormatFlag } from "../flags/output-flags";
import { jsonPieces } from "./json";
import { writeBesideProgress } from "./progress";
import { openReplacement } from "./replace-file";
import { printedReport, reportEnds } from "./report";
import { isOutputClosed, outputWidth, redirectOutput } from "./streams";

const FLUSH_CHARACTERS = 2 ** 16;
/** Slow rows are passed on as they come. */
const FLUSH_MS = 200;

type Line = string | { readonly unbroken: string };

/** One result in each format that it is offered in. Only the one asked for is computed. */
export interface Views {
  /** Lines for people. One that is to be copied, such as a command, is not wrapped. */
  table(): Iterable<Line>;
  /** The same as a web page. Without it, the page holds those lines. */
  report?(): readonly ReportBlock[];
  json?(): unknown;
  csv?(): Iterable<CsvRecord>;
  latex?(): Iterable<string>;
}

/** A list whose items come one by one, in each format but LaTeX. Its JSON is the items themselves. */
export interface ListViews<Item> {
  readonly heading: string;
  line(item: Item): string;
  record(item: Item): CsvRecord;
}

/** Gathers small pieces of text into fewer writes. */
function createWriter(output: string | undefined) {
  if (output !== undefined) redirectOutput(openReplacement(output));
  let pending = "";
  let flushedAt = Date.now();
  function flush(): void {
    flushedAt = Date.now();
    if (output === undefined) writeBesideProgress(pending);
    else withFile("write", output, () => writeBesideProgress(pending));
    pending = "";
  }
  function add(piece: string): void {
    pending += piece;
    if (pending.length >= FLUSH_CHARACTERS || Date.now() - flushedAt > FLUSH_MS) flush();
  }
  return { add, flush };
}

/** Writes a result to stdout as it is produced, and stops producing it if the reader has gone. */
export function present({ format, output, report }: FormatFlag, views: Views): void {
  const { add, flush } = createWriter(output);
  function* lines(each: Iterable<Line>, width = Infinity): Generator<string> {
    for (const line of each)
      yield `${typeof line === "string" ? wrap(line, width).join("\n") : line.unbroken}\n`;
  }
  function* table(): Generator<string> {
    if (report && views.report) {
      const [start, end] = reportEnds(report);
      yield* [start, ...views.report().map(reportHtml), end];
      return;
    }
    const { start, end, show } = printedReport(report);
    yield start;
    for (const line of lines(views.table(), outputWidth())) yield show(line);
    yield end;
  }
  const pieces = {
    csv: () => csvLines(views.csv?.() ?? []),
    json: () => jsonPieces(views.json?.()),
    table,
    latex: () => lines(views.latex?.() ?? []),
  };
  for (const piece of pieces[format]()) {
    add(piece);
    if (isOutputClosed()) return;
  }
  if (format === "json") add("\n");
  flush();
}

/**
 * The same for items that have to be waited for.
 * @param toTheEnd Takes every item even if the reader has gone, because something else needs them.
 */
export async function presentList<Item>(
  { format, output, report }: FormatFlag & { readonly format: "table" | "json" | "csv" },
  items: AsyncIterable<Item>,
  views: ListViews<Item>,
  toTheEnd: boolean,
): Promise<void> {
  const { add, flush } = createWriter(output);
  let blank: CsvRecord = {};
  const texts = {
    table: (item: Item, isFirst: boolean) =>
      `${isFirst ? `${views.heading}\n` : ""}${wrap(views.line(item), outputWidth()).join("\n")}\n`,
    csv: (item: Item, isFirst: boolean) => {
      const record = views.record(item);
      // Each line follows the order of the header.
      if (isFirst) blank = Object.fromEntries(Object.keys(record).map((name) => [name, null]));
      return [...csvLines([{ ...blank, ...record }])].slice(isFirst ? 0 : 1).join("");
    },
    json: (item: Item, isFirst: boolean) =>
      `${isFirst ? "[" : ","}\n  ${[...jsonPieces(item, "  ")].join("")}`,
  };
  const { start, end, show } = printedReport(report);
  let count = 0;
  try {
    add(start);
    for await (const item of items) {
      add(show(texts[format](item, count++ === 0)));
      if (isOutputClosed() && !toTheEnd) return;
    }
    if (format === "json") add(count === 0 ? "[]\n" : "\n]\n");
    add(end);
  } finally {
    flush();
  }
}
