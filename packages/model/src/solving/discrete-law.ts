import { findRoot, leastInteger } from "@firstfit/numerics";
import { checkCount, checkNumber } from "../checks";

/**
 * The law of a count X. Each tail is summed as a tail where it is small, and each logarithm is
 * finite where its value underflows. The laws that firstfit makes have every member.
 */
export interface DiscreteLaw {
  /** P(X = n). */
  probability(n: number): number;
  /** P(X > n). */
  exceedance(n: number): number;
  /** The least n with P(X ≤ n) ≥ p, for 0 ≤ p < 1. */
  quantile(p: number): number;
  /** P(X ≤ n). */
  cumulative?(n: number): number;
  logProbability?(n: number): number;
  logExceedance?(n: number): number;
  logCumulative?(n: number): number;
}

/** A probability. Its logarithm is asked for only if the value has underflowed. */
export interface Chance {
  readonly value: number;
  log(): number;
}

/** What a method must supply for a whole law. */
export interface LawParts {
  /** P(X = n). */
  at(n: number): Chance;
  /** P(X > n). */
  above(n: number): Chance;
  /** P(X ≤ n). It is asked for only where it is under about a half. */
  upTo(n: number): Chance;
  /** Bounds on the quantile at a level. The upper one may be infinite. */
  bracket?(p: number): readonly [low: number, high: number];
}

/** Over this a double has all of its digits, with room for the sum that made it. */
const LEAST_VALUE = 1e-300;
/** An open search grows by small steps, because a far tail costs more and is known less well. */
const SEARCH_GROWTH = 1.25;

const logOf = ({ value, log }: Chance) =>
  Math.min(0, value > LEAST_VALUE ? Math.log(value) : log());

/**
 * Completes a law. It adds the checks on input, and takes each answer from the tail that keeps its digits.
 * @param field What error messages call n.
 * @param largest The greatest n that may be asked for.
 */
export function discreteLaw(
  parts: LawParts,
  field = "n",
  largest = Infinity,
): Required<DiscreteLaw> {
  const checked = (n: number) => checkCount(n, field, largest);
  const exceedance = (n: number) => Math.min(1, parts.above(checked(n)).value);

  function cumulative(n: number): number {
    const above = exceedance(n);
    return above < 0.5 ? 1 - above : parts.upTo(n).value;
  }

  function logCumulative(n: number): number {
    const above = exceedance(n);
    return above < 0.5 ? Math.log1p(-above) + 0 : logOf(parts.upTo(n));
  }

  function logExceedance(n: number): number {
    const above = parts.above(checked(n));
    return above.value <= 0.5 ? logOf(above) : Math.log1p(-parts.upTo(n).value) + 0;
  }

  function quantile(p: number): number {
    checkNumber(p, "p", "at least 0 and below 1", (x) => x >= 0 && x < 1);
    if (p === 0) return 0;
    const reached = (n: number) =>
      p < 0.5 ? logCumulative(n) >= Math.log(p) : exceedance(n) <= 1 - p;
    const [low, high] = parts.bracket?.(p) ?? [0, Infinity];
    if (high < Infinity) return leastInteger(low, high, reached);
    return findRoot(reached, { low, high, growth: SEARCH_GROWTH });
  }

  return {
    probability: (n) => Math.min(1, parts.at(checked(n)).value),
    logProbability: (n) => logOf(parts.at(checked(n))),
    exceedance,
    logExceedance,
    cumulative,
    logCumulative,
    quantile,
  };
}
