import type { Model, WorkOptions } from "@firstfit/model";
import { arithmetic } from "./coefficients";
import { type Binary, combine, divided, logRatio, withBits } from "./fixed-point";
import { recurBackward } from "./miller";

/** Bits carried beyond the m log₂(1 + 2ρ) that (5.7) can lose. */
const GUARD_BITS = 128;

/** The results of one recursion, as the logarithms of their ratios to ε ρ^m. */
export interface Recursion {
  logD(r: number): number;
  logCell(k: number, r: number): number;
}

/**
 * Finds d(r), and from it the cells of rows 0 to `top`.
 * @param effort Scales the lead-in and the guard bits.
 */
export function recur(model: Model, top: number, effort: number, work: WorkOptions): Recursion {
  const { m } = model;
  const numbers = arithmetic(model, effort * GUARD_BITS + m * Math.log2(1 + 2 * model.rho));
  const { bits, rho, A } = numbers;
  const d = recurBackward(model, numbers, { top, effort, work });

  // Sohn–Knessl (5.14) sets the scale: ε ρ^m = d(0) A(m,0;0).
  const unit = combine([A(m, 0, 0)], [d[0]]);

  /** (5.7), for r ≥ 1: π(k,r) = Σ_{l=0..k} (−1)^l C(l+r, r) A(k,r;l) d(r+l). */
  function cell(k: number, r: number): Binary {
    const weights: bigint[] = [];
    for (let l = 0, binomial = 1n; l <= k; l++, binomial = (binomial * BigInt(r + l)) / BigInt(l)) {
      weights.push((l % 2 === 0 ? binomial : -binomial) * A(k, r, l));
    }
    return combine(weights, d.slice(r, r + k + 1));
  }

  const rowZero: Binary[] = [];
  let flowDown: Binary = { value: 0n, exponent: unit.exponent };
  /**
   * (5.13), π(k,0) = ε ρ^k − Σ_{l<k} π(l,1)/(l+1) × (1 − ρ^(k−l))/ε, taken a step at a time:
   *
   *     π(0,0) = ε,   π(k+1,0) = ρ π(k,0) − Σ_{l≤k} π(l,1)/(l+1).
   */
  function cellOfRowZero(k: number): Binary {
    rowZero[0] ??= withBits(
      { value: (unit.value << BigInt(bits * m)) / rho ** BigInt(m), exponent: unit.exponent },
      2 * bits,
    );
    for (let j = rowZero.length; j <= k; j++) {
      const finestFirst = [flowDown, divided(cell(j - 1, 1), j)].sort(
        (a, b) => a.exponent - b.exponent,
      );
      flowDown = combine([1n, 1n], finestFirst);
      const { value, exponent } = rowZero[j - 1];
      const next = combine([rho, -1n], [{ value, exponent: exponent - bits }, flowDown]);
      rowZero[j] = withBits(next, 2 * bits);
    }
    return rowZero[k];
  }

  return {
    // The unit and the cells carry the factor 2^bits of A, which d lacks.
    logD: (r) => logRatio({ value: d[r].value, exponent: d[r].exponent + bits }, unit),
    logCell: (k, r) => logRatio(r > 0 ? cell(k, r) : cellOfRowZero(k), unit),
  };
}
