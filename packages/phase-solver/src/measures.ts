import {
  arrivalPhases,
  checkLoad,
  type Load,
  type LoadInput,
  type MeasuresWithLoss,
  type Model,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient } from "@firstfit/numerics";
import { cutOffForSums, FULL_FALL, rounding } from "./cut-off";
import { DEPTH_MARGIN, FULL_DEPTH } from "./rows/band";
import { checkWork, isRowZeroRare, lossPlan, lossWork, type Plan, sweepWork } from "./rows/work";
import { Steps } from "./sums/steps";
import { type Totals, totals } from "./sums/totals";
import { dot } from "./sums/vectors";

/** The weight r² and the watched rows make the estimate about e to this power times the tail that is cut. */
const ESTIMATE_MARGIN = 9;
/** A cut whose estimate is over what was planned by this factor is made again, this much further out. */
const MOST_SURPRISE = 10;
const FURTHER = 1.5;
/** What the band drops must be small beside P(N₂ = 0). That is allowed to be this many bits under what was last seen. */
const ROW_ZERO_BITS = 30;

/** The measures, which keep their digits where they underflow, and the estimate that covers them all. */
export interface ScaledMeasures {
  readonly values: { readonly [name in keyof MeasuresWithLoss]: Scaled };
  readonly anySecondary: Scaled;
  readonly error: number;
}

/**
 * What leaving out the rows past `top` may have cost. They hold less than the watched rows just
 * under the cut do, and count most in the variance.
 */
function truncation({ upper: { nearTop, offset, spread } }: Totals, top: number): number {
  return nearTop === 0 ? 0 : nearTop * (1 + top ** 2 / (spread + Math.min(1, offset ** 2)));
}

/** The depth of band that the measures are likely to need. */
const firstDepth = (load: Load, m: number) =>
  isRowZeroRare(load, m) ? FULL_DEPTH : DEPTH_MARGIN + ROW_ZERO_BITS;

/** A sweep that is long and deep enough for a tail that falls by `planned`, and what its cut may have cost. */
function settledSweep(
  model: Model,
  planned: number,
  work: WorkOptions,
): { found: Totals; cutError: number } {
  for (let [fall, depth] = [planned, firstDepth(model, model.m)]; ; ) {
    const plan = { ...work, ...cutOffForSums(model, fall), depth };
    checkWork(model, plan);
    const found = totals(model, plan);
    const cutError = truncation(found, plan.top);
    const needed = DEPTH_MARGIN - scaledLog(found.measures.noSecondaryProbability) / Math.LN2;
    const isShort = cutError > MOST_SURPRISE * Math.exp(ESTIMATE_MARGIN - planned);
    const isShallow = depth < Math.min(FULL_DEPTH, needed);
    if (!isShort && !isShallow) return { found, cutError };
    if (isShort) fall *= FURTHER;
    if (isShallow) depth = Math.min(FULL_DEPTH, needed + ROW_ZERO_BITS);
  }
}

/** The sweep of `lossPlan`. */
function pooledSweep(model: Model, plan: Plan): { found: Totals; loss: Scaled } {
  const { count, arrivalRates } = arrivalPhases(model);
  const steps = new Steps(count);
  const found = totals(withSlots(model, 0), plan, (_, { T }) => steps.add(T));
  const { values, exponent } = steps.climb(found.corner);
  const lost = scaled(dot(values, arrivalRates), exponent);
  return { found, loss: scaledQuotient(lost, scaled(model.rho)) };
}

/**
 * The measures of a model with ρ > 0. Where P(N₂ = 0) underflows, even its logarithm may be wrong.
 * @param goodEnough A relative error that would do.
 */
export function measure(model: Model, goodEnough: number, work: WorkOptions): ScaledMeasures {
  const { m, secondarySlots: cap } = model;
  const planned = Math.min(FULL_FALL, ESTIMATE_MARGIN - Math.log(goodEnough));
  function report(found: Totals, cutError: number, loss?: Scaled): ScaledMeasures {
    const values = { ...found.measures, ...(loss && { lossProbability: loss }) };
    const items = m + (cap ?? 2 * found.upper.offset);
    const errors = Object.values(values).map((value) => rounding(items, scaledLog(value)));
    return { values, anySecondary: found.anySecondary, error: cutError + Math.max(...errors) };
  }
  if (cap === undefined) {
    const { found, cutError } = settledSweep(model, planned, work);
    return report(found, cutError);
  }
  if (m === 0) checkWork(model, { top: 0, depth: FULL_DEPTH });
  const settled = m === 0 ? undefined : settledSweep(model, planned, work);
  const { found, loss } = pooledSweep(model, { ...lossPlan(model, m), ...work });
  return report(settled?.found ?? found, settled?.cutError ?? 0, loss);
}

/**
 * About the work that `phases` takes for the measures of m slots, in the unit of `limits.maxPhaseWork`.
 * A unit takes about a nanosecond.
 * @example measuresWork({ rho: 0.9, secondarySlots: 100 }, 0) // 23000
 * @internal
 */
export function measuresWork(input: LoadInput, m: number): number {
  const load = checkLoad(input);
  // With no primary slots, the sweep for the loss has all of the measures.
  if (m === 0 && load.secondarySlots !== undefined) return lossWork(load, m);
  const plan = { ...cutOffForSums({ ...load, m }, FULL_FALL), depth: firstDepth(load, m) };
  return sweepWork(load, m, plan) + lossWork(load, m);
}
