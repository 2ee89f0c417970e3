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
import { type Scaled, scaled, scaledQuotient, scaledSum, scaledValue } from "@firstfit/numerics";

/** No second sweep checks this one, so its lead-in forgets this much more for each of √m holes. */
const SPARE_DECAY_PER_HOLE = 5;

/** A positive function of ρ at ρ = 1: its value, and the derivative of its logarithm. */
export interface Sloped {
  readonly value: Scaled;
  readonly slope: number;
}

const ZERO: Sloped = { value: scaled(0), slope: 0 };
const ONE: Sloped = { value: scaled(1), slope: 0 };

/** x times a factor whose logarithm has the given slope. */
function times({ value, slope }: Sloped, factor: number, factorSlope: number): Sloped {
  return { value: scaled(value.mantissa * factor, value.exponent), slope: slope + factorSlope };
}

const timesRho = (x: Sloped) => times(x, 1, 1);

function plus(a: Sloped, b: Sloped): Sloped {
  const value = scaledSum(a.value, b.value);
  if (value.mantissa === 0) return ZERO;
  return {
    value,
    slope: a.slope + (b.slope - a.slope) * scaledValue(scaledQuotient(b.value, value)),
  };
}

/**
 * Row r from row r + 1, in place. With t[k] = (r+1)/(k+r+1) x(k,r+1), and from g[0] = min(r, 1):
 *
 *     D[k] = ρ + g[k],   g[k+1] = (r + (k+1) g[k]/D[k]) / (k+r+1),
 *     carried[k] = ρ (t[k] + carried[k−1]) / D[k],
 *     x(m,r) = Σ t[k],   x(k,r) = carried[k] + (k+1)/(k+r+1) x(k+1,r)/D[k].
 */
function descend(x: Sloped[], r: number): void {
  const m = x.length - 1;
  const pivots: [pivot: number, slope: number][] = [];
  let [g, gDerivative] = [Math.min(r, 1), 0];
  let carried = ZERO;
  let flowDown = ZERO;
  for (let k = 0; k <= m; k++) {
    const t = times(x[k], (r + 1) / (k + r + 1), 0);
    const pivot = 1 + g;
    const slope = (1 + gDerivative) / pivot;
    flowDown = plus(flowDown, t);
    carried = times(plus(t, carried), 1 / pivot, 1 - slope);
    x[k] = carried;
    pivots[k] = [pivot, slope];
    gDerivative = ((k + 1) * (gDerivative - g * slope)) / pivot / (k + r + 1);
    g = (r + ((k + 1) * g) / pivot) / (k + r + 1);
  }
  x[m] = flowDown;
  for (let k = m - 1; k >= 0; k--) {
    const [pivot, slope] = pivots[k];
    x[k] = plus(x[k], times(x[k + 1], (k + 1) / (k + r + 1) / pivot, -slope));
  }
}

/** x(k,r) at ρ = 1 for rows `bottom` to `top`, as rows[r − bottom][k]. */
export function limitRows(m: number, bottom: number, top: number, work: WorkOptions): Sloped[][] {
  const start = top + m + Math.ceil(leadInRows(m, 1, SPARE_DECAY_PER_HOLE * Math.sqrt(m)));
  const x = new Array<Sloped>(m + 1).fill(ZERO).fill(ONE, m);
  const rows: Sloped[][] = [];
  let line = ZERO;
  for (let r = start; r >= bottom; r--) {
    reportProgress(work, (start - r) / (start - bottom));
    descend(x, r);
    // (2.10) sets the scale: Σ_j ρ^j x(m−j, top+j) = ρ^m.
    if (r >= top && r <= top + m) line = plus(timesRho(line), x[m + top - r]);
    if (r > top) continue;
    rows[r - bottom] = x.map(({ value, slope }) => ({
      value: scaledQuotient(value, line.value),
      slope: m + slope - line.slope,
    }));
  }
  // π(0,0) is ε exactly.
  if (bottom === 0) rows[0][0] = ONE;
  return rows;
}
