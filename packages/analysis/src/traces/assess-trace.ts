import { createModel, FirstfitError, formatNumber, type Model } from "@firstfit/model";
import { type Replay, type ReplayOptions, replayTrace, type Trace } from "@firstfit/simulation";
import { checkTarget } from "../sizing/target";
import { type Prediction, predict } from "../summary/prediction";

/** Arrivals are counted in windows that hold this many on average, and in at least so many windows. */
const ARRIVALS_PER_WINDOW = 20;
const FEWEST_WINDOWS = 10;
/** Poisson counts have a variance equal to their mean. Twice that is well past chance. */
const BURSTY_DISPERSION = 2;

/** A replay beside the model's prediction at the load fitted to the trace. */
export interface TraceAssessment extends Replay {
  readonly m: number;
  /** (n − 1)/(span of the arrivals) × mean work/rate. Null if the arrivals have no span. */
  readonly rho: number | null;
  readonly model: Model | null;
  readonly predicted: Prediction | null;
  /** The variance of arrival counts over their mean, which is 1 for Poisson arrivals. */
  readonly dispersion: number | null;
  readonly fit: "plausible" | "bursty" | "overloaded" | "too-short";
  /** The same in plain words. */
  readonly verdict: string;
  /** The least m that meets `maxOverflow` on this trace. */
  readonly leastM?: number;
}

/**
 * Replays a trace, and says whether the model describes it.
 * @example assessTrace(readTrace(bytes), { m: 32, rate: 200, maxOverflow: 0.01 }).verdict
 * @throws {BadInputError} for bad options.
 */
export function assessTrace(
  trace: Trace,
  options: Partial<ReplayOptions> & { readonly maxOverflow?: number },
): TraceAssessment {
  const { maxOverflow } = options;
  const bound = maxOverflow === undefined ? undefined : checkTarget({ maxOverflow }).bound;
  const meets = ({ overflowByM }: Replay) =>
    bound ? overflowByM.findIndex((share) => share <= bound) : undefined;
  // With only a target, the figures are those of the m that meets it.
  const m = options.m ?? (bound && meets(replayTrace(trace, { ...options, m: 0 })));
  const replay = replayTrace(trace, { ...options, m: m as number });
  const { items, rate, processors } = replay;
  const span = trace.arrivals[items - 1];
  const rho =
    span > 0 ? ((items - 1) / span) * (trace.sizes.reduce((a, b) => a + b) / items / rate) : null;
  const model = rho === null ? null : fittedModel(m as number, rho, processors);
  const dispersion = rho === null ? null : dispersionOf(trace.arrivals);
  return {
    m: m as number,
    rho,
    ...judge(rho, model, dispersion),
    dispersion,
    model,
    predicted: model && predict(model, options),
    leastM: meets(replay),
    ...replay,
  };
}

function fittedModel(m: number, rho: number, processors: number): Model | null {
  try {
    return createModel({ m, rho, processors });
  } catch (error) {
    if (error instanceof FirstfitError) return null;
    throw error;
  }
}

function dispersionOf(arrivals: Float64Array): number | null {
  const windows = Math.floor(arrivals.length / ARRIVALS_PER_WINDOW);
  if (windows < FEWEST_WINDOWS) return null;
  const counts = new Float64Array(windows);
  const span = arrivals[arrivals.length - 1];
  for (const time of arrivals) counts[Math.min(windows - 1, Math.floor((time / span) * windows))]++;
  const mean = arrivals.length / windows;
  return counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / (windows - 1) / mean;
}

function judge(
  rho: number | null,
  model: Model | null,
  dispersion: number | null,
): Pick<TraceAssessment, "fit" | "verdict"> {
  if (rho !== null && !model) {
    return {
      fit: "overloaded",
      verdict:
        "The trace is overloaded: work arrives faster than it can be served, so the model predicts nothing.",
    };
  }
  if (dispersion === null)
    return {
      fit: "too-short",
      verdict: "The trace is too short to tell whether the model fits it.",
    };
  const varies = `the variance of its arrival counts is ${formatNumber(dispersion, 2)}× that of Poisson arrivals`;
  return dispersion > BURSTY_DISPERSION
    ? {
        fit: "bursty",
        verdict: `The trace is too bursty for the model: ${varies}. Trust the observed figures.`,
      }
    : { fit: "plausible", verdict: `The trace is not too irregular for the model: ${varies}.` };
}
