import type { Comparison } from "@firstfit/analysis";
import { formatEstimate, formatNumber } from "@firstfit/model";
import { describeError } from "./error";
import type { Table } from "./table";

const MOST_DIGITS = 12;

/**
 * A row for each solver's value of each cell, to the digits that its own estimate supports.
 * @example comparisonTable(compareSolvers(createRegistry([latticeSolver]), { m: 3, rho: 0.5 }, { k: [0], r: [0] })).rows[0][3] // "0.5"
 */
export function comparisonTable({ values, reference }: Comparison): Table {
  return {
    caption: "π(k,r) by each solver",
    headings: [
      "k",
      "r",
      "Solver",
      "π(k,r)",
      `Against ${reference}`,
      "Own error estimate",
      "Time",
      "",
    ],
    rows: values.map((value) => [
      String(value.k),
      String(value.r),
      value.solver,
      formatEstimate(value.probability, value.logProbability, value.relativeError, MOST_DIGITS),
      Number.isNaN(value.relativeDifference) ? "-" : formatNumber(value.relativeDifference, 2),
      describeError(value.relativeError),
      `${formatNumber(value.milliseconds, 2)} ms`,
      value.outsideRange ? "outside its range" : "",
    ]),
  };
}

/** A sentence for each solver that a comparison left out, at some cells or at all. */
export function skippedSentences({ skipped }: Comparison): string[] {
  return skipped.map(
    ({ solver, reason }) => `Left out where it does not apply: ${solver} (${reason}).`,
  );
}
