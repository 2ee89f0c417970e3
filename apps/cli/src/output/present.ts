import { type CsvRecord, csvLines } from "@firstfit/model";
import { type Command, Option } from "commander";
import { jsonPieces } from "./json";
import { clearProgress } from "./progress";
import { isOutputClosed, writeOutput } from "./streams";

const FLUSH_CHARACTERS = 2 ** 16;
/** Slow rows are passed on as they come. */
const FLUSH_MS = 200;

export interface FormatFlag {
  readonly format: "table" | "json" | "csv";
}

/** One result in each of the three formats. Only the one asked for is computed. */
export interface Views {
  /** Lines for people. */
  table(): Iterable<string>;
  json(): unknown;
  csv(): Iterable<CsvRecord>;
}

/** A list whose items come one by one, in each of the three formats. Its JSON is the items themselves. */
export interface ListViews<Item> {
  readonly heading: string;
  line(item: Item): string;
  record(item: Item): CsvRecord;
}

export function addFormatFlag(command: Command): Command {
  const help = "table is for people; json and csv carry every digit";
  return command.addOption(
    new Option("--format <format>", help).choices(["table", "json", "csv"]).default("table"),
  );
}

/** Gathers small pieces of text into fewer writes. */
function createWriter() {
  let pending = "";
  let flushedAt = Date.now();
  function flush(): void {
    flushedAt = Date.now();
    clearProgress();
    writeOutput(pending);
    pending = "";
  }
  function add(piece: string): void {
    pending += piece;
    if (pending.length >= FLUSH_CHARACTERS || Date.now() - flushedAt > FLUSH_MS) flush();
  }
  return { add, flush };
}

/** Writes a result to stdout as it is produced, and stops producing it if the reader has gone. */
export function present({ format }: FormatFlag, views: Views): void {
  const { add, flush } = createWriter();
  const pieces = {
    csv: () => csvLines(views.csv()),
    json: () => jsonPieces(views.json()),
    table: views.table,
  };
  for (const piece of pieces[format]()) {
    add(format === "table" ? `${piece}\n` : piece);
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
  { format }: FormatFlag,
  items: AsyncIterable<Item>,
  views: ListViews<Item>,
  toTheEnd: boolean,
): Promise<void> {
  const { add, flush } = createWriter();
  const texts = {
    table: (item: Item, isFirst: boolean) =>
      `${isFirst ? `${views.heading}\n` : ""}${views.line(item)}\n`,
    csv: (item: Item, isFirst: boolean) =>
      [...csvLines([views.record(item)])].slice(isFirst ? 0 : 1).join(""),
    json: (item: Item, isFirst: boolean) =>
      `${isFirst ? "[" : ","}\n  ${[...jsonPieces(item, "  ")].join("")}`,
  };
  let count = 0;
  try {
    for await (const item of items) {
      add(texts[format](item, count++ === 0));
      if (isOutputClosed() && !toTheEnd) return;
    }
    if (format === "json") add(count === 0 ? "[]\n" : "\n]\n");
  } finally {
    flush();
  }
}
