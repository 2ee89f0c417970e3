import {
  formatCount,
  invertRates,
  LimitError,
  limits,
  type Model,
  phaseRowWork,
  reportProgress,
  stationaryShares,
  type WorkOptions,
} from "@firstfit/model";
import { type BlockRow, rowAboveCap } from "./block-row";
import { plainKernel } from "./plain-kernel";
import { unrolledKernel } from "./unrolled-kernel";

/** The plain kernel is about this many times slower. */
const PLAIN_COST = 40;
const WORK_PER_REPORT = 5e6;

/** How far up a sweep starts, and how it is done. */
export interface Plan extends WorkOptions {
  /** The highest row. The sweep is exact for a cap there. */
  readonly top: number;
  /** Gives each cell its own exponent, for the logarithms of those that underflow. */
  readonly deep?: boolean;
}

/** Row 0, and the share of each phase at (m, 0), up to the scale of π. */
export interface Bottom {
  readonly row: BlockRow;
  readonly shares: readonly number[];
}

function workPerRow(model: Model, deep = false): number {
  return phaseRowWork(model, model.m) * (deep ? PLAIN_COST : 1);
}

/** @throws {LimitError} if the sweep would take too long. */
export function checkWork(model: Model, { top, deep }: Plan): void {
  if (top * workPerRow(model, deep) <= limits.maxPhaseWork) return;
  const most = Math.floor(limits.maxPhaseWork / workPerRow(model, deep));
  throw new LimitError(
    `With bursts or a cap, this needs ${formatCount(Number(top.toPrecision(2)))} rows of m = ${model.m}, over the limit of ` +
      `${formatCount(most)}. Lighten the load, set a lower \`secondarySlots\`, or estimate it with \`simulate\`.`,
  );
}

/**
 * Sweeps from row `top` down to row 0, for ρ > 0, and visits each row above 0 once its T is known.
 * The chain, watched only at (m, r), changes phase at the rates Q + `returns`, and falls a row at
 * the rates `falling`. An arrival at (m, r − 1) starts that, so
 *
 *     T = Λ · inverse(off = Q + returns, sums = falling).
 */
export function sweep(model: Model, plan: Plan, visit: (r: number, row: BlockRow) => void): Bottom {
  checkWork(model, plan);
  const { top } = plan;
  const row = rowAboveCap(model, top);
  const { count: p, arrivalRates, switchRates } = row.phases;
  const kernel = plan.deep ? plainKernel : unrolledKernel(p);
  const rowsPerReport = Math.ceil(WORK_PER_REPORT / workPerRow(model, plan.deep));
  const { T, returns, falling } = row;
  for (let r = top; r >= 1; r--) {
    if ((top - r) % rowsPerReport === 0) reportProgress(plan, 1 - r / top);
    kernel(row, r);
    for (let at = 0; at < p * p; at++) returns[at] += switchRates[at];
    invertRates(p, returns, falling, T);
    for (let i = 0; i < p; i++) for (let j = 0; j < p; j++) T[i * p + j] *= arrivalRates[i];
    visit(r, row);
  }
  plainKernel(row, 0);
  return {
    row,
    shares: stationaryShares(
      p,
      returns.map((rate, at) => rate + switchRates[at]),
    ),
  };
}
