import { type PaperEntry, reproducePaper } from "@firstfit/analysis";
import { latexLines, paperTables, paperVerdicts } from "@firstfit/reports";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { present } from "../output/present";
import { columns } from "../output/text";

/** ε, r, k and the column name an entry. */
const KEY_COLUMNS = [0, 1, 2, 3];

export function define(command: Command): void {
  addFormatFlag(command, { latex: true }).action(run);
}

function run(flags: FormatFlag): void {
  const entries = reproducePaper();
  const ok = entries.every(({ verdict }) => verdict !== "mismatch");
  if (!ok) process.exitCode = EXIT_FAILED;
  present(flags, {
    table: () => describe(entries),
    json: () => ({ ok, entries }),
    latex: () =>
      paperTables(entries).flatMap((table) => [
        ...latexLines({ ...table, caption: `Sohn and Knessl's ${table.caption}` }, KEY_COLUMNS),
        "",
      ]),
    csv: () => entries.map((entry) => ({ ...entry })),
  });
}

function* describe(entries: readonly PaperEntry[]): Generator<string> {
  yield "Sohn and Knessl, Storage allocation under processor sharing I, arXiv:0907.3693";
  for (const { caption, headings, rows } of paperTables(entries)) {
    yield* ["", caption, "", ...columns([headings, ...rows], KEY_COLUMNS)];
  }
  yield* ["", ...paperVerdicts(entries)];
}
