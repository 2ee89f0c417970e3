import {
  createModel,
  limits,
  type Model,
  unlessOverLimit,
  unlessRefused,
  withSlots,
} from "@firstfit/model";
import {
  type Replay,
  type ReplayOptions,
  type ReplayWatchers,
  replayTrace,
  type Trace,
} from "@firstfit/simulation";
import {
  checkTarget,
  leastSlots,
  measure,
  type Prediction,
  predict,
  type QuestionOptions,
} from "@firstfit/sizing";
import { beyondChance } from "./chance";
import { coarseClock } from "./coarse-clock";
import { leastM, leastMCaution, leastMInterval } from "./least-m";
import { type ObservedPercentiles, percentilesOf } from "./percentiles";
import { dispersionOf } from "./symptoms";
import {
  differs,
  type Fit,
  overloaded,
  tooBrief,
  type Verdict,
  verdicts,
  withinChance,
} from "./verdict";

/** The m asked for may be one at which any two traces agree. So the model is also tried where this share overflows. */
const TELLING_OVERFLOW = 0.05;
/** With fewer items than this, no gap from the model says anything. */
const FEWEST_ITEMS = 30;
/** Slots that start empty take a few mean stays to fill. */
const FEWEST_STAYS = 3;

/** How a trace is to be served. Give `m`, `maxOverflow` or both. */
export interface AssessOptions extends Partial<ReplayOptions>, QuestionOptions {
  /** Asks for the least m at which no more than this share of the arrivals overflow. */
  readonly maxOverflow?: number;
}

/** A replay beside the model's prediction at the load fitted to the trace. */
export interface TraceAssessment extends Replay {
  readonly m: number;
  /** Of the seconds for which the items held their slots: their response times. */
  readonly percentiles: ObservedPercentiles;
  /** (n − 1)/(span of the arrivals) × mean work/rate. Null if the arrivals have no span. */
  readonly rho: number | null;
  readonly model: Model | null;
  readonly predicted: Prediction | null;
  /** The variance of arrival counts over their mean, which is 1 for Poisson arrivals. */
  readonly dispersion: number | null;
  readonly fit: Fit;
  /** The same in plain words. Options are named in backticks, as in an error. */
  readonly verdict: string;
  /** The reader's warnings, and one about a coarse clock. */
  readonly warnings: readonly string[];
  /** For an overloaded trace, the rate above which it is not. */
  readonly leastStableRate?: number;
  /** The target, if one was given. The fields below come with it. */
  readonly maxOverflow?: number;
  /** The least m that meets `maxOverflow` on this trace. */
  readonly leastM?: number;
  /** A 95% interval for that, were the trace recorded again. */
  readonly leastMInterval?: { readonly low: number; readonly high: number };
  /** Why both may be too low, in words, if the trace is short. */
  readonly leastMCaution?: string;
  /** The least m that meets it in the model. Null if the model has none. */
  readonly modelM?: number | null;
}

/**
 * Replays a trace, and says whether the model describes it.
 * @example assessTrace(readTrace("arrival,work\n0,1\n0.5,1\n9,1"), { maxOverflow: 0.1 }).leastM // 2
 * @throws {BadInputError} for bad options.
 */
export function assessTrace(trace: Trace, options: AssessOptions): TraceAssessment {
  const stays = new Float64Array(trace.sizes);
  const onDeparture: ReplayWatchers["onDeparture"] = trace.held
    ? undefined
    : (item, _, seconds) => {
        stays[item] = seconds;
      };
  const sized = options.maxOverflow === undefined ? undefined : size(trace, options, onDeparture);
  // With only a target, the figures are those of the m that meets it.
  const m = (options.m ?? sized?.leastM) as number;
  const replay =
    sized && options.m !== undefined
      ? sized.replay
      : replayTrace(trace, { ...options, m }, { onDeparture });
  const { items, rate, processors } = replay;
  const span = trace.arrivals[items - 1];
  let work = 0;
  for (let i = 0; i < items; i++) work += trace.sizes[i];
  const meanStay = work / items / rate;
  const rho = span > 0 ? ((items - 1) / span) * meanStay : null;
  const model = rho === null ? null : unlessRefused(() => createModel({ m, rho, processors }));
  const predicted = model && predict(model, options);
  const dispersion = rho === null ? null : dispersionOf(trace);
  const coarse = coarseClock(trace, meanStay);
  const isOverloaded = rho !== null && !model && 1 - rho / processors < limits.minEpsilon;
  const leastStableRate = isOverloaded ? (rate * rho) / processors : undefined;

  function judge(): Verdict {
    if (leastStableRate !== undefined) return overloaded(leastStableRate);
    if (coarse) return verdicts.coarseClock;
    if (rho !== null && !model) return verdicts.overLimit;
    if (!model || !predicted || items < FEWEST_ITEMS) return verdicts.tooShort;
    if (span < FEWEST_STAYS * meanStay) return tooBrief(span, meanStay);
    const telling = Math.min(
      limits.maxM,
      Math.max(1, leastM(replay.overflowByM, TELLING_OVERFLOW)),
    );
    const comparisons = [
      {
        m,
        observed: replay.observed.overflowProbability,
        logPredicted: predicted.logs.overflowProbability,
      },
      {
        m: telling,
        observed: replay.overflowByM[telling],
        logPredicted: measure(withSlots(model, telling), options).logs().overflowProbability,
      },
    ];
    const gap = beyondChance(comparisons, model, items, options);
    if (gap) return differs(gap, trace, dispersion);
    return dispersion === null ? verdicts.tooShort : withinChance(comparisons[0]);
  }

  return {
    m,
    rho,
    ...judge(),
    warnings: [...(trace.warnings ?? []), ...(coarse ? [coarse] : [])],
    leastStableRate,
    dispersion,
    model,
    predicted,
    maxOverflow: sized?.maxOverflow,
    leastM: sized?.leastM,
    leastMInterval: sized?.interval,
    leastMCaution: sized && leastMCaution(items, sized.maxOverflow, model),
    modelM:
      sized &&
      model &&
      unlessOverLimit(() => leastSlots(model, { maxOverflow: sized.maxOverflow }, options).m),
    ...replay,
    percentiles: percentilesOf(stays),
  };
}

/** The least m on the trace, from a replay in which the slots taken do not depend on m. */
function size(trace: Trace, options: AssessOptions, onDeparture: ReplayWatchers["onDeparture"]) {
  const maxOverflow = checkTarget({ maxOverflow: options.maxOverflow }).bound;
  const slots = new Int32Array(trace.arrivals.length);
  let item = 0;
  const onSlot = (slot: number) => {
    slots[item++] = slot;
  };
  const replay = replayTrace(trace, { ...options, m: options.m ?? 0 }, { onSlot, onDeparture });
  const least = leastM(replay.overflowByM, maxOverflow);
  return {
    replay,
    maxOverflow,
    leastM: least,
    interval: leastMInterval(slots, maxOverflow, least),
  };
}
