import { type CsvRecord, csvLines } from "@firstfit/model";
import { type Command, Option } from "commander";
import { jsonPieces } from "./json";
import { clearProgress } from "./progress";
import { writeOutput } from "./streams";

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

export function addFormatFlag(command: Command): Command {
  const help = "table is for people; json and csv carry every digit";
  return command.addOption(
    new Option("--format <format>", help).choices(["table", "json", "csv"]).default("table"),
  );
}

/** Writes a result to stdout as it is produced. */
export function present({ format }: FormatFlag, views: Views): void {
  let pending = "";
  let flushedAt = Date.now();
  function flush(): void {
    flushedAt = Date.now();
    clearProgress();
    writeOutput(pending);
    pending = "";
  }
  const pieces =
    format === "csv"
      ? csvLines(views.csv())
      : format === "json"
        ? jsonPieces(views.json())
        : views.table();
  for (const piece of pieces) {
    pending += format === "table" ? `${piece}\n` : piece;
    if (pending.length >= FLUSH_CHARACTERS || Date.now() - flushedAt > FLUSH_MS) flush();
  }
  if (format === "json") pending += "\n";
  flush();
}
