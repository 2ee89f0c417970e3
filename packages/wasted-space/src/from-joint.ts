import {
  checkLoad,
  checkTolerance,
  type Load,
  type LoadInput,
  reportProgress,
  requireSupport,
  type SolveOptions,
  type Solver,
  type Support,
  supportOf,
  totalLaw,
  withSlots,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import {
  NO_WASTE,
  type WasteCore,
  type WastedSpace,
  wastedSpace,
  wasteSupport,
} from "./wasted-space";

/** The sums stop where P(N ≥ M) is under rounding. */
const NEGLIGIBLE_LOG = -40;
/** Each M is a solve of its own, so the route is for loads that need no more than this many. */
const MOST_SLOTS = 1000;
/** The absolute error of a sum of cells that add up to about 1. */
const SUM_ERROR = 1e-14;

function slotsNeeded(load: LoadInput): number {
  const law = totalLaw(load);
  return leastInteger(1, MOST_SLOTS + 1, (n) => law.logTail(n) < NEGLIGIBLE_LOG);
}

/**
 * Wasted space by Sohn–Knessl (1.1) and (1.2), from row 0 of any joint solver at every m. Their
 * differences cancel, so the joint solver's errors come through as absolute ones: it suits exact
 * solvers and moderate loads, and not far tails. Read `relativeError` and `exceedanceError`.
 * @example wastedSpaceFrom(latticeSolver).solve(createLoad({ rho: 0.5 })).mean
 */
export function wastedSpaceFrom(joint: Solver): Solver<LoadInput, WastedSpace> {
  const name = `wasted-space from ${joint.name}`;
  const solver: Solver<LoadInput, WastedSpace> = {
    name,
    kind: joint.kind,
    handles: joint.handles?.filter((feature) => feature === "curve"),
    supports(load) {
      if (!wasteSupport(load).ok) return wasteSupport(load);
      const slots = slotsNeeded(load);
      if (slots > MOST_SLOTS) {
        const reason = `this load needs more than ${MOST_SLOTS} values of m; use wastedSpaceSolver`;
        return { ok: false, reason };
      }
      const everyM: Support[] = Array.from({ length: slots + 1 }, (_, m) =>
        supportOf(joint, withSlots(load, m)),
      );
      return everyM.findLast(({ ok }) => !ok) ?? { ok: true };
    },
    solve(input, options = {}) {
      const load = checkLoad(input);
      requireSupport(name, solver.supports(load));
      checkTolerance(options.tolerance);
      const core = load.rho === 0 ? NO_WASTE : solveCore(joint, load, options);
      return wastedSpace(load, name, core, options);
    },
  };
  return solver;
}

/** Row 0 of the model with m = M, which is P(N = j, max S ≤ M), and the absolute error of each cell. */
function rowZero(joint: Solver, load: Load, m: number, options: SolveOptions) {
  const solution = joint.solve(withSlots(load, m), {
    ...options,
    tolerance: undefined,
    onProgress: undefined,
  });
  const law = totalLaw(load);
  for (let j = 0; j <= m; j++) requireSupport(joint.name, solution.covers?.(j, 0) ?? { ok: true });
  const values = solution.table(0);
  const errors = values.map((value, j) => {
    const error = solution.relativeError(j, 0);
    // The true cell lies between 0 and the mass of its line, whatever the solver says.
    const atWorst = Math.abs(value) + law.probability(j);
    return error < 1 ? Math.min(atWorst, (Math.abs(value) * error) / (1 - error)) : atWorst;
  });
  return { values, errors };
}

/** A value's relative error from its absolute one. With as much error as value, nothing is known. */
function relative(value: number, error: number): number {
  return value > error ? error / (value - error) : Infinity;
}

function solveCore(joint: Solver, load: Load, options: SolveOptions): WasteCore {
  const slots = slotsNeeded(load);
  const rows = Array.from({ length: slots + 1 }, (_, m) => {
    reportProgress(options, m / slots);
    return rowZero(joint, load, m, options);
  });
  // Summed over the holes past L, (1.2) telescopes: P(W > L) = Σ_j [π(j,0;∞) − π(j,0;j+L)].
  const tails = rows.map((_, holes) => {
    let [value, error] = [0, SUM_ERROR];
    for (let j = slots - holes - 1; j >= 0; j--) {
      const [all, within] = [rows[slots], rows[j + holes]];
      value += all.values[j] - within.values[j];
      error += all.errors[j] + within.errors[j];
    }
    return { value, error };
  });
  const moment = (weight: (holes: number) => number, part: "value" | "error") =>
    tails.reduceRight((sum, tail, holes) => sum + weight(holes) * tail[part], 0);
  const [mean, meanError] = [moment(() => 1, "value"), moment(() => 1, "error")];
  const odd = (holes: number) => 2 * holes + 1;
  const variance = moment(odd, "value") - mean ** 2;
  const varianceError = moment(odd, "error") + meanError * (2 * Math.abs(mean) + meanError);
  return {
    mean,
    variance,
    logMean: Math.log(mean),
    logVariance: Math.log(variance),
    relativeError: Math.max(relative(mean, meanError), relative(variance, varianceError)),
    estimate(holes) {
      const { value, error } = tails[Math.min(holes, slots)];
      return { log: Math.log(Math.max(0, value)), error: relative(value, error) };
    },
  };
}
