import type { Measures, Model } from "@firstfit/model";
import { combined, type Tally } from "./tally";

/** A run is cut into this many batches, long enough to be nearly independent. */
export const BATCHES = 32;
/** The 97.5% point of Student's t for each number of batches that a run may have, with one less degree of freedom. */
const STUDENT_T: Record<number, number> = { 4: 3.1824, 8: 2.3646, 16: 2.1314, 32: 2.0395 };
/** An event not seen in n independent tries has a chance under 3/n, at 95% confidence. */
const RULE_OF_THREE = 3;

/** An estimate with its 95% interval. */
export interface Interval {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export type Estimates = Record<keyof Measures | "meanTotal" | "meanWaste", Interval> & {
  /** Under a cap. */
  readonly lossProbability?: Interval;
};

/** Σ tops / Σ bottoms over 4, 8, 16 or 32 batches, with the half-width of its interval. */
export function ratio(
  tops: readonly number[],
  bottoms: readonly number[],
): { value: number; halfWidth: number } {
  const sum = (values: readonly number[]) => values.reduce((a, b) => a + b);
  const count = tops.length;
  const value = sum(tops) / sum(bottoms);
  const squares = sum(
    tops.map((top, i) => (top - value * bottoms[i]) * (top - value * bottoms[i])),
  );
  return {
    value,
    halfWidth: (STUDENT_T[count] * Math.sqrt((squares * count) / (count - 1))) / sum(bottoms),
  };
}

/**
 * Every measure with its interval, by batch means.
 * @param tries About how many independent looks at the system the run amounts to.
 */
export function estimate(batches: readonly Tally[], tries: number, isCapped: boolean): Estimates {
  const whole = combined(batches);
  const unseen = Math.min(1, RULE_OF_THREE / tries);
  const meanSecondary = whole.secondary / whole.time;
  const typicalCount = 1 + (whole.primary + whole.secondary) / whole.time;

  function interval(
    top: (t: Tally) => number,
    size: number,
    most = Infinity,
    per: "time" | "arrivals" = "time",
  ): Interval {
    const { value, halfWidth } = ratio(
      batches.map(top),
      batches.map((batch) => batch[per]),
    );
    // What never varied gets a bound, from the size that it would have if it did happen.
    const width = value === 0 || value === most ? unseen * size : halfWidth;
    return { value, low: Math.max(0, value - width), high: Math.min(most, value + width) };
  }

  const spread = (t: Tally) =>
    t.secondarySquared - meanSecondary * (2 * t.secondary - meanSecondary * t.time);
  return {
    overflowProbability: interval((t) => t.overflows, 1, 1, "arrivals"),
    meanPrimary: interval((t) => t.primary, 1),
    meanSecondary: interval((t) => t.secondary, typicalCount),
    varianceSecondary: interval(spread, typicalCount * typicalCount),
    noSecondaryProbability: interval((t) => t.noSecondary, 1, 1),
    ...(isCapped && { lossProbability: interval((t) => t.losses, 1, 1, "arrivals") }),
    meanTotal: interval((t) => t.primary + t.secondary, 1),
    meanWaste: interval((t) => t.waste, typicalCount),
  };
}

/** The correlation of neighbouring batches' means. */
export function batchCorrelation(means: readonly number[]): number {
  const centre = means.reduce((a, b) => a + b) / means.length;
  const product = (lag: number) =>
    means.slice(lag).reduce((sum, x, i) => sum + (x - centre) * (means[i] - centre), 0);
  return product(1) / product(0) || 0;
}

/** The estimates that can vary. Some are certain when there are no slots of one kind. */
export function varying({ m, secondarySlots }: Model, estimates: Estimates) {
  const certain = [
    ...(m === 0 ? ["overflowProbability", "meanPrimary"] : []),
    ...(secondarySlots === 0
      ? ["meanSecondary", "varianceSecondary", "noSecondaryProbability"]
      : []),
    ...(m + (secondarySlots ?? Infinity) <= 1 ? ["meanWaste"] : []),
    ...(m + (secondarySlots ?? Infinity) === 0 ? ["lossProbability", "meanTotal"] : []),
  ];
  return (Object.entries(estimates) as [keyof Estimates, Interval][])
    .filter(([name]) => !certain.includes(name))
    .map(([name, interval]) => ({ name, ...interval }));
}
