// The terms of π = ε (Q⁰ + εQ¹ + …), for any m. Write x(k,r) = π(k,r)/(ε ρ^r), as the lattice's
// sweep does. That sweep still runs at ρ = 1, where it solves Sohn–Knessl (6.17) with its boundary
// (6.19):
//
//     2Q⁰(k,r) − Q⁰(k−1,r) = (k+1)/(k+r+1) Q⁰(k+1,r) + (r+1)/(k+r+1) Q⁰(k,r+1),
//     2Q⁰(m,r) − Q⁰(m−1,r) − Q⁰(m,r−1) = (r+1)/(m+r+1) Q⁰(m,r+1).
//
// Each number carries its slope, d log x/dρ, through the sweep. That solves (6.18), the derivative
// of (6.17), and gives
//
//     Q⁰ = x,   Q¹ = −d(ρ^r x)/dρ = −x (r + slope).
import { leadInRows, reportProgress, type WorkOptions } from "@firstfit/model";
import { type Scaled, scaled, scaledQuotient } from "@firstfit/numerics";
import { SlopedSum } from "./sloped-sum";

/** No second sweep checks this one, so its lead-in forgets this much more for each of √m holes. */
const SPARE_DECAY_PER_HOLE = 5;

/** A positive function of ρ at ρ = 1: its value, and the derivative of its logarithm. */
export interface Sloped {
  readonly value: Scaled;
  readonly slope: number;
}

export type LimitCells = (k: number, r: number) => Sloped;

/**
 * Row r from row r + 1, in place. With t[k] = (r+1)/(k+r+1) x(k,r+1), and from g[0] = min(r, 1):
 *
 *     D[k] = ρ + g[k],   g[k+1] = (r + (k+1) g[k]/D[k]) / (k+r+1),
 *     carried[k] = ρ (t[k] + carried[k−1]) / D[k],
 *     x(m,r) = Σ t[k],   x(k,r) = carried[k] + (k+1)/(k+r+1) x(k+1,r)/D[k].
 */
function descend(x: readonly SlopedSum[], r: number, pivots: Float64Array): void {
  const m = x.length - 1;
  let g = Math.min(r, 1);
  let gDerivative = 0;
  const flowDown = new SlopedSum();
  for (let k = 0; k <= m; k++) {
    const speed = 1 / (k + r + 1);
    const inverse = 1 / (1 + g);
    const slope = (1 + gDerivative) * inverse;
    // x[k] becomes t[k], and then carried[k].
    x[k].multiply((r + 1) * speed, 0);
    flowDown.add(x[k], 1, 0);
    if (k > 0) x[k].add(x[k - 1], 1, 0);
    x[k].multiply(inverse, 1 - slope);
    pivots[2 * k] = (k + 1) * speed * inverse;
    pivots[2 * k + 1] = slope;
    gDerivative = pivots[2 * k] * (gDerivative - g * slope);
    g = r * speed + pivots[2 * k] * g;
  }
  x[m].multiply(0, 0);
  x[m].add(flowDown, 1, 0);
  for (let k = m - 1; k >= 0; k--) x[k].add(x[k + 1], pivots[2 * k], -pivots[2 * k + 1]);
}

/** x(k,r) at ρ = 1 for rows `bottom` to `top`. */
export function limitRows(m: number, bottom: number, top: number, work: WorkOptions): LimitCells {
  const start = top + m + Math.ceil(leadInRows(m, 1, SPARE_DECAY_PER_HOLE * Math.sqrt(m)));
  const x = Array.from({ length: m + 1 }, (_, k) => new SlopedSum(Number(k === m)));
  // For each k, the factor (k+1)/(k+r+1)/D[k] and the slope of D[k].
  const pivots = new Float64Array(2 * (m + 1));
  const at = (k: number, r: number) => (r - bottom) * (m + 1) + k;
  const [mantissas, exponents, slopes] = [0, 0, 0].map(() => new Float64Array(at(0, top + 1)));
  const line = new SlopedSum();
  for (let r = start; r >= bottom; r--) {
    reportProgress(work, (start - r) / (start - bottom));
    descend(x, r, pivots);
    // (2.10) sets the scale: Σ_j ρ^j x(m−j, top+j) = ρ^m.
    if (r >= top && r <= top + m) {
      line.multiply(1, 1);
      line.add(x[m + top - r], 1, 0);
    }
    for (let k = 0; r <= top && k <= m; k++) {
      mantissas[at(k, r)] = x[k].mantissa;
      exponents[at(k, r)] = x[k].exponent;
      slopes[at(k, r)] = x[k].slope;
    }
  }
  const scale = scaled(line.mantissa, line.exponent);
  return (k, r) => {
    // π(0,0) is ε exactly.
    if (k + r === 0) return { value: scaled(1), slope: 0 };
    const i = at(k, r);
    const value = scaledQuotient(scaled(mantissas[i], exponents[i]), scale);
    return { value, slope: m + slopes[i] - line.slope };
  };
}
