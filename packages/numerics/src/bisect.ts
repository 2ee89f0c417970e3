/**
 * The least integer in [low, high] at which a test holds. The test must fail up to some point and
 * hold from there on. It is taken to hold at `high`, and is not run there. With no upper bound,
 * the search doubles its reach from `low` until the test holds.
 * @example leastInteger(0, 100, (n) => n * n >= 50) // 8
 */
export function leastInteger(low: number, high: number, holds: (n: number) => boolean): number {
  let from = low;
  let to = high;
  for (let reach = 0; to === Infinity; reach = 2 * reach + 1) {
    if (holds(low + reach)) to = low + reach;
    else from = low + reach + 1;
  }
  while (from < to) {
    const middle = from + Math.floor((to - from) / 2);
    if (holds(middle)) to = middle;
    else from = middle + 1;
  }
  return to;
}
