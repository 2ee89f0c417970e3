import { checkTable } from "../checks";
import { BadInputError } from "../errors";
import { hasBurstsOrCap } from "../phases/phases";
import type { Model } from "../queue/model";
import type { DiscreteLaw } from "./discrete-law";
import type { Measures, MeasuresWithLoss } from "./measures";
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
  /**
   * Rows 0 to `rMax`, with π(k,r) at r * (m + 1) + k. A cell that it does not cover is NaN.
   * @param into An array to fill in place of a new one. If it is longer, its start is filled and returned.
   * A solver from elsewhere may ignore it, which {@link readRows} makes good.
   */
  table(rMax: number, into?: Float64Array): Float64Array;

  /** Rows `rMin` to `rMax`, laid out as in `table`, without the cost of the rows below. */
  rows?(rMin: number, rMax: number, into?: Float64Array): Float64Array;
  /** Whether the method has a value for a cell. Without this member it has one for every cell. */
  covers?(k: number, r: number): Support;
  /** Whether an approximation has a value for the cell that should not be trusted. */
  outsideRange?(k: number, r: number): boolean;
  measures?(): MeasuresWithLoss;
  /** The natural logarithm of each measure, finite where the measure underflows to 0. */
  logMeasures?(): MeasuresWithLoss;
  /** An estimate that the relative error of every measure stays under. Given a name, it may be a finer one for that measure. */
  measuresError?(name?: keyof Measures): number;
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
 * The array for rows `rMin` to `rMax`: a new one, or the start of the caller's, which is not cleared.
 * @example tableToFill(model, 9, 0, new Float64Array(100)).length // 10 * 4
 * @throws {BadInputError | LimitError} if the rows do not make a table within the limit, or `into` cannot hold it.
 * @internal
 */
export function tableToFill(
  model: Model,
  rMax: number,
  rMin: number,
  into?: Float64Array,
): Float64Array {
  const cells = checkTable(model, rMax, rMin);
  if (into === undefined) return new Float64Array(cells);
  const isArray = ArrayBuffer.isView(into) && into[Symbol.toStringTag] === "Float64Array";
  if (isArray && into.length >= cells) return into.length > cells ? into.subarray(0, cells) : into;
  throw new BadInputError(
    `\`into\` must be a Float64Array of ${cells} cells or more, but it ${isArray ? `has ${into.length}` : "is not one"}. ` +
      "Leave it out to get a new table.",
    "into",
  );
}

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
  into?: Float64Array,
): Float64Array {
  const table = tableToFill(model, rMax, rMin, into);
  for (let r = rMin, i = 0; r <= rMax; r++) {
    for (let k = 0; k <= model.m; k++) table[i++] = probability(k, r);
  }
  return table;
}

/**
 * Rows `rMin` to `rMax` of any solution, by the fastest means that it offers, and in `into` if that is given.
 * @example readRows(solution, 1000, 1001).length // 2 * 4
 * @internal
 */
export function readRows(
  solution: Solution,
  rMin: number,
  rMax: number,
  into?: Float64Array,
): Float64Array {
  const table = into && tableToFill(solution.model, rMax, rMin, into);
  const cell = (k: number, r: number) =>
    solution.covers?.(k, r).ok === false ? Number.NaN : solution.probability(k, r);
  const rows =
    solution.rows?.(rMin, rMax, table) ??
    (rMin === 0 ? solution.table(rMax, table) : tabulate(solution.model, cell, rMax, rMin, table));
  if (table && table !== rows) table.set(rows);
  return table ?? rows;
}

/**
 * With bursts or a cap, one sweep to row r serves every row under it. This makes that sweep now, so
 * that reading the rows in order does not take one sweep after another.
 * @throws {LimitError} if it is over the solver's limit.
 */
export function prepareRows(solution: Solution, r: number): void {
  if (hasBurstsOrCap(solution.model) && coversRow(solution, r).ok) solution.rows?.(r, r);
}

/** Whether a solution has every cell of row r, and if not, why. */
export function coversRow(solution: Solution, r: number): Support {
  for (let k = 0; solution.covers && k <= solution.model.m; k++) {
    const support = solution.covers(k, r);
    if (!support.ok) return support;
  }
  return { ok: true };
}
