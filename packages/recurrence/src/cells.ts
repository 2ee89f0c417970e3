import type { Model, WorkOptions } from "@firstfit/model";
import { arithmetic } from "./coefficients";
import { type Binary, combine, divided, logRatio, withBits } from "./fixed-point";
import { recurBackward } from "./miller";
import { stepRows } from "./steps";

/** Bits carried beyond the m log₂(1 + 2ρ) that (5.7) can lose. */
const GUARD_BITS = 128;
/** A table is stepped in blocks of this many rows, each of which takes m more. */
const BLOCK_ROWS = 256;

/** The results of one recursion, as the logarithms of their ratios to ε ρ^m. */
export interface Recursion {
  logD(r: number): number;
  logCell(k: number, r: number): number;
  /** The same, at far less cost for each cell when whole rows are read in order. */
  logTableCell(k: number, r: number): number;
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

  // The unit and the cells of (5.7) carry the factor 2^bits of A, which d lacks.
  const unitOfD = withBits({ value: unit.value, exponent: unit.exponent - bits }, bits);
  const logCell = (k: number, r: number) => logRatio(r > 0 ? cell(k, r) : cellOfRowZero(k), unit);

  let block = { first: 0, rows: [] as Binary[][] };
  function logTableCell(k: number, r: number): number {
    if (r === 0) return logCell(k, r);
    if (!block.rows[r - block.first]) {
      block = { first: r, rows: stepRows(numbers, m, d, [r, Math.min(top, r + BLOCK_ROWS - 1)]) };
    }
    return logRatio(block.rows[r - block.first][k], unitOfD);
  }

  return {
    logD: (r) => logRatio(d[r], unitOfD),
    logCell,
    logTableCell,
  };
}
