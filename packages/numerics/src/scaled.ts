import { productError } from "./double-double";

/**
 * The number mantissa × 2^exponent, at least 0: a double's precision with no limit on range.
 * @internal
 */
export interface Scaled {
  readonly mantissa: number;
  readonly exponent: number;
}

/** Mantissas stay within 2^±STEP, so that the product of two is always in range. */
const STEP = 256;
const UP = 2 ** 256;
const DOWN = 2 ** -256;
/** ln 2 − Math.LN2. */
const LN2_LOW = 2.3190468138462996e-17;

/** 2^−1000 to 2^1000. A table is many times faster than `**`, and the same in every engine. */
const POWERS = new Float64Array(2001).fill(1);
for (let i = 1; i <= 1000; i++) {
  POWERS[1000 + i] = 2 * POWERS[999 + i];
  POWERS[1000 - i] = POWERS[1001 - i] / 2;
}
const powerOfTwo = (exponent: number) => POWERS[1000 + exponent];

/**
 * x × 2^exponent for a whole exponent, with one rounding at most, also where 2^exponent itself is out of range.
 * @internal
 */
export function timesPowerOfTwo(x: number, exponent: number): number {
  if (exponent === 0) return x;
  if (Math.abs(exponent) <= 1000) return x * powerOfTwo(exponent);
  const third = Math.trunc(Math.max(-1000, Math.min(1000, exponent / 3)));
  const rest = Math.max(-1000, Math.min(1000, exponent - 2 * third));
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(rest);
}

/**
 * The scaled number x × 2^exponent.
 * @example scaledLog(scaled(1, -5000)) // −5000 * Math.LN2
 * @internal
 */
export function scaled(x: number, exponent = 0): Scaled {
  let mantissa = x;
  let shift = 0;
  for (; mantissa > UP && mantissa < Infinity; shift += STEP) mantissa *= DOWN;
  for (; mantissa < DOWN && mantissa > 0; shift -= STEP) mantissa *= UP;
  return { mantissa, exponent: exponent + shift };
}

/** e^log as a scaled number. @internal */
export function scaledExp(log: number): Scaled {
  if (log === -Infinity) return scaled(0);
  const exponent = Math.round(log / Math.LN2);
  const rest = log - exponent * Math.LN2 - lowPartOfLog(exponent);
  // Past 2⁵³ the exponent alone holds all that is known.
  return scaled(Math.abs(rest) < 1 ? Math.exp(rest) : 1, exponent);
}

/** The natural logarithm of a scaled number. @internal */
export function scaledLog(x: Scaled): number {
  if (x.mantissa === 0) return -Infinity;
  // With the mantissa near 1, its logarithm cannot cancel against the exponent's.
  const shift = Math.round(Math.log2(x.mantissa));
  const exponent = x.exponent + shift;
  return exponent * Math.LN2 + (Math.log(x.mantissa * 2 ** -shift) + lowPartOfLog(exponent));
}

/** What rounding takes from exponent × ln 2. */
function lowPartOfLog(exponent: number): number {
  return productError(exponent, Math.LN2) + exponent * LN2_LOW;
}

/** The nearest double, which may be 0 or infinite. @internal */
export function scaledValue({ mantissa, exponent }: Scaled): number {
  return timesPowerOfTwo(mantissa, exponent);
}

/** a × b. @internal */
export function scaledProduct(a: Scaled, b: Scaled): Scaled {
  return scaled(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

/** a / b. @internal */
export function scaledQuotient(a: Scaled, b: Scaled): Scaled {
  return scaled(a.mantissa / b.mantissa, a.exponent - b.exponent);
}

/** a + b. @internal */
export function scaledSum(a: Scaled, b: Scaled): Scaled {
  if (a.mantissa === 0) return b;
  if (b.mantissa === 0) return a;
  if (a.exponent < b.exponent) return scaledSum(b, a);
  return scaled(a.mantissa + timesPowerOfTwo(b.mantissa, b.exponent - a.exponent), a.exponent);
}
