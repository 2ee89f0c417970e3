import { formatFromLog, formatNumber } from "@firstfit/model";
import type { Trace } from "@firstfit/simulation";
import type { Comparison } from "./chance";
import { driftOf, gapVariation, sizeVariation } from "./symptoms";

/** Poisson counts have a variance equal to their mean. Twice that is well past chance. */
const BURSTY_DISPERSION = 2;
/** A coefficient of variation further than this factor from 1 is not that of an exponential law. */
const UNLIKE_EXPONENTIAL = 1.25;
/** The variance of ten loads is this many times its expectation less than once in a thousand traces. */
const DRIFTING_EXCESS = 3.2;
/** Two shares that differ by both this factor and this amount are never said to agree. */
const WIDE_GAP = { factor: 3, share: 0.2 };
const SHOWN_DIGITS = 4;

/**
 * Whether the model describes a trace. `bursty`, `drifting`, `regular`, `unlike-sizes` and
 * `unexplained` say that it does not, and the likely cause. The others say why there is no telling.
 */
export type Fit =
  | "plausible"
  | "bursty"
  | "drifting"
  | "regular"
  | "unlike-sizes"
  | "unexplained"
  | "overloaded"
  | "over-limit"
  | "coarse-clock"
  | "too-short";

/** A finding, and the same in plain words. */
export interface Verdict {
  readonly fit: Fit;
  readonly verdict: string;
}

/** The verdicts that need no figures. */
export const verdicts = {
  tooShort: {
    fit: "too-short",
    verdict: "The trace is too short to tell whether the model fits it.",
  },
  coarseClock: {
    fit: "coarse-clock",
    verdict:
      "The clock is too coarse to tell whether the model fits, and the observed figures are likely too high. Replay it with `spread`.",
  },
  overLimit: {
    fit: "over-limit",
    verdict:
      "The trace's load is over the limit of the model, which therefore predicts nothing. The observed figures stand.",
  },
} as const satisfies Record<string, Verdict>;

/** The verdict on a trace whose work comes faster than a rate serves it. */
export function overloaded(leastStableRate: number): Verdict {
  const step = 10 ** (Math.floor(Math.log10(leastStableRate)) - SHOWN_DIGITS + 1);
  const roundedUp = formatNumber(Math.ceil(leastStableRate / step - 1e-9) * step, SHOWN_DIGITS);
  return {
    fit: "overloaded",
    verdict: `The trace is overloaded: work arrives faster than it can be served, so the model predicts nothing. It is stable at a \`rate\` above ${roundedUp}.`,
  };
}

/** The verdict on a trace that ends before the slots can have filled. */
export function tooBrief(span: number, meanStay: number): Verdict {
  return {
    fit: "too-short",
    verdict: `The trace is too short to tell whether the model fits it: its arrivals span ${formatNumber(span, 3)} s, and one item needs ${formatNumber(meanStay, 3)} s on average. If that is not so, check \`timeUnit\` and \`durationUnit\`.`,
  };
}

/** The verdict on a trace whose gap from the prediction chance explains. A wide one shows only that there is no telling. */
export function withinChance(comparison: Comparison): Verdict {
  const pair = [comparison.observed, Math.exp(comparison.logPredicted)];
  const [low, high] = [Math.min(...pair), Math.max(...pair)];
  if (high > WIDE_GAP.factor * low && high - low > WIDE_GAP.share) {
    return {
      fit: "too-short",
      verdict: `The trace is too short to tell whether the model fits it: ${inWords(comparison)}, but traces of this length and load vary as much by chance.`,
    };
  }
  return {
    fit: "plausible",
    verdict: `The model fits this trace: ${inWords(comparison)}, a gap that is small or within chance.`,
  };
}

/** The verdict on a trace whose overflow is not as predicted, with the likeliest cause. */
export function differs(comparison: Comparison, trace: Trace, dispersion: number | null): Verdict {
  const { fit, cause } = likelyCause(
    Math.log(comparison.observed) > comparison.logPredicted,
    trace,
    dispersion,
  );
  return {
    fit,
    verdict: `The model does not fit this trace: ${inWords(comparison)}. ${cause}. Trust the observed figures.`,
  };
}

function inWords({ m, observed, logPredicted }: Comparison): string {
  return `at m = ${m} the overflow is ${formatNumber(observed, 2)} observed against ${formatFromLog(logPredicted, 2)} predicted`;
}

function likelyCause(
  tooMuch: boolean,
  trace: Trace,
  dispersion: number | null,
): { fit: Fit; cause: string } {
  const times = (ratio: number) => `${formatNumber(ratio, 2)}×`;
  const gaps = gapVariation(trace);
  const gapsVary = `the gaps between them vary ${times(gaps)} as much as those of Poisson arrivals`;
  const { least, most, excess } = driftOf(trace);
  const loadMoves = `from one tenth of the trace to another the load is ${times(least)} to ${times(most)} its mean`;
  const alsoDrifts = excess > DRIFTING_EXCESS ? `, and ${loadMoves}` : "";
  const bursty = "The likely cause is that arrivals are too bursty";
  const countsVary = `${bursty}: the variance of their counts is ${times(dispersion ?? 1)} that of Poisson arrivals`;
  if (tooMuch && dispersion !== null && dispersion > BURSTY_DISPERSION)
    return { fit: "bursty", cause: countsVary + alsoDrifts };
  if (tooMuch && gaps > UNLIKE_EXPONENTIAL)
    return { fit: "bursty", cause: `${bursty}: ${gapsVary}` };
  if (!tooMuch && gaps < 1 / UNLIKE_EXPONENTIAL)
    return {
      fit: "regular",
      cause: `The likely cause is that arrivals are too evenly spaced: ${gapsVary}`,
    };

  if (excess > DRIFTING_EXCESS) {
    return {
      fit: "drifting",
      cause: `The likely cause is that the load changes over time: ${loadMoves}`,
    };
  }
  if (tooMuch && dispersion !== null && dispersion > UNLIKE_EXPONENTIAL)
    return { fit: "bursty", cause: countsVary };
  const sizes = sizeVariation(trace);
  if (Math.max(sizes, 1 / sizes) > UNLIKE_EXPONENTIAL) {
    return {
      fit: "unlike-sizes",
      cause: `The likely cause is that the ${trace.held ? "holding times" : "items' sizes"} vary ${times(sizes)} as much as the model's exponential ones`,
    };
  }
  return {
    fit: "unexplained",
    cause:
      "Arrivals and sizes each look ordinary, so the likely cause is that they depend on one another",
  };
}
