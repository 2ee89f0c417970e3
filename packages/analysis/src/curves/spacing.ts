export const POINTS = 24;

/** Some numbers in order, each once. */
export function sorted(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Up to `count` whole numbers from `from` to `to`, evenly spaced. */
export function evenly(from: number, to: number, count = POINTS): number[] {
  return sorted(
    Array.from({ length: count }, (_, i) => Math.round(from + ((to - from) * i) / (count - 1))),
  );
}

/** Up to `count` whole numbers from 0 to `last`: one by one at first, and then evenly in their logarithm. */
export function growing(last: number, count = POINTS): number[] {
  const values = [0];
  for (let value = 0; value < last; values.push(value)) {
    const left = count - values.length;
    const aim = value * (last / Math.max(1, value)) ** (1 / left);
    value =
      left <= 1
        ? last
        : Math.min(last, Math.max(value + 1, Math.round(Number(aim.toPrecision(2)))));
  }
  return values;
}
