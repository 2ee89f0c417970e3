import { reportProgress, type WorkOptions } from "@firstfit/model";
import { type Scaled, scaled, scaledQuotient, scaledSum, scaledValue } from "@firstfit/numerics";

/** A positive function of ρ at ρ = 1: its value, and the derivative of its logarithm. */
export interface Sloped {
  readonly value: Scaled;
  readonly slope: number;
}

const ZERO: Sloped = { value: scaled(0), slope: 0 };

/** x times a factor whose logarithm has the given slope. */
function times({ value, slope }: Sloped, factor: number, factorSlope: number): Sloped {
  return { value: scaled(value.mantissa * factor, value.exponent), slope: slope + factorSlope };
}

function plus(a: Sloped, b: Sloped): Sloped {
  const value = scaledSum(a.value, b.value);
  if (value.mantissa === 0) return ZERO;
  return {
    value,
    slope: a.slope + (b.slope - a.slope) * scaledValue(scaledQuotient(b.value, value)),
  };
}

/** Row r from row r + 1, in place: the lattice sweep at ρ = 1, carrying its derivative. */
function descend(x: Sloped[], r: number): void {
  const m = x.length - 1;
  const pivots: [pivot: number, slope: number][] = [];
  let [g, gSlope] = [r > 0 ? 1 : 0, 0];
  let carried = ZERO;
  let flow = ZERO;
  for (let k = 0; k <= m; k++) {
    const t = times(x[k], (r + 1) / (k + r + 1), 0);
    const pivot = 1 + g;
    const slope = (1 + gSlope) / pivot;
    flow = plus(flow, t);
    carried = times(plus(t, carried), 1 / pivot, 1 - slope);
    x[k] = carried;
    pivots[k] = [pivot, slope];
    gSlope = ((k + 1) * (gSlope - g * slope)) / pivot / (k + r + 1);
    g = (r + ((k + 1) * g) / pivot) / (k + r + 1);
  }
  x[m] = flow;
  for (let k = m - 1; k >= 0; k--) {
    const [pivot, slope] = pivots[k];
    x[k] = plus(x[k], times(x[k + 1], (k + 1) / (k + r + 1) / pivot, -slope));
  }
}

/** π(k,r)/(ε ρ^r) at ρ = 1 for rows `bottom` to `top`, as rows[r − bottom][k]. */
export function limitRows(m: number, bottom: number, top: number, work: WorkOptions): Sloped[][] {
  const start = top + m + Math.ceil((45 + 20 * Math.sqrt(m)) / Math.LN2);
  const x = new Array<Sloped>(m + 1).fill(ZERO).fill({ value: scaled(1), slope: 0 }, m);
  const rows: Sloped[][] = [];
  let line = ZERO;
  for (let r = start; r >= bottom; r--) {
    reportProgress(work, (start - r) / (start - bottom));
    descend(x, r);
    // The line k + r = m + top holds ε ρ^(m+top), which sets the scale.
    if (r >= top && r <= top + m) line = plus(times(line, 1, 1), x[m + top - r]);
    if (r > top) continue;
    rows[r - bottom] = x.map(({ value, slope }) => ({
      value: scaledQuotient(value, line.value),
      slope: m + slope - line.slope,
    }));
  }
  if (bottom === 0) rows[0][0] = { value: scaled(1), slope: 0 };
  return rows;
}
