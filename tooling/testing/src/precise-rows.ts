import Decimal from "decimal.js";

/** Numbers of 40 digits. */
export const Precise = Decimal.clone({ defaults: true, precision: 40 });

/** A model as its user gave it, so that no rounding by the code under test gets in. */
export interface GivenModel {
  readonly m: number;
  readonly processors?: number;
  readonly rho?: number;
  readonly epsilon?: number;
  readonly arrivalRate?: number;
  readonly serviceRate?: number;
  readonly meanService?: number;
}

const precise = (x = 0) => new Precise(x.toPrecision(60));

/** ρ in 40 digits. */
export function preciseLoad(given: Omit<GivenModel, "m">): Decimal {
  const { rho, epsilon, arrivalRate, serviceRate, meanService, processors = 1 } = given;
  if (meanService !== undefined) return precise(arrivalRate).times(precise(meanService));
  if (serviceRate !== undefined) return precise(arrivalRate).div(precise(serviceRate));
  return epsilon === undefined
    ? precise(rho)
    : precise(1).minus(precise(epsilon)).times(processors);
}

/** |value / exact − 1|. */
export function preciseError(value: number, exact: Decimal): number {
  return precise(value).div(exact).minus(1).abs().toNumber();
}

/** The same for the value whose logarithm is given. */
export function preciseLogError(log: number, exact: Decimal): number {
  return Math.abs(Math.expm1(precise(log).minus(exact.ln()).toNumber()));
}

/**
 * Rows 0 to `rMax` in 40 digits, by the plain sweep from a very long lead-in. It takes its scale
 * from π(0,0), and shares no code with any solver.
 */
export function preciseRows(given: GivenModel, rMax: number): Decimal[][] {
  const { m, processors = 1 } = given;
  const rho = preciseLoad(given);
  const load = rho.toNumber();
  const speed = (n: number) => new Precise(Math.min(n, processors)).div(n);
  const rows: Decimal[][] = [];
  let x = Array.from({ length: m + 1 }, (_, k) => new Precise(k === m ? 1 : 0));
  for (let r = rMax + 200 + 6 * m + Math.ceil(3 * load); r >= 0; r--) {
    const inflow = x.map((cell, k) => cell.times(speed(k + r + 1)).times(r + 1));
    const [pivots, sides]: Decimal[][] = [[], []];
    for (let k = 0, g = new Precise(Math.min(r, processors)); k < m; k++) {
      pivots[k] = rho.plus(g);
      sides[k] = k === 0 ? inflow[0] : inflow[k].plus(rho.times(sides[k - 1]).div(pivots[k - 1]));
      g = g
        .times(k + 1)
        .div(pivots[k])
        .plus(r)
        .times(speed(k + r + 1));
    }
    x = [];
    x[m] = inflow.reduce((a, b) => a.plus(b)).div(rho);
    for (let k = m - 1; k >= 0; k--)
      x[k] = sides[k].plus(x[k + 1].times(speed(k + r + 1)).times(k + 1)).div(pivots[k]);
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
