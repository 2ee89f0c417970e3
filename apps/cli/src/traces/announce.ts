import { understoodTable } from "@firstfit/reports";
import type { TraceFile } from "@firstfit/traces";
import type { FormatFlag } from "../flags/output-flags";
import { clearProgress } from "../output/progress";
import { warn, writeError } from "../output/streams";
import { columns } from "../output/text";
import { traceName } from "./open-trace";

/**
 * Writes the warnings about a trace, and gives what was understood of it for the table and for JSON.
 * CSV has no place for prose, so there that goes to stderr too.
 * @param say Puts flags in the place of the library's names.
 */
export function announce(
  trace: TraceFile,
  files: readonly string[],
  warnings: readonly string[],
  { format }: FormatFlag,
  say: (text: string) => string,
) {
  const read = understoodTable(trace.understood, traceName(files));
  const table = { ...read, rows: read.rows.map((row) => row.map(say)) };
  const lines = [table.caption, ...columns(table.rows)];
  clearProgress();
  if (format === "csv") writeError(`${lines.join("\n")}\n`);
  for (const warning of new Set(warnings)) warn(warning);
  const { notes, leftOut } = trace.understood;
  const json = {
    ...trace.understood,
    leftOut: leftOut.map(({ reason, rows }) => ({ reason: say(reason), rows })),
    notes: notes.map(say),
  };
  return { table, lines, json };
}
