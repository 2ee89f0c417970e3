import { checkCount, checkLoad, type Load, type LoadInput, limits } from "@firstfit/model";
import { logRatio, toFixed } from "./fixed-point";

/** ρ in fixed point, and the coefficients that follow from it. */
export interface Arithmetic {
  readonly bits: number;
  readonly one: bigint;
  readonly rho: bigint;
  /** A(k,r;l) × 2^bits. */
  coefficient(k: number, r: number, l: number): bigint;
}

/** Fixed point in which ρ is exact, with `spareBits` more. */
export function arithmetic(load: Load, spareBits: number): Arithmetic {
  const bits = Math.ceil(spareBits - Math.log2(load[load.exact] || 1));
  const shift = BigInt(bits);
  const one = 1n << shift;
  const rho = load.exact === "rho" ? toFixed(load.rho, bits) : one - toFixed(load.epsilon, bits);
  // A depends only on k − l and r + l, by (5.10), so rows share their columns.
  const columns = new Map<number, bigint[]>();

  function coefficient(k: number, r: number, l: number): bigint {
    if (k < l) return 0n;
    const a = columns.get(r + l) ?? [one];
    columns.set(r + l, a);
    for (let j = a.length; j <= k - l; j++) {
      const step = a[j - 1] + ((rho * (a[j - 1] - (a[j - 2] ?? 0n))) >> shift);
      a[j] = (BigInt(j + r + l) * step) / BigInt(j);
    }
    return a[k - l];
  }
  return { bits, one, rho, coefficient };
}

/**
 * A(k,r;l) of Sohn–Knessl (5.8), from its three-term recurrence in k. It is Infinity past a double.
 * @example coefficientA(createLoad({ rho: 0.5 }), 1, 3, 0) // (1 + ρ)(r + 1) = 6
 * @throws {BadInputError} unless k, r and l are whole numbers.
 */
export function coefficientA(load: LoadInput, k: number, r: number, l: number): number {
  const { bits, coefficient } = arithmetic(checkLoad(load), 128);
  const value = coefficient(
    checkCount(k, "k", 10_000),
    checkCount(r, "r", limits.maxR),
    checkCount(l, "l"),
  );
  const whole = Number(value >> BigInt(bits - 64)) / 2 ** 64;
  return Number.isFinite(whole) ? whole : Math.exp(logRatio({ value, exponent: -bits }));
}
