import { type Model, reportProgress, type WorkOptions } from "@firstfit/model";
import { arithmetic } from "./coefficients";
import { type Binary, combine, logRatio, withBits } from "./fixed-point";

/** Bits carried beyond the m log₂(1 + 2ρ) that (5.7) can lose. */
const GUARD_BITS = 128;

/** One backward recursion, good for rows 0 to `top`. Values are logarithms, over ε ρ^m. */
export interface Recursion {
  logD(r: number): number;
  logCell(k: number, r: number): number;
}

/**
 * Finds d(r) by Miller's method. The wanted solution of the summed (5.15) is the minimal one, with
 * ratio ρ against 1 + ρ, so it takes over when the recursion runs backward from far enough out.
 * @param effort Scales the lead-in and the guard bits.
 */
export function recur(model: Model, top: number, effort: number, work: WorkOptions): Recursion {
  const { m } = model;
  const { bits, one, rho, coefficient } = arithmetic(
    model,
    effort * GUARD_BITS + m * Math.log2(1 + 2 * model.rho),
  );
  const shift = BigInt(bits);
  const forgetting = (45 + 15 * Math.sqrt(m) + m) / (Math.log1p(model.rho) - Math.log(model.rho));
  const start = top + m + 1 + Math.ceil(effort * forgetting);

  const d = new Array<Binary>(start + m + 2).fill({ value: 0n, exponent: 0 });
  d[start] = { value: one, exponent: -bits };
  for (let r = start - 1; r >= 0; r--) {
    reportProgress(work, 1 - r / start);
    const weights: bigint[] = [];
    // `lower` is C(r+l−1, l−1), and C(r+l−1, l) is r/l times that.
    for (let l = 1, lower = 1n; l <= m + 1; lower = (lower * BigInt(r + l)) / BigInt(l), l++) {
      const upper = (lower * BigInt(r)) / BigInt(l);
      const weight =
        ((rho * upper * coefficient(m, r, l)) >> shift) + lower * coefficient(m + 1, r, l);
      weights.push(l % 2 === 1 ? weight : -weight);
    }
    const { value, exponent } = combine(weights, d.slice(r + 1, r + m + 2));
    d[r] = withBits(
      { value: (value << (2n * shift)) / (rho * coefficient(m, r, 0)), exponent: exponent - bits },
      bits,
    );
  }

  // (5.14): ε ρ^m = d(0) A(m,0;0).
  const unit = combine([coefficient(m, 0, 0)], [d[0]]);

  /** (5.7). */
  function cell(k: number, r: number): Binary {
    const weights: bigint[] = [];
    for (let l = 0, binomial = 1n; l <= k; l++, binomial = (binomial * BigInt(r + l)) / BigInt(l)) {
      weights.push((l % 2 === 0 ? binomial : -binomial) * coefficient(k, r, l));
    }
    return combine(weights, d.slice(r, r + k + 1));
  }

  /** (5.13), a step at a time: π(k+1,0) = ρ π(k,0) − Σ_{l≤k} π(l,1)/(l+1). */
  const rowZero: Binary[] = [];
  let flow: Binary = { value: 0n, exponent: unit.exponent };
  function cellOfRowZero(k: number): Binary {
    rowZero[0] ??= withBits(
      { value: (unit.value << (shift * BigInt(m))) / rho ** BigInt(m), exponent: unit.exponent },
      2 * bits,
    );
    for (let j = rowZero.length; j <= k; j++) {
      flow = combine(
        [1n, 1n],
        [flow, divided(cell(j - 1, 1), j)].sort((a, b) => a.exponent - b.exponent),
      );
      const { value, exponent } = rowZero[j - 1];
      rowZero[j] = withBits(
        combine([rho, -1n], [{ value, exponent: exponent - bits }, flow]),
        2 * bits,
      );
    }
    return rowZero[k];
  }

  return {
    logD: (r) => logRatio({ value: d[r].value, exponent: d[r].exponent + bits }, unit),
    logCell: (k, r) => logRatio(r > 0 ? cell(k, r) : cellOfRowZero(k), unit),
  };
}

function divided({ value, exponent }: Binary, divisor: number): Binary {
  return { value: value / BigInt(divisor), exponent };
}
