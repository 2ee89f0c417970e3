/**
 * The value at x of the polynomial through the `order` points nearest to it. `xs` must rise.
 * @example interpolate([0, 1, 2], [0, 1, 4], 1.5, 3) // 2.25
 * @internal
 */
export function interpolate(
  xs: readonly number[],
  ys: readonly number[],
  x: number,
  order: number,
): number {
  const count = Math.min(order, xs.length);
  const below = xs.findLastIndex((node) => node <= x) + 1;
  const first = Math.max(0, Math.min(xs.length - count, below - (count >> 1)));
  let sum = 0;
  for (let i = first; i < first + count; i++) {
    let term = ys[i];
    for (let j = first; j < first + count; j++) if (j !== i) term *= (x - xs[j]) / (xs[i] - xs[j]);
    sum += term;
  }
  return sum;
}
