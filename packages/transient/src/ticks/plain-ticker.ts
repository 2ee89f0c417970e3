import { Mass, sumsOf } from "../mass";
import { CELLS_PER_ROW, type Ticker, type TickRules, type Uniformised } from "./ticker";

/** A ticker in TypeScript, for where there is no WebAssembly SIMD. */
export function plainTicker(mass: Mass, { chain, absorbs, least, mostItems }: TickRules): Ticker {
  const mixture = new Mass(mass.m);
  let sums = sumsOf(mass, chain.cap);
  const ticker = {
    work: 0,
    step(weight: number) {
      const before = sums;
      if (weight > 0) mixture.add(mass, weight);
      const { cells, full, primary, secondary } = tick(mass, chain, absorbs);
      mass.trim(least, mostItems);
      sums = { full, primary, secondary, lost: mass.cell(mass.m, chain.cap) };
      ticker.work += cells + CELLS_PER_ROW * mass.rows.length;
      return before;
    },
    finish() {
      mixture.dropped = mass.dropped;
      return mixture;
    },
  };
  return ticker;
}

/**
 * Multiplies a law by P, in place. With a the chance of an arrival, u(N) that of a given item
 * leaving, and d(N) that of nothing,
 *
 *     π′(k,r) = d(N) π(k,r) + a π(k−1,r) + u(N+1) [(k+1) π(k+1,r) + (r+1) π(k,r+1)],
 *
 * and an arrival at (m, r) goes to (m, r + 1). Every term is positive.
 * @returns The sums after the tick, and the cells that were worked on.
 */
function tick(mass: Mass, chain: Uniformised, absorbs: boolean) {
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
