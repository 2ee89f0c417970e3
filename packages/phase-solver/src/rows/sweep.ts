import { invertRates, type Model, reportProgress, stationaryShares } from "@firstfit/model";
import { bandedKernel } from "./band";
import { type BlockRow, rowAboveCap } from "./block-row";
import { plainKernel } from "./plain-kernel";
import { type Plan, sweepProgress } from "./work";

/** Receives a row above 0, once its T is known. */
export type RowVisitor = (r: number, row: BlockRow) => void;

/** Row 0, and the share of each phase at (m, 0), up to the scale of π. */
export interface Bottom {
  readonly row: BlockRow;
  readonly shares: readonly number[];
}

/**
 * Takes a working row down through the rows `from` to `to` ≥ 1, for ρ > 0. The chain, watched only at
 * (m, r), changes phase at the rates Q + `returns`, and falls a row at the rates `falling`. An arrival
 * at (m, r − 1) starts that, so
 *
 *     T = Λ · inverse(off = Q + returns, sums = falling).
 */
export function descend(
  model: Model,
  plan: Plan,
  row: BlockRow,
  [from, to]: readonly [number, number],
  visit: RowVisitor,
): void {
  const { count: p, arrivalRates, switchRates } = row.phases;
  const kernel = bandedKernel(model, plan.depth);
  const { T, returns, falling } = row;
  const report = sweepProgress(model, plan);
  for (let r = from; r >= to; r--) {
    kernel(row, r);
    for (let at = 0; at < p * p; at++) returns[at] += switchRates[at];
    invertRates(p, returns, falling, T);
    for (let i = 0; i < p; i++) for (let j = 0; j < p; j++) T[i * p + j] *= arrivalRates[i];
    visit(r, row);
    report(row.m - row.low, r - to);
  }
}

/** Sweeps from the top down to row 0, and visits each row above that. */
export function sweep(model: Model, plan: Plan, visit: RowVisitor): Bottom {
  reportProgress(plan, 0);
  const row = rowAboveCap(model, plan.top);
  descend(model, plan, row, [plan.top, 1], visit);
  plainKernel(row, 0);
  const { count: p, switchRates } = row.phases;
  const rates = row.returns.map((rate, at) => rate + switchRates[at]);
  return { row, shares: stationaryShares(p, rates) };
}
