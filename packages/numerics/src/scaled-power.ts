import { type DoubleDouble, productError } from "./double-double";
import { type Scaled, scaled, scaledProduct, timesPowerOfTwo } from "./scaled";

/**
 * base^n for real n ≥ 0, to a few units in the last place however large n is. Repeated squaring
 * runs in double-double, since exp(n log base) loses |n log base| such units.
 * @example scaledLog(scaledPower(exactSum(1, -1e-12), 1e15)) // −1000.0000000005
 * @internal
 */
export function scaledPower([baseHigh, baseLow]: DoubleDouble, n: number): Scaled {
  const whole = Math.floor(n);
  const base = scaled(baseHigh);
  const baseRest = timesPowerOfTwo(baseLow, -base.exponent);
  let high = 1;
  let low = 0;
  let exponent = 0;

  let bit = 1;
  while (2 * bit <= whole) bit *= 2;
  // Each bit takes a squaring, and then a product with the base if it is set.
  for (let left = whole, isSquaring = true; bit >= 1; ) {
    const byHigh: number = isSquaring ? high : base.mantissa;
    const byLow: number = isSquaring ? low : baseRest;
    const product = high * byHigh;
    const rest = productError(high, byHigh) + (high * byLow + low * byHigh);
    const sum = product + rest;
    const normal = scaled(sum);
    high = normal.mantissa;
    low = timesPowerOfTwo(rest - (sum - product), -normal.exponent);
    exponent += (isSquaring ? exponent : base.exponent) + normal.exponent;
    isSquaring = left < bit;
    if (isSquaring) bit /= 2;
    else left -= bit;
  }
  const power = scaled(high, exponent);
  return n === whole ? power : scaledProduct(power, scaled(baseHigh ** (n - whole)));
}
