import { leadInRows, type Model, reportProgress, type WorkOptions } from "@firstfit/model";
import type { Arithmetic } from "./coefficients";
import { type Binary, combine, withBits } from "./fixed-point";

/**
 * The weights of d(r + 1) to d(r + m + 1) in the equation for d(r). Sohn–Knessl (5.15), for r ≥ 1,
 *
 *     (m+1)/(m+r+1) Σ_{l=0..m+1} (−1)^l C(l+r, r) A(m+1,r;l) d(r+l)
 *         = ρ Σ_{l=0..m} (−1)^l C(l+r−1, r−1) A(m,r−1;l) d(r+l−1),
 *
 * is a perfect difference for every m. Its sum, which is (5.19) at m = 1, (5.26) at m = 2 and (5.30)
 * at m = 3, holds for r ≥ 0:
 *
 *     ρ A(m,r;0) d(r) = Σ_{l=1..m+1} (−1)^(l+1) [ρ C(r+l−1, l) A(m,r;l) + C(r+l−1, l−1) A(m+1,r;l)] d(r+l).
 */
function laterWeights({ bits, rho, A }: Arithmetic, m: number, r: number): bigint[] {
  const weights: bigint[] = [];
  // `lower` is C(r+l−1, l−1), and `upper` is C(r+l−1, l).
  for (let l = 1, lower = 1n; l <= m + 1; lower = (lower * BigInt(r + l)) / BigInt(l), l++) {
    const upper = (lower * BigInt(r)) / BigInt(l);
    const weight = ((rho * upper * A(m, r, l)) >> BigInt(bits)) + lower * A(m + 1, r, l);
    weights.push(l % 2 === 1 ? weight : -weight);
  }
  return weights;
}

/**
 * d(0) to d(top + m), up to a common factor, by Miller's method. The wanted solution falls like ρ^r,
 * and the other m grow like (1 + ρ)^r. So it takes over when the recursion runs backward from any
 * start far enough out.
 * @param effort Scales the lead-in.
 */
export function recurBackward(
  { m, rho: load }: Model,
  numbers: Arithmetic,
  { top, effort, work }: { top: number; effort: number; work: WorkOptions },
): Binary[] {
  const { bits, one, rho, A } = numbers;
  // The m growing solutions carry powers of r, which a further e^−m outweighs.
  const start = top + m + 1 + Math.ceil(effort * leadInRows(m, load, m));
  const d = new Array<Binary>(start + m + 2).fill({ value: 0n, exponent: 0 });
  d[start] = { value: one, exponent: -bits };
  for (let r = start - 1; r >= 0; r--) {
    reportProgress(work, 1 - r / start);
    const later = combine(laterWeights(numbers, m, r), d.slice(r + 1, r + m + 2));
    const value = (later.value << BigInt(2 * bits)) / (rho * A(m, r, 0));
    d[r] = withBits({ value, exponent: later.exponent - bits }, bits);
    numbers.forget(r + m + 1);
  }
  return d;
}
