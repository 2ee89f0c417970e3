import type { Model } from "@firstfit/model";
import Decimal from "decimal.js";

const Precise = Decimal.clone({ precision: 40 });

/**
 * Rows 0 to `rMax` in 40 digits, by the plain sweep from a very long lead-in. It takes its scale
 * from π(0,0), and shares no code with any solver.
 */
export function preciseRows({ m, rho: load, processors }: Model, rMax: number): Decimal[][] {
  const rho = new Precise(load.toPrecision(40));
  const share = (n: number) => new Precise(Math.min(n, processors)).div(n);
  const rows: Decimal[][] = [];
  let x = Array.from({ length: m + 1 }, (_, k) => new Precise(k === m ? 1 : 0));
  for (let r = rMax + 200 + 6 * m + Math.ceil(3 * load); r >= 0; r--) {
    const inflow = x.map((cell, k) => cell.times(share(k + r + 1)).times(r + 1));
    const [pivots, sides]: Decimal[][] = [[], []];
    for (let k = 0, g = new Precise(Math.min(r, processors)); k < m; k++) {
      pivots[k] = rho.plus(g);
      sides[k] = k === 0 ? inflow[0] : inflow[k].plus(rho.times(sides[k - 1]).div(pivots[k - 1]));
      g = g
        .times(k + 1)
        .div(pivots[k])
        .plus(r)
        .times(share(k + r + 1));
    }
    x = [];
    x[m] = inflow.reduce((a, b) => a.plus(b)).div(rho);
    for (let k = m - 1; k >= 0; k--)
      x[k] = sides[k].plus(x[k + 1].times(share(k + r + 1)).times(k + 1)).div(pivots[k]);
    if (r <= rMax) rows[r] = x;
  }

  let total = new Precise(processors === Infinity ? rho.exp() : 0);
  for (
    let n = 0, term = new Precise(1);
    n <= processors && processors < Infinity;
    term = term.times(rho).div(++n)
  ) {
    total = total.plus(
      n < processors ? term : term.times(processors).div(rho.neg().plus(processors)),
    );
  }
  const scale = total.times(rows[0][0]);
  return rows.map((row) => row.map((cell) => cell.div(scale)));
}
