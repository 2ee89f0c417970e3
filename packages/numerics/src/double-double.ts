/** A number held as the unevaluated sum of two doubles, good to about 32 digits. @internal */
export type DoubleDouble = readonly [high: number, low: number];

/** 2²⁷ + 1 splits a double into halves whose products are exact (Dekker, 1971). */
const SPLITTER = 134_217_729;

/** a + b, with its rounding error. @internal */
export function exactSum(a: number, b: number): DoubleDouble {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

/** a × b minus its rounded value. */
export function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** a / b, with its rounding error. @internal */
export function exactQuotient(a: number, b: number): DoubleDouble {
  const quotient = a / b;
  return [quotient, (a - quotient * b - productError(quotient, b)) / b];
}

/** a × b, with its rounding error. @internal */
export function exactProduct(a: number, b: number): DoubleDouble {
  return [a * b, productError(a, b)];
}
