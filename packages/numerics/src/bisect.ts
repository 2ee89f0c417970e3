/**
 * The least integer in [low, high] at which a test holds. The test must fail up to some point and
 * hold from there on. It is taken to hold at `high`, and is not run there.
 * @example leastInteger(0, 100, (n) => n * n >= 50) // 8
 */
export function leastInteger(low: number, high: number, holds: (n: number) => boolean): number {
  let from = low;
  let to = high;
  while (from < to) {
    const middle = from + Math.floor((to - from) / 2);
    if (holds(middle)) to = middle;
    else from = middle + 1;
  }
  return to;
}
