import { type MeasuresWithLoss, type Model, type SolveOptions, withSlots } from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient } from "@firstfit/numerics";
import { cutOffForSums, FULL_FALL, rounding } from "./cut-off";
import { checkWork } from "./rows/sweep";
import { stretch } from "./sums/stretch";
import { type Totals, totals } from "./sums/totals";

/** The weight r² and the watched rows make the estimate about e to this power times the tail that is cut. */
const ESTIMATE_MARGIN = 9;
/** A cut whose estimate is over what was planned by this factor is made again, this much further out. */
const MOST_SURPRISE = 10;
const FURTHER = 1.5;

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

/** The measures of a model with ρ > 0. */
export function measure(model: Model, options: SolveOptions): ScaledMeasures {
  const { onProgress, signal, goodEnough = 0, tolerance = 1 } = options;
  const work = { onProgress, signal };
  const planned = Math.min(FULL_FALL, ESTIMATE_MARGIN - Math.log(Math.min(goodEnough, tolerance)));
  // Loss depends only on the number of items, so it is that of the same slots, all called secondary.
  const slots = model.secondarySlots === undefined ? undefined : model.m + model.secondarySlots;
  const pooled = withSlots(model, 0);
  if (slots !== undefined) checkWork(pooled, { top: slots });

  for (let fall = planned; ; fall *= FURTHER) {
    const cutOff = cutOffForSums(model, fall);
    const found = totals(model, { ...work, ...cutOff });
    const cutError = truncation(found, cutOff.top);
    if (cutError > MOST_SURPRISE * Math.exp(ESTIMATE_MARGIN - planned)) continue;
    const values: ScaledMeasures["values"] = { ...found.measures };
    if (slots !== undefined) {
      const lost = stretch(
        pooled,
        { ...work, top: slots },
        { first: slots, last: slots, cells: false },
      ).arrivals(slots);
      Object.assign(values, { lossProbability: scaledQuotient(lost, scaled(model.rho)) });
    }
    const items = slots ?? model.m + 2 * found.upper.offset;
    const errors = Object.values(values).map((value) => rounding(items, scaledLog(value)));
    return { values, anySecondary: found.anySecondary, error: cutError + Math.max(...errors) };
  }
}
