import { arrivalPhases, type MeasuresWithLoss, type Model, withSlots } from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient } from "@firstfit/numerics";
import { cutOffForSums, FULL_FALL, rounding } from "./cut-off";
import { DEPTH_MARGIN, FULL_DEPTH } from "./rows/band";
import { checkWork, type Work } from "./rows/sweep";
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

/** The share of arrivals that are lost in a model with no primary slots. */
function loss(pooled: Model, top: number, work: Work): Scaled {
  const { count, arrivalRates } = arrivalPhases(pooled);
  const steps = new Steps(count);
  const { corner } = totals(pooled, { ...work, top, depth: FULL_DEPTH }, (_, { T }) =>
    steps.add(T),
  );
  const { values, exponent } = steps.climb(corner);
  return scaledQuotient(scaled(dot(values, arrivalRates), exponent), scaled(pooled.rho));
}

/**
 * The measures of a model with ρ > 0. Where P(N₂ = 0) underflows, even its logarithm may be wrong.
 * @param goodEnough A relative error that would do.
 */
export function measure(model: Model, goodEnough: number, work: Work): ScaledMeasures {
  const planned = Math.min(FULL_FALL, ESTIMATE_MARGIN - Math.log(goodEnough));
  // Loss depends only on the number of items, so it is that of the same slots, all called secondary.
  const slots = model.secondarySlots === undefined ? undefined : model.m + model.secondarySlots;
  const pooled = withSlots(model, 0);
  if (slots !== undefined) checkWork(pooled, slots, work);

  for (let [fall, depth] = [planned, DEPTH_MARGIN + ROW_ZERO_BITS]; ; ) {
    const cutOff = cutOffForSums(model, fall);
    checkWork(model, cutOff.top, work);
    const found = totals(model, { ...work, ...cutOff, depth });
    const cutError = truncation(found, cutOff.top);
    const needed = DEPTH_MARGIN - scaledLog(found.measures.noSecondaryProbability) / Math.LN2;
    const isShort = cutError > MOST_SURPRISE * Math.exp(ESTIMATE_MARGIN - planned);
    const isShallow = depth < Math.min(FULL_DEPTH, needed);
    if (isShort) fall *= FURTHER;
    if (isShallow) depth = Math.min(FULL_DEPTH, needed + ROW_ZERO_BITS);
    if (isShort || isShallow) continue;

    const values = {
      ...found.measures,
      ...(slots !== undefined && { lossProbability: loss(pooled, slots, work) }),
    };
    const items = slots ?? model.m + 2 * found.upper.offset;
    const errors = Object.values(values).map((value) => rounding(items, scaledLog(value)));
    return { values, anySecondary: found.anySecondary, error: cutError + Math.max(...errors) };
  }
}
