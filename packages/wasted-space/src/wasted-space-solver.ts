import {
  checkCount,
  checkEpsilonLimit,
  checkLoad,
  checkTolerance,
  endOfBulk,
  featuresOf,
  formatCount,
  itemsToFall,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  NotConvergedError,
  requireSupport,
  type SolveOptions,
  type Solver,
  speedCurve,
} from "@firstfit/model";
import { sample } from "./samples";
import { type Estimate, sumExceedance, sumMoment } from "./sums";
import {
  NO_WASTE,
  type WasteCore,
  type WastedSpace,
  wastedSpace,
  wasteSupport,
} from "./wasted-space";

const name = "wasted-space";
/** The first samples serve exceedances up to this L. */
const FIRST_REACH = 32;
/** New samples reach this much further than was asked, as the next L is likely to be wanted too. */
const REACH_GROWTH = 1.5;
/** An exceedance with more error than this has no digit to give, and is refused. */
const WORST_ERROR = 0.1;
/** Each count of items at which a curve still rises takes a solve. This is as many as processors have at their limit. */
const MOST_RISING_ITEMS = Math.ceil(endOfBulk(limits.maxWasteRho));
/** Counts past where the tail of N has fallen this far, in its logarithm, are never solved. */
const NEGLIGIBLE_FALL = 45;

/** The options of {@link wastedSpaceSolver}. */
export interface WasteOptions extends SolveOptions {
  /** The largest L that will be asked for. Under a `tolerance`, knowing it spares a second pass. */
  readonly lMax?: number;
}

/** The error past which an exceedance is solved afresh. That gets slower as ε falls. */
function wantedError({ epsilon }: Load): number {
  if (epsilon > 0.0099) return 1e-10;
  return epsilon > 0.00099 ? 1e-7 : 1e-4;
}

/**
 * The exact law of wasted space, by a route with no subtraction. It does not depend on m.
 * @example wastedSpaceSolver.solve(createLoad({ rho: 0.9 })).mean // 2.19488…
 * @throws {LimitError} from `solve`, for a load past the limits for wasted space.
 */
export const wastedSpaceSolver: Solver<LoadInput, WastedSpace, WasteOptions> = {
  name,
  kind: "exact",
  description: "Subtraction-free sums over the highest slot in use. Any processors or speed curve.",
  handles: ["curve"],
  supports(input) {
    const load = checkLoad(input);
    if (!wasteSupport(load).ok) return wasteSupport(load);
    try {
      checkLimits(load);
      return { ok: true };
    } catch {
      const { minWasteEpsilon, maxWasteRho } = limits;
      const range = `ε from ${minWasteEpsilon.toExponential()} and ρ up to ${formatCount(maxWasteRho)}`;
      const curve =
        featuresOf(load).length > 0
          ? `, and a speed that levels off by ${formatCount(MOST_RISING_ITEMS)} items`
          : "";
      return { ok: false, reason: `the limit for wasted space is ${range}${curve}` };
    }
  },
  solve(input, options = {}) {
    const load = checkLoad(input);
    requireSupport(name, wasteSupport(load));
    checkLimits(load);
    checkTolerance(options.tolerance);
    return wastedSpace(load, name, load.rho === 0 ? NO_WASTE : solveCore(load, options), options);
  },
};

function checkLimits(load: Load): void {
  checkEpsilonLimit(load, limits.minWasteEpsilon, " for wasted space");
  if (featuresOf(load).length > 0) checkCurve(load);
  if (load.rho <= limits.maxWasteRho) return;
  throw new LimitError(
    `\`rho\` is ${load.rho}, over the limit for wasted space of ${formatCount(limits.maxWasteRho)}. Use a lighter load.`,
    "rho",
  );
}

function checkCurve(load: Load): void {
  const items = Math.min(speedCurve(load).levelFrom, itemsToFall(load, 0, NEGLIGIBLE_FALL));
  if (items <= MOST_RISING_ITEMS) return;
  const field = load.speeds ? "speeds" : "meanDelay";
  throw new LimitError(
    `With this \`${field}\` and load, the server still speeds up at ${formatCount(items)} items, over the limit for wasted space of ${formatCount(MOST_RISING_ITEMS)}. ` +
      "Use a lighter load, or estimate the mean with `simulate`.",
    field,
  );
}

function solveCore(load: Load, options: WasteOptions): WasteCore {
  const lMax = checkCount(options.lMax ?? 0, "lMax", limits.maxM);
  const isStrict = (options.tolerance ?? 1) < wantedError(load);
  let samples = sample(load, Math.max(FIRST_REACH, isStrict ? lMax : 0), options);
  const first = sumMoment(samples, (at) => at.first);
  const second = sumMoment(samples, (at) => at.second);
  // mean² / E[W²], from logarithms, as both may underflow.
  const ratio = Math.exp(2 * first.log - second.log);
  const relativeError = Math.max(
    first.error,
    (second.error + 2 * ratio * first.error) / (1 - ratio),
  );

  const wanted = Math.min(wantedError(load), options.tolerance ?? 1);
  const known = new Map<number, Estimate>();
  function estimate(holes: number): Estimate {
    let sum = known.get(holes) ?? sumExceedance(samples, holes);
    if (holes > samples.reach && !(sum.error <= wanted)) {
      samples = sample(load, Math.ceil(REACH_GROWTH * holes), options, samples);
      sum = sumExceedance(samples, holes);
    }
    known.set(holes, sum);
    if (sum.error <= WORST_ERROR) return sum;
    throw new NotConvergedError(
      `P(W > ${holes}) is too far out to be found at this load. Ask for fewer holes.`,
      "holes",
    );
  }
  return {
    mean: Math.exp(first.log),
    variance: Math.exp(second.log) * (1 - ratio),
    logMean: first.log,
    logVariance: second.log + Math.log1p(-ratio),
    relativeError,
    estimate,
  };
}
