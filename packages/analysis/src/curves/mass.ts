// Where a law has its mass, so that a picture of it spends its points there.

import { type DiscreteLaw, type Model, totalLaw } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";

/** A picture leaves out at most this much at each end of a law. */
const UNSHOWN = 4e-4;
/** With no more primary slots than this, all of them are shown. */
const FEW_SLOTS = 30;
/** Rows past the mass are shown up to this one, while the chance of that many items is over the bound. */
export const FEWEST_ROWS = 12;
const VISIBLE_TAIL = 1e-10;
/** While m is under this share of the rows, it is not worth a sweep to find where they end more closely. */
const SMALL_SHARE = 0.25;
const WIDENING = 1.5;

/** The whole numbers from `low` to `high`. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

function itemSpan(model: Model): Span {
  const law = totalLaw(model);
  const high = leastInteger(0, Infinity, (n) => law.logTail(n + 1) <= Math.log(UNSHOWN));
  return { low: leastInteger(0, high, (n) => law.logCumulative(n) > Math.log(UNSHOWN)), high };
}

/** The values of N₁ that hold its mass, and the likeliest. Without its law, N₁ ≤ N has to serve. */
export function primarySpan(model: Model, law?: DiscreteLaw): Span & { readonly mode: number } {
  const { m } = model;
  const high = m <= FEW_SLOTS ? m : Math.min(m, Math.max(FEWEST_ROWS, itemSpan(model).high));
  if (!law) return { low: 0, high, mode: Math.min(high, totalLaw(model).mode) };
  let [low, mode, below, most] = [0, 0, 0, 0];
  for (let k = 0; k <= high; k++) {
    const chance = law.probability(k);
    if (below <= UNSHOWN) low = k;
    if (chance > most) [mode, most] = [k, chance];
    below += chance;
  }
  const nearZero = m <= FEW_SLOTS || low < SMALL_SHARE * high;
  return { low: nearZero ? 0 : Math.min(low, high - FEWEST_ROWS), high, mode };
}

/** The values of N₂ that hold its mass. They lie between those of N − m and those of N. */
export function secondarySpan(model: Model, law?: DiscreteLaw): Span {
  const { m, secondarySlots: cap = Infinity } = model;
  const items = itemSpan(model);
  const least = Math.max(0, items.low - m);
  const most = Math.min(cap, items.high);
  const total = totalLaw(model);
  const visible = leastInteger(
    0,
    FEWEST_ROWS,
    (r) => total.logTail(m + r + 1) < Math.log(VISIBLE_TAIL),
  );
  let high = Math.max(least, items.high - m);
  if (m < SMALL_SHARE * (most - least)) high = most;
  while (high < most && visible > 0 && law && law.exceedance(high) > UNSHOWN)
    high = Math.min(most, Math.ceil(least + WIDENING * (high - least) + FEWEST_ROWS / 2));
  high = Math.min(cap, Math.max(high, visible));
  return {
    low: least < SMALL_SHARE * high ? 0 : Math.max(0, Math.min(least, high - FEWEST_ROWS)),
    high,
  };
}

/** The values at which a law peaks, found between the neighbours of each of its higher samples. */
export function peaksAmong(values: readonly number[], chance: (n: number) => number): number[] {
  const chances = values.map((n) => chance(n));
  const most = Math.max(...chances);
  return values.flatMap((n, i) => {
    const [before = 0, after = 0] = [chances[i - 1], chances[i + 1]];
    if (chances[i] < Math.max(before, after, most / 2)) return [];
    const falls = (each: number) => chance(each + 1) <= chance(each);
    return [leastInteger(values[i - 1] ?? n, values[i + 1] ?? n, falls)];
  });
}
