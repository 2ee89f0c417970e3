import type { PaperEntry } from "@firstfit/analysis";
import type { Table } from "./table";

const CAPTIONS = [
  "Table 1: heavy traffic at m = 3, r = 1/ε (printed truncated)",
  "Table 2: the tail at m = 3, ρ = 0.5 (printed rounded)",
];

/**
 * The paper's two tables, with each printed figure beside the computed one.
 * @example paperTables(reproducePaper()).length // 2
 */
export function paperTables(entries: readonly PaperEntry[]): Table[] {
  return CAPTIONS.map((caption, i) => ({
    caption,
    headings: ["ε", "r", "k", "Column", "Printed", "Computed", "Verdict"],
    rows: entries
      .filter(({ table }) => table === i + 1)
      .map(({ epsilon, r, k, column, printed, computed, verdict }) => [
        ...[epsilon, r, k].map(String),
        column,
        printed,
        computed.toExponential(5),
        verdict,
      ]),
  }));
}

/**
 * How many of the printed figures agree, and then a sentence for each that does not.
 * @example paperVerdicts(reproducePaper())[0] // "95 of 96 entries agree."
 */
export function paperVerdicts(entries: readonly PaperEntry[]): string[] {
  const others = entries.filter(({ verdict }) => verdict !== "agrees");
  return [
    `${entries.length - others.length} of ${entries.length} entries agree.`,
    ...others.map(
      ({ table, r, k, column, printed, computed, verdict }) =>
        `A ${verdict} in Table ${table} at r = ${r}, k = ${k}, ${column}: ${printed} is printed for ${computed.toExponential(2)}.`,
    ),
  ];
}

/** How many solvers apply to a model, and how much of the paper is confirmed. @internal */
export function methodsSentence(applying: number, entries: readonly PaperEntry[]): string {
  const agreeing = entries.filter(({ verdict }) => verdict === "agrees").length;
  return `${applying} of the solvers ${applying === 1 ? "applies" : "apply"} here, and ${agreeing} of the paper’s ${entries.length} printed figures are confirmed.`;
}
