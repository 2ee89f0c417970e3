import {
  checkCount,
  checkLoad,
  featureSupport,
  type Load,
  type LoadInput,
  limits,
  requireSupport,
} from "@firstfit/model";
import { logRatio, toFixed } from "./fixed-point";

/** `coefficientA` costs k steps, on numbers that grow with k. */
const MOST_K = 10_000;
/** Bits after the point in which `coefficientA` works, and the bits of those that reach a double. */
const WORKING_BITS = 128;
const KEPT_BITS = 64;

/** ρ in fixed point, and the coefficients that follow from it. Each is scaled by 2^bits. */
export interface Arithmetic {
  readonly bits: number;
  readonly one: bigint;
  readonly rho: bigint;
  A(k: number, r: number, l: number): bigint;
  /** Frees the values of A that are kept for one r + l. */
  forget(sum: number): void;
}

/** Fixed point in which ρ is exact, with `spareBits` more. */
export function arithmetic(load: Load, spareBits: number): Arithmetic {
  const bits = Math.ceil(spareBits - Math.log2(load[load.exact] || 1));
  const shift = BigInt(bits);
  const one = 1n << shift;
  const rho = load.exact === "rho" ? toFixed(load.rho, bits) : one - toFixed(load.epsilon, bits);
  // By (5.10), A(k+1,r−1;l+1) = A(k,r;l): A depends only on k − l and r + l, so rows reuse columns.
  const columns = new Map<number, bigint[]>();

  /**
   * From A(l,r;l) = 1, which is (5.9), and A = 0 for k < l:
   *
   *     (k − l) A(k,r;l) = (k + r) [(1 + ρ) A(k−1,r;l) − ρ A(k−2,r;l)].
   */
  function A(k: number, r: number, l: number): bigint {
    if (k < l) return 0n;
    const column = columns.get(r + l) ?? [one];
    columns.set(r + l, column);
    for (let j = column.length; j <= k - l; j++) {
      const bracket = column[j - 1] + ((rho * (column[j - 1] - (column[j - 2] ?? 0n))) >> shift);
      column[j] = (BigInt(j + r + l) * bracket) / BigInt(j);
    }
    return column[k - l];
  }
  return { bits, one, rho, A, forget: (sum) => columns.delete(sum) };
}

/**
 * A(k,r;l) of Sohn–Knessl (5.8). That contour integral is the coefficient of z^(k−l) in
 *
 *     (1 − z)^(−1 − (l+r)/ε) (1 − ρz)^(−1 + ρ(l+r)/ε),
 *
 * which a three-term recurrence in k gives. It is Infinity past the range of a double.
 * @example coefficientA({ rho: 0.5 }, 1, 3, 0) // (1 + 0.5) * (3 + 1)
 * @throws {BadInputError | LimitError} unless k, r and l are whole numbers, and k is at most 10,000.
 */
export function coefficientA(load: LoadInput, k: number, r: number, l: number): number {
  requireSupport("recurrence", featureSupport(load));
  const { bits, A } = arithmetic(checkLoad(load), WORKING_BITS);
  const value = A(checkCount(k, "k", MOST_K), checkCount(r, "r", limits.maxR), checkCount(l, "l"));
  const rounded = Number(value >> BigInt(bits - KEPT_BITS)) / 2 ** KEPT_BITS;
  return Number.isFinite(rounded) ? rounded : Math.exp(logRatio({ value, exponent: -bits }));
}
