import { type PaperEntry, reproducePaper } from "@firstfit/analysis";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns } from "../output/text";

const TITLES = [
  "Table 1: heavy traffic at m = 3, r = 1/ε (printed truncated)",
  "Table 2: the tail at m = 3, ρ = 0.5 (printed rounded)",
];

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
  for (const [i, title] of TITLES.entries()) {
    const rows = entries
      .filter(({ table }) => table === i + 1)
      .map((e) => [
        String(e.epsilon),
        String(e.r),
        String(e.k),
        e.column,
        e.printed,
        e.computed.toExponential(5),
        e.verdict,
      ]);
    yield* [
      "",
      title,
      "",
      ...columns([["ε", "r", "k", "Column", "Printed", "Computed", "Verdict"], ...rows]),
    ];
  }
  const others = entries.filter(({ verdict }) => verdict !== "agrees");
  yield* ["", `${entries.length - others.length} of ${entries.length} entries agree.`];
  for (const { table, r, k, column, printed, computed, verdict } of others) {
    yield `A ${verdict} in Table ${table} at r = ${r}, k = ${k}, ${column}: ${printed} is printed for ${computed.toExponential(2)}.`;
  }
}
