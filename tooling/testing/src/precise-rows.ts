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
  /** In mean service times. */
  readonly meanDelay?: number;
  readonly speeds?: readonly number[];
}

const precise = (x = 0) => new Precise(x.toPrecision(60));

/** ρ in 40 digits. */
export function preciseLoad(given: Omit<GivenModel, "m">): Decimal {
  const { rho, epsilon, arrivalRate, serviceRate, meanService, speeds, processors = 1 } = given;
  if (meanService !== undefined) return precise(arrivalRate).times(precise(meanService));
  if (serviceRate !== undefined) return precise(arrivalRate).div(precise(serviceRate));
  return epsilon === undefined
    ? precise(rho)
    : precise(1)
        .minus(precise(epsilon))
        .times(precise(speeds?.at(-1) ?? processors));
}

/** |value / exact − 1|. */
export function preciseError(value: number, exact: Decimal): number {
  return precise(value).div(exact).minus(1).abs().toNumber();
}

/** The same for the value whose logarithm is given. */
export function preciseLogError(log: number, exact: Decimal): number {
  return Math.abs(Math.expm1(precise(log).minus(exact.ln()).toNumber()));
}

/** s(0) to s(`most`) in 40 digits. With a delay z it is G(n−1)/G(n), where G convolves zⁿ/n! with the processors' own weights. */
export function preciseSpeeds(given: Omit<GivenModel, "m">, most: number): Decimal[] {
  const { speeds, meanDelay, processors: c = 1 } = given;
  const counts = Array.from({ length: most + 1 }, (_, n) => n);
  if (speeds) return counts.map((n) => precise(speeds[Math.min(n, speeds.length) - 1]));
  if (!meanDelay || c > most)
    return counts.map((n) => precise(Math.min(n, c)).div(precise(meanDelay).plus(1)));
  const [away, served, sums] = [[precise(1)], [precise(1)], [precise(1)]];
  // The terms with c or more items at the processors are geometric, so they are carried along.
  let queued = precise(0);
  for (let n = 1; n <= most; n++) {
    away[n] = away[n - 1].times(precise(meanDelay)).div(n);
    if (n <= c) served[n] = served[n - 1].div(n);
    if (n >= c) queued = queued.div(c).plus(away[n - c].times(served[c]));
    sums[n] = Precise.sum(queued, ...served.slice(0, c).map((each, j) => each.times(away[n - j])));
  }
  return counts.map((n) => (n === 0 ? precise(0) : sums[n - 1].div(sums[n])));
}

/** 1/P(N = 0). A delay multiplies that of the processors alone by e^(ρz). */
function preciseTotal(given: GivenModel): Decimal {
  const { speeds, meanDelay, processors = 1 } = given;
  const rho = preciseLoad(given);
  const away = rho.times(precise(meanDelay)).exp();
  if (processors === Infinity) return away.times(rho.exp());
  let [total, term, speed] = [precise(0), precise(1), precise(0)];
  for (let n = 1; n <= (speeds?.length ?? processors); n++) {
    speed = precise(speeds?.[n - 1] ?? n);
    [total, term] = [total.plus(term), term.times(rho).div(speed)];
  }
  return away.times(total.plus(term.times(speed).div(speed.minus(rho))));
}

/**
 * Rows 0 to `rMax` in 40 digits, by the plain sweep from a very long lead-in. It takes its scale
 * from π(0,0), and shares no code with any solver.
 */
export function preciseRows(given: GivenModel, rMax: number): Decimal[][] {
  const { m, meanDelay = 0, speeds } = given;
  const rho = preciseLoad(given);
  const items = speeds?.length ?? rho.toNumber() * (1 + meanDelay);
  const top = rMax + 200 + 6 * m + Math.ceil(3 * items);
  const totals = preciseSpeeds(given, m + top + 1);
  const each = totals.map((total, n) => total.div(n));
  const speed = (n: number) => each[n];
  const rows: Decimal[][] = [];
  let x = Array.from({ length: m + 1 }, (_, k) => new Precise(k === m ? 1 : 0));
  for (let r = top; r >= 0; r--) {
    const inflow = x.map((cell, k) => cell.times(speed(k + r + 1)).times(r + 1));
    const [pivots, sides]: Decimal[][] = [[], []];
    for (let k = 0, g = totals[r]; k < m; k++) {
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

  const scale = preciseTotal(given).times(rows[0][0]);
  return rows.map((row) => row.map((cell) => cell.div(scale)));
}
