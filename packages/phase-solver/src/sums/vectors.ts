import { type Scaled, scaled, timesPowerOfTwo } from "@firstfit/numerics";
import type { BlockRow } from "../rows/block-row";

/** A running value is rescaled once it leaves 2^±STEP. */
const STEP = 64;
const [UP, DOWN] = [2 ** STEP, 2 ** -STEP];

export const isNearOne = (size: number): boolean => size < UP && size > DOWN;

/** Brings numbers that share an exponent back near 1, and returns what to add to that exponent. */
export function rescale(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, values[i]);
  if (largest === 0 || isNearOne(largest)) return 0;
  const shift = Math.round(Math.log2(largest));
  for (let i = 0; i < values.length; i++) values[i] = timesPowerOfTwo(values[i], -shift);
  return shift;
}

/** out = T × the p numbers at `from`, as a column. */
export function timesColumn(
  T: Float64Array,
  column: Float64Array,
  out: Float64Array,
  from = 0,
): void {
  const p = out.length;
  for (let i = 0; i < p; i++) {
    let sum = 0;
    for (let j = 0; j < p; j++) sum += T[i * p + j] * column[from + j];
    out[i] = sum;
  }
}

/** The product of a row of p weights with the p numbers at `from`. */
export function dot(weights: ArrayLike<number>, column: ArrayLike<number>, from = 0): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * column[from + i];
  return sum;
}

/** Writes Z[k]·1, less its exponent: the time at k for each unit of time at m in each phase. */
export function writeTimes(
  { Z, phases: { count: p } }: BlockRow,
  k: number,
  out: Float64Array,
  from = 0,
): void {
  for (let i = 0; i < p; i++) {
    let time = 0;
    for (let j = 0; j < p; j++) time += Z[(k * p + i) * p + j];
    out[from + i] = time;
  }
}

/** The cells of a row, given the share of each phase at k = m. */
export function cellsOf(row: BlockRow, shares: readonly number[]): Scaled[] {
  const times = new Float64Array(shares.length);
  return Array.from(row.exponents, (exponent, k) => {
    writeTimes(row, k, times);
    return scaled(dot(shares, times), exponent);
  });
}
