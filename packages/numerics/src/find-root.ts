import { narrowCrossing, type Sample } from "./crossing";

/** A count follows the line through its last two trials, but to no more than this many times its size. */
const LONGEST_JUMP = 4;
/** A smaller rise in the function may be rounding. */
const LEAST_RISE = 1e-9;

/** Where a root is looked for, and how. */
export interface RootSearch {
  /** The least x that may be tried. */
  readonly low: number;
  /** The greatest, which may be infinite. */
  readonly high: number;
  /** For a real unknown: the width, above 0, to which the root is found. Without it, x is a whole number. */
  readonly tolerance?: number;
  /**
   * The first x to try. Without it, an infinite range is searched from `low`, and a finite one is
   * halved. A real root is then taken to lie in the range, whose ends are not tried.
   */
  readonly guess?: number;
  /** The first step away from the guess. The default is 1. */
  readonly step?: number;
  /** How many times longer each further step is. The default is 2. */
  readonly growth?: number;
  /** Whether a whole x can be tried. Steps up stop short of one that cannot, until all before it have failed. */
  canTry?(x: number): boolean;
}

/** Two trials with the root between them: f is above 0 at `bad`, and not at `good`. */
interface Bracket {
  readonly bad: Sample;
  readonly good: Sample;
}

/**
 * The least x at which a falling function is 0 or less, or at which a test starts to hold. It is
 * `Infinity` if there is none up to `high`. The search steps away from the guess until it has passed
 * the root, and then closes in: by interpolation for a function, and by halving for a test.
 *
 * A function of a whole number may also fall and rise again. If the steps show such a dip, it is searched.
 * @example findRoot((n) => 50 - n * n, { low: 0, high: 100, guess: 5 }) // 8
 * @example findRoot((x) => 2 - x * x, { low: 0, high: 9, guess: 1, tolerance: 1e-12 }) // 1.41421356237…
 */
export function findRoot(f: (x: number) => number | boolean, search: RootSearch): number {
  const { low, high, tolerance, guess = high === Infinity ? low : undefined } = search;
  function valueAt(x: number): number {
    const y = f(x);
    if (typeof y === "number") return y;
    return y ? -Infinity : Infinity;
  }
  if (low > high) return Infinity;
  const bracket = guess === undefined ? entireRange(search) : stepOut(valueAt, guess, search);
  if (typeof bracket === "number") return bracket;
  const { good } = narrowCrossing(valueAt, bracket, (x, from, to) =>
    tolerance === undefined ? wholeBetween(x, from, to) : realBetween(x, from, to, tolerance),
  );
  return good.x > high ? Infinity : good.x;
}

/**
 * The least integer in [low, high] at which a test holds. The test must fail up to some point and
 * hold from there on. It is taken to hold at `high`, which may be infinite, and is not run there.
 * @example leastInteger(0, 100, (n) => n * n >= 50) // 8
 * @internal
 */
export function leastInteger(low: number, high: number, holds: (n: number) => boolean): number {
  const root = findRoot((n) => Boolean(holds(n)), { low, high: Math.ceil(high) - 1 });
  return Math.min(high, root);
}

/** The range as a bracket, with ends that are never tried. For a whole number they lie just outside it. */
function entireRange({ low, high, tolerance }: RootSearch): Bracket {
  const outside = tolerance === undefined ? 1 : 0;
  return { bad: { x: low - outside, y: Infinity }, good: { x: high + outside, y: -Infinity } };
}

/** Steps from the guess toward the root. Gives a bracket around it, or the result if that is known by then. */
function stepOut(f: (x: number) => number, guess: number, search: RootSearch): Bracket | number {
  const { low, high, tolerance, step = 1, growth = 2, canTry = () => true } = search;
  const isWhole = tolerance === undefined;
  const at = (x: number): Sample => ({ x, y: f(x) });
  function stepFrom(x: number): number {
    const length = step + (growth - 1) * Math.abs(x - guess);
    return isWhole ? Math.ceil(length) : length;
  }

  let last = at(guess);
  while (last.y <= 0) {
    if (last.x <= low) return low;
    const next = at(Math.max(low, last.x - stepFrom(last.x)));
    if (next.y > 0) return { bad: next, good: last };
    last = next;
  }
  for (let before = last; last.x < high; ) {
    let x = Math.min(high, Math.max(last.x + stepFrom(last.x), isWhole ? jump(before, last) : low));
    if (!canTry(x)) x = leastInteger(last.x + 1, x, (n) => !canTry(n + 1));
    const next = at(x);
    if (next.y <= 0) return { bad: last, good: next };
    const hasPassedDip = last.y <= before.y && next.y > last.y + LEAST_RISE;
    if (isWhole && hasPassedDip) {
      const lowest = leastInteger(before.x, next.x, (n) => f(n) <= 0 || f(n + 1) > f(n));
      if (f(lowest) <= 0) return lowest;
    }
    [before, last] = [last, next];
  }
  return Infinity;
}

/** The whole number at which the line through two trials reaches 0, if it falls. */
function jump(first: Sample, second: Sample): number {
  if (!(first.y > second.y)) return second.x;
  const crossing = second.x + (second.y * (second.x - first.x)) / (first.y - second.y);
  return Math.min(Math.ceil(crossing), LONGEST_JUMP * second.x);
}

/** The whole number nearest to x that is strictly between two others, if there is one. */
function wholeBetween(x: number, from: number, to: number): number | undefined {
  return to - from > 1 ? Math.max(from + 1, Math.min(to - 1, Math.round(x))) : undefined;
}

/** x, moved a little away from both ends so that the bracket shrinks, or nothing if it is narrow enough. */
function realBetween(x: number, from: number, to: number, tolerance: number): number | undefined {
  const margin = Math.max(tolerance / 4, Number.EPSILON * Math.max(-from, to));
  return to - from > 4 * margin ? Math.max(from + margin, Math.min(to - margin, x)) : undefined;
}
