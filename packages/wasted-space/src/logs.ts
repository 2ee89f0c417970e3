import { type Chance, logComplement } from "@firstfit/model";

/** A probability that is known by its logarithm. */
export function fromLog(log: number): Chance {
  return { value: Math.exp(log), log: () => log };
}

/** log(a + b), from log a and log b. */
export function logSum(a: number, b: number): number {
  const [large, small] = a > b ? [a, b] : [b, a];
  return small === -Infinity ? large : large + Math.log1p(Math.exp(small - large));
}

/** log(a − b), from log a and log b. A difference that rounding has made negative counts as 0. */
export function logDifference(a: number, b: number): number {
  return a > b ? a + logComplement(b - a) : -Infinity;
}
