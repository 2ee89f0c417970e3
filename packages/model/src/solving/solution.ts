import { checkTable } from "../checks";
import type { Model } from "../queue/model";
import type { DiscreteLaw } from "./discrete-law";
import type { MeasuresWithLoss } from "./measures";
import type { Support } from "./support";

/** The joint law π(k,r) of one model. The optional members are for solvers that can do more. */
export interface Solution {
  readonly model: Model;
  /** The name of the solver that made it. */
  readonly solver: string;
  probability(k: number, r: number): number;
  /** Finite where `probability` underflows to 0. NaN where an approximation is negative. */
  logProbability(k: number, r: number): number;
  /**
   * An estimate that the true relative error stays under. Where the cell underflows, it is that
   * of exp(`logProbability`), which is the absolute error of the logarithm.
   */
  relativeError(k: number, r: number): number;
  /** Rows 0 to `rMax`, with π(k,r) at r * (m + 1) + k. A cell that it does not cover is NaN. */
  table(rMax: number): Float64Array;

  /** Rows `rMin` to `rMax`, laid out as in `table`, without the cost of the rows below. */
  rows?(rMin: number, rMax: number): Float64Array;
  /** Whether the method has a value for a cell. Without this member it has one for every cell. */
  covers?(k: number, r: number): Support;
  /** Whether an approximation has a value for the cell that should not be trusted. */
  outsideRange?(k: number, r: number): boolean;
  measures?(): MeasuresWithLoss;
  /** The natural logarithm of each measure, finite where the measure underflows to 0. */
  logMeasures?(): MeasuresWithLoss;
  /** An estimate that the relative error of every measure stays under. */
  measuresError?(): number;
  /** log P(N₂ > r): the mass beyond row r. */
  logTailMass?(r: number): number;
  /** The marginal law of N₁. */
  readonly primary?: DiscreteLaw;
  /** The marginal law of N₂. */
  readonly secondary?: DiscreteLaw;
}

/** A solution that has a value for every cell, and every member that goes with that. */
export type FullSolution = Required<
  Omit<Solution, "covers" | "outsideRange" | "primary" | "secondary">
> &
  Readonly<Record<"primary" | "secondary", Required<DiscreteLaw>>>;

/**
 * Builds a table cell by cell, for a solver that has no faster way.
 * @example const table = (rMax) => tabulate(model, probability, rMax);
 * @throws {BadInputError | LimitError} if the rows do not make a table within the limit.
 */
export function tabulate(
  model: Model,
  probability: (k: number, r: number) => number,
  rMax: number,
  rMin = 0,
): Float64Array {
  const table = new Float64Array(checkTable(model, rMax, rMin));
  for (let r = rMin, i = 0; r <= rMax; r++) {
    for (let k = 0; k <= model.m; k++) table[i++] = probability(k, r);
  }
  return table;
}

/**
 * Rows `rMin` to `rMax` of any solution, by the fastest means that it offers.
 * @example readRows(solution, 1000, 1001).length // 2 * 4
 */
export function readRows(solution: Solution, rMin: number, rMax: number): Float64Array {
  if (solution.rows) return solution.rows(rMin, rMax);
  if (rMin === 0) return solution.table(rMax);
  const cell = (k: number, r: number) =>
    solution.covers?.(k, r).ok === false ? Number.NaN : solution.probability(k, r);
  return tabulate(solution.model, cell, rMax, rMin);
}
