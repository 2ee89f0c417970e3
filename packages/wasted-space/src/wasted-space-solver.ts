import {
  checkEpsilonLimit,
  checkTolerance,
  formatCount,
  LimitError,
  type Load,
  limits,
  requireTolerance,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import { sample } from "./samples";
import { type Estimate, sumOverSlots } from "./sums";
import { type WasteCore, type WastedSpace, wastedSpace } from "./wasted-space";

const name = "wasted-space";
/** The first samples serve exceedances up to this L. */
const FIRST_REACH = 32;
/** A further exceedance is solved afresh if the samples leave more error than this. */
const WANTED_ERROR = 1e-10;
/** Under this ε, solving afresh is dear enough to settle for less. */
const HEAVY_EPSILON = 0.0099;
const WANTED_HEAVY_ERROR = 1e-4;

const NO_WASTE: WasteCore = {
  mean: 0,
  variance: 0,
  relativeError: 0,
  exceedance: () => ({ log: -Infinity, error: 0 }),
};

/**
 * The exact law of wasted space, by a route with no subtraction. It does not depend on m.
 * @example wastedSpaceSolver.solve(createLoad({ rho: 0.9 })).mean // 2.19488…
 * @throws {LimitError} from `solve`, for a load past the limits for wasted space.
 */
export const wastedSpaceSolver: Solver<Load, WastedSpace> = {
  name,
  kind: "exact",
  description: "Subtraction-free sums over the highest slot in use. Any number of processors.",
  supports(load) {
    try {
      checkLimits(load);
      return { ok: true };
    } catch (error) {
      return { ok: false, reason: (error as LimitError).message };
    }
  },
  solve(load, options = {}) {
    checkLimits(load);
    checkTolerance(options.tolerance);
    return wastedSpace(load, name, load.rho === 0 ? NO_WASTE : solveCore(load, options), options);
  },
};

function checkLimits(load: Load): void {
  checkEpsilonLimit(load, limits.minWasteEpsilon, " for wasted space");
  if (load.rho <= limits.maxWasteRho) return;
  throw new LimitError(
    `\`rho\` is ${load.rho}, over the limit for wasted space of ${formatCount(limits.maxWasteRho)}. Use a lighter load.`,
    "rho",
  );
}

function solveCore(load: Load, options: SolveOptions): WasteCore {
  let samples = sample(load, FIRST_REACH, options);
  const first = sumOverSlots(samples, 0, (at) => at.first);
  const second = sumOverSlots(samples, 0, (at) => at.second);
  const mean = Math.exp(first.log);
  // mean² / E[W²], from logarithms, as both may underflow.
  const ratio = Math.exp(2 * first.log - second.log);
  const relativeError = Math.max(
    first.error,
    (second.error + 2 * ratio * first.error) / (1 - ratio),
  );
  requireTolerance(relativeError, options.tolerance, "Wasted space");

  const wanted = load.epsilon < HEAVY_EPSILON ? WANTED_HEAVY_ERROR : WANTED_ERROR;
  function exceedance(holes: number): Estimate {
    const sum = () => sumOverSlots(samples, holes, (at) => at.byHoles[holes] ?? 0);
    let estimate = sum();
    // Direct sums stop at a fixed M, and say nothing of what lies beyond it.
    if (holes > samples.reach && (samples.grid.length === 0 || !(estimate.error <= wanted))) {
      samples = sample(load, Math.ceil(1.5 * holes), options);
      estimate = sum();
    }
    requireTolerance(estimate.error, options.tolerance, `P(W > ${holes})`);
    return estimate;
  }
  return { mean, variance: Math.exp(second.log) * (1 - ratio), relativeError, exceedance };
}
