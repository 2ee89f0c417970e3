import {
  formatCount,
  invertRates,
  LimitError,
  type Model,
  phaseRowWork,
  reportProgress,
  stationaryShares,
  type WorkOptions,
} from "@firstfit/model";
import { bandedKernel } from "./band";
import { type BlockRow, rowAboveCap } from "./block-row";
import { plainKernel } from "./plain-kernel";

const WORK_PER_REPORT = 5e6;

/** What every sweep of one solution is given. */
export interface Work extends WorkOptions {
  /** The limit on one sweep. */
  readonly mostWork: number;
}

/** How far up a sweep starts, and how it is done. */
export interface Plan extends WorkOptions {
  /** The highest row. The sweep is exact for a cap there. */
  readonly top: number;
  /** The depth of the band, in bits. It is infinite for the logarithms of cells that underflow. */
  readonly depth: number;
}

/** Receives a row above 0, once its T is known. */
export type RowVisitor = (r: number, row: BlockRow) => void;

/** Row 0, and the share of each phase at (m, 0), up to the scale of π. */
export interface Bottom {
  readonly row: BlockRow;
  readonly shares: readonly number[];
}

/** The most rows that a sweep may take. */
export function mostRows(model: Model, { mostWork }: Work): number {
  return Math.floor(mostWork / phaseRowWork(model, model.m));
}

/** @throws {LimitError} if a sweep from row `top` could take too long. */
export function checkWork(model: Model, top: number, work: Work): void {
  if (top <= mostRows(model, work)) return;
  throw new LimitError(
    `With bursts or a cap, this needs ${formatCount(Number(top.toPrecision(2)))} rows of m = ${model.m}, over the limit of ` +
      `${formatCount(mostRows(model, work))}. Lighten the load, set a lower \`secondarySlots\`, or estimate it with \`simulate\`.`,
  );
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
  const kernel = bandedKernel(p, plan.depth);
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

/** Counts the work of each row, and now and then reports its share. A band widens about as 1/√r, until it is whole. */
function sweepProgress(model: Model, work: WorkOptions): (width: number, rowsLeft: number) => void {
  const perRow = phaseRowWork(model, 0);
  const perCell = phaseRowWork(model, 1) - perRow;
  let [done, reported, share] = [0, 0, 0];
  return (width, rowsLeft) => {
    done += perRow + perCell * width;
    if (done < reported + WORK_PER_REPORT) return;
    reported = done;
    const left = rowsLeft * (perRow + perCell * width * (2 - width / Math.max(1, model.m)));
    share = Math.max(share, done / (done + left));
    reportProgress(work, share);
  };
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
