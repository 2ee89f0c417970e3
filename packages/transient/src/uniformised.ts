import { type Model, speedCurve } from "@firstfit/model";
import type { Mass } from "./mass";

/** The chain at one load, watched at the ticks of a Poisson clock that is faster than any state is left. */
export interface Uniformised {
  /** Θ, the clock's rate in units of μ. */
  readonly clockRate: number;
  /** The chance of an arrival at a tick. */
  readonly arrival: number;
  /** At N − `fewestItems`: the chance that a given one of N items leaves at a tick, and that nothing happens. */
  readonly leaving: Float64Array;
  readonly staying: Float64Array;
  readonly fewestItems: number;
  readonly cap: number;
}

/** Sums over the states after a tick. */
export interface TickSums {
  full: number;
  primary: number;
  secondary: number;
  /** The cells that were worked on. */
  cells: number;
}

/** P = I + (rates)/Θ, with Θ = ρ + `mostBusy`, for the states with N from `fewestItems` to `mostItems`. */
export function uniformise(
  model: Model,
  rho: number,
  mostBusy: number,
  fewestItems: number,
  mostItems: number,
): Uniformised {
  const clockRate = rho + mostBusy;
  const { at } = speedCurve(model);
  const byItems = (chance: (items: number, busy: number) => number) =>
    new Float64Array(mostItems - fewestItems + 1).map((_, i) =>
      chance(fewestItems + i, Math.min(at(fewestItems + i), mostBusy)),
    );
  return {
    clockRate,
    arrival: rho / clockRate,
    leaving: byItems((items, busy) => busy / Math.max(1, items) / clockRate),
    staying: byItems((_, busy) => (mostBusy - busy) / clockRate),
    fewestItems,
    cap: model.secondarySlots ?? Infinity,
  };
}

/**
 * Multiplies a law by P, in place. With a the chance of an arrival, u(N) that of a given item
 * leaving, and d(N) that of nothing,
 *
 *     π′(k,r) = d(N) π(k,r) + a π(k−1,r) + u(N+1) [(k+1) π(k+1,r) + (r+1) π(k,r+1)],
 *
 * and an arrival at (m, r) goes to (m, r + 1). Every term is positive.
 * @param absorbs Takes those arrivals out instead, so that what is left has seen no overflow.
 */
export function tick(mass: Mass, chain: Uniformised, absorbs: boolean): TickSums {
  const { m, rows } = mass;
  const { arrival, leaving, staying, fewestItems, cap } = chain;
  const sums = { full: 0, primary: 0, secondary: 0, cells: 0 };
  if (rows.length === 0) return sums;
  if (mass.first > 0) mass.row(mass.first - 1);
  const top = mass.last;
  const climbs = !absorbs && top < cap && rows[rows.length - 1].high === m;
  // One empty row stands above the highest that is worked on.
  mass.row(top + (climbs ? 2 : 1));

  let climbing = 0;
  for (let i = 0; i < rows.length - 1; i++) {
    const row = rows[i];
    const above = rows[i + 1];
    const r = mass.first + i;
    const { cells } = row;
    const upper = above.cells;
    const overflowing = absorbs ? 0 : arrival * cells[m];
    const intoCorner = climbing + (r === cap ? overflowing : 0);
    climbing = overflowing;
    const isEmpty = row.high < 0;
    const low = Math.max(
      0,
      Math.min(isEmpty ? m + 1 : row.low - 1, above.low, intoCorner > 0 ? m : m + 1),
    );
    const high =
      intoCorner > 0 ? m : Math.min(m, Math.max(isEmpty ? -1 : row.high + 1, above.high));
    if (low > high) continue;

    let left = 0;
    let here = cells[low];
    let total = 0;
    let primary = 0;
    for (let k = low | 0, n = (low + r - fewestItems) | 0; k <= high; k++, n++) {
      const right = cells[k + 1];
      const value =
        staying[n] * here +
        arrival * left +
        leaving[n + 1] * ((k + 1) * right + (r + 1) * upper[k]);
      cells[k] = value;
      total += value;
      primary += k * value;
      left = here;
      here = right;
    }
    cells[m] += intoCorner;
    row.low = low;
    row.high = high;
    sums.full += cells[m];
    sums.primary += primary + m * intoCorner;
    sums.secondary += r * (total + intoCorner);
    sums.cells += high - low + 1;
  }
  return sums;
}

/** The same sums, of a law as it stands. */
export function sumsOf({ m, rows, first }: Mass): TickSums {
  const sums = { full: 0, primary: 0, secondary: 0, cells: 0 };
  rows.forEach(({ cells, low, high }, i) => {
    sums.full += cells[m];
    for (let k = low; k <= high; k++) {
      sums.primary += k * cells[k];
      sums.secondary += (first + i) * cells[k];
    }
  });
  return sums;
}
