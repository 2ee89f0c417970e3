import { type PaperEntry, reproducePaper } from "@firstfit/analysis";
import { paperTables, paperVerdicts } from "@firstfit/reports";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns } from "../output/text";

export function define(command: Command): void {
  addFormatFlag(command).action(run);
}

function run(flags: FormatFlag): void {
  const entries = reproducePaper();
  const ok = entries.every(({ verdict }) => verdict !== "mismatch");
  if (!ok) process.exitCode = EXIT_FAILED;
  present(flags, {
    table: () => describe(entries),
    json: () => ({ ok, entries }),
    csv: () => entries.map((entry) => ({ ...entry })),
  });
}

function* describe(entries: readonly PaperEntry[]): Generator<string> {
  yield "Sohn and Knessl, Storage allocation under processor sharing I, arXiv:0907.3693";
  for (const { caption, headings, rows } of paperTables(entries)) {
    yield* ["", caption, "", ...columns([headings, ...rows])];
  }
  yield* ["", ...paperVerdicts(entries)];
}
