// A seed gives the same run on every platform. So nothing here calls Math.log or Math.exp, whose
// last bit is left to the engine: IEEE 754 fixes the result of every operation that is used.

import { timesPowerOfTwo } from "@firstfit/numerics";

const bits = new DataView(new ArrayBuffer(8));
/** Outputs thrown away, so that neighbouring seeds have nothing in common. */
const MIXING_ROUNDS = 20;
const EXP_TERMS = 14;

/**
 * Uniform numbers strictly between 0 and 1, from Doty-Humphrey's sfc32 generator.
 * @example uniformSource(1)() === uniformSource(1)() // true
 * @internal
 */
export function uniformSource(seed: number): () => number {
  const state = Int32Array.of(0x9e3779b9, seed % 2 ** 32, Math.floor(seed / 2 ** 32), 1);
  function next(): number {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 6;
  }
  for (let i = 0; i < MIXING_ROUNDS; i++) next();
  return () => (next() * 0x4000000 + next() + 0.5) / 0x10000000000000;
}

/** The natural logarithm of a positive normal double, to 1e-15. */
export function portableLog(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2);
  const exponent = (bits.getUint32(0) >>> 20) - 1023;
  const mantissa = timesPowerOfTwo(x, -exponent);
  const s = (mantissa - 1) / (mantissa + 1);
  const z = s * s;
  const tail = 1 / 11 + z * (1 / 13 + z * (1 / 15 + z / 17));
  return (
    exponent * Math.LN2 +
    2 * s * (1 + z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * tail)))))
  );
}

/** e^x for |x| < 700. */
export function portableExp(x: number): number {
  const exponent = Math.round(x / Math.LN2);
  const rest = x - exponent * Math.LN2;
  let sum = 1;
  for (let n = EXP_TERMS; n > 0; n--) sum = 1 + (sum * rest) / n;
  return timesPowerOfTwo(sum, exponent);
}
