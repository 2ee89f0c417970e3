import {
  checkTolerance,
  type Load,
  reportProgress,
  requireSupport,
  requireTolerance,
  type SolveOptions,
  type Solver,
  totalLaw,
  withSlots,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { type WasteCore, type WastedSpace, wastedSpace } from "./wasted-space";

/** The sums stop where P(N ≥ M) is under rounding. */
const NEGLIGIBLE_LOG = -40;
/** Each M is a solve of its own, so the route is for loads that need no more than this many. */
const MOST_SLOTS = 1000;
/** The absolute error of a sum of cells that add up to about 1. */
const SUM_ERROR = 1e-14;

function slotsNeeded(load: Load): number {
  const law = totalLaw(load);
  return leastInteger(1, MOST_SLOTS + 1, (n) => law.logTail(n) < NEGLIGIBLE_LOG);
}

/**
 * Wasted space by Sohn–Knessl (1.1) and (1.2), from row 0 of any joint solver at every m. Their
 * differences cancel, so errors are absolute: it suits moderate loads, and not far tails.
 * @example wastedSpaceFrom(latticeSolver).solve(createLoad({ rho: 0.5 })).mean
 */
export function wastedSpaceFrom(joint: Solver): Solver<Load, WastedSpace> {
  const name = `wasted-space from ${joint.name}`;
  const solver: Solver<Load, WastedSpace> = {
    name,
    kind: joint.kind,
    supports(load) {
      const slots = slotsNeeded(load);
      return slots > MOST_SLOTS
        ? {
            ok: false,
            reason: `this load needs more than ${MOST_SLOTS} values of m; use wastedSpaceSolver`,
          }
        : joint.supports(withSlots(load, slots));
    },
    solve(load, options = {}) {
      requireSupport(name, solver.supports(load));
      checkTolerance(options.tolerance);
      return wastedSpace(load, name, solveCore(joint, load, options), options);
    },
  };
  return solver;
}

function solveCore(joint: Solver, load: Load, options: SolveOptions): WasteCore {
  const slots = slotsNeeded(load);
  const masses = new Float64Array(slots + 1);
  let previous: Float64Array = new Float64Array(0);
  let error = SUM_ERROR;
  for (let m = 0; m <= slots; m++) {
    reportProgress(options, m / slots);
    const solution = joint.solve(withSlots(load, m));
    const row = solution.table(0);
    if (m === 1) error += solution.relativeError(1, 0);
    for (let j = 0; j <= m; j++) masses[m - j] += row[j] - (previous[j] ?? 0);
    previous = row;
  }
  const mean = masses.reduce((sum, p, holes) => sum + p * holes, 0);
  const variance = masses.reduce((sum, p, holes) => sum + p * (holes - mean) ** 2, 0);
  const relativeError =
    load.rho === 0 ? 0 : (error * slots ** 2) / Math.abs(Math.min(mean, variance));
  requireTolerance(relativeError, options.tolerance, "Wasted space");
  return {
    mean,
    variance,
    relativeError,
    exceedance(holes) {
      const tail = Math.max(
        0,
        masses.subarray(holes + 1).reduceRight((sum, p) => sum + p, 0),
      );
      return { log: Math.log(tail), error: error / tail };
    },
  };
}
