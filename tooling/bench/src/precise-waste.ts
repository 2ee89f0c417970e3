import { type GivenModel, Precise, preciseLoad } from "@firstfit/testing";
import type Decimal from "decimal.js";

/**
 * P(W > L) for each L, from every M up to `lastSlots`, with no band and no interpolation. It shares
 * no code with any solver. Its sweeps are in doubles and subtract nothing, so it is good to about 1e-14.
 */
export function preciseWaste(load: Omit<GivenModel, "m">, lastSlots: number): Decimal[] {
  const { processors = 1 } = load;
  const rho = preciseLoad(load);
  const weights = [new Precise(1)];
  for (let n = 1; n <= 3 * lastSlots; n++)
    weights[n] = weights[n - 1].times(rho).div(Math.min(n, processors));
  const total = Precise.sum(...weights);
  const exceedances = Array.from({ length: lastSlots }, () => new Precise(0));
  for (let m = 1; m <= lastSlots; m++) {
    const row = rowOne(m, rho.toNumber(), processors);
    const unit = weights[m + 1].div(total);
    let [flow, delta] = [0, 0];
    for (let k = 1; k <= m; k++) {
      flow += (Math.min(k, processors) / k) * row[k - 1];
      delta = (rho.toNumber() * delta + flow) / Math.min(k, processors);
      exceedances[m - k] = exceedances[m - k].plus(unit.times(delta));
    }
  }
  return exceedances;
}

/** π(k,1) over P(N = m + 1), by the plain sweep from a very long lead-in. */
function rowOne(m: number, rho: number, processors: number): number[] {
  const speed = (n: number) => Math.min(n, processors) / n;
  let x = Array.from({ length: m + 1 }, (_, k) => Number(k === m));
  let line = 0;
  for (let r = 400 + 3 * m; r >= 1; r--) {
    const inflow = x.map((cell, k) => cell * speed(k + r + 1) * (r + 1));
    const [pivots, sides]: number[][] = [[], []];
    for (let k = 0, g = Math.min(r, processors); k < m; k++) {
      pivots[k] = rho + g;
      sides[k] = k === 0 ? inflow[0] : inflow[k] + (rho * sides[k - 1]) / pivots[k - 1];
      g = ((g * (k + 1)) / pivots[k] + r) * speed(k + r + 1);
    }
    x[m] = inflow.reduce((a, b) => a + b) / rho;
    for (let k = m - 1; k >= 0; k--)
      x[k] = (sides[k] + x[k + 1] * speed(k + r + 1) * (k + 1)) / pivots[k];
    const scale = x[m];
    x = x.map((cell) => cell / scale);
    line = line / scale + (x[m + 1 - r] ?? 0);
  }
  return x.map((cell) => cell / line);
}
