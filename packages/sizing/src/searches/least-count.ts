import { leastInteger, narrowCrossing, type Sample } from "@firstfit/numerics";
import { secantStep } from "./secant";

/** A search steps up by at least this factor, and these few more, until the target is met. */
const STEP_FACTOR = 1.3;
const STEP_COUNT = 3;
/** From a start that is near, the first step is this share of it, and the distance then doubles. */
const NEAR_STEP = 0.001;
/** Where the last two steps point much further, it follows them, up to this factor. */
const LONGEST_STEP_FACTOR = 4;

/** A smaller rise in the excess may be rounding. */
const LEAST_RISE = 1e-9;

/** A search over the counts from `least` to `most`, for one at which `excess` is 0 or less. */
export interface CountSearch {
  readonly least: number;
  readonly most: number;
  /** Whether `least` is likely to be next to the answer, so that the first steps should be short. */
  readonly isNear?: boolean;
  /** The logarithm of the figure over its target. It falls as the count grows but, under a cap, may rise again. */
  excess(count: number): number;
  /** Told where each step up is to go, and the last two trials. At the first step those are one. */
  beforeStep?(step: number, trials: readonly [Sample, Sample]): void;
  /** Whether a count is past the solver's range. */
  isBeyond?(count: number): boolean;
}

/** The least count that meets the target, or nothing if even `most` does not. */
export function leastCount({
  least,
  most,
  isNear = false,
  excess,
  beforeStep,
  isBeyond = () => false,
}: CountSearch): number | undefined {
  const at = (x: number): Sample => ({ x, y: excess(x) });
  let good = at(least);
  let bad: Sample | undefined;
  let earlier = good;
  while (good.y > 0) {
    const passedDip = bad && bad.y <= earlier.y && good.y > bad.y + LEAST_RISE;
    if (passedDip) {
      const isOver = (x: number) => excess(x) <= 0 || excess(x + 1) > excess(x);
      const lowest = leastInteger(earlier.x, good.x, isOver);
      if (excess(lowest) <= 0) return lowest;
    }
    if (good.x >= most) return undefined;
    const gone = isNear ? good.x - least + NEAR_STEP * least : Infinity;
    const short = Math.ceil(Math.min(STEP_FACTOR * good.x, good.x + gone)) + STEP_COUNT;
    const pointed = bad && bad.y > good.y ? Math.ceil(good.x + secantStep(bad, good)) : 0;
    const step = Math.min(most, Math.max(short, Math.min(pointed, LONGEST_STEP_FACTOR * good.x)));
    [earlier, bad] = [bad ?? good, good];
    beforeStep?.(step, [earlier, bad]);
    // A step must not pass the solver's range while the answer may still be inside it.
    good = at(Math.max(bad.x + 1, leastInteger(bad.x + 1, step + 1, isBeyond) - 1));
  }
  const whole = (x: number, low: number, high: number) =>
    high - low > 1 ? Math.max(low + 1, Math.min(high - 1, Math.round(x))) : undefined;
  return (bad ? narrowCrossing(excess, { good, bad }, whole).good : good).x;
}
