import {
  type Chance,
  type DiscreteLaw,
  discreteLaw,
  limits,
  type Model,
  type WorkOptions,
} from "@firstfit/model";
import {
  memoized,
  type Scaled,
  scaled,
  scaledLog,
  scaledSum,
  scaledValue,
} from "@firstfit/numerics";
import { cutOffForRows } from "./cut-off";
import { isClear } from "./deep";
import type { Ladders } from "./ladders";
import { depthForCells } from "./rows/band";
import { checkRowsWork } from "./rows/work";
import { columnMasses } from "./sums/columns";
import { checkSpan, type Stretch, stretch } from "./sums/stretch";
import { sumOf } from "./sums/totals";

/** The masses of at least this many rows are kept, and more in twofold steps. */
const FEWEST_ROWS = 64;

/** The law of N₁ over time, for ρ > 0. With bursts, arrivals see another. */
export function primaryLaw(model: Model, work: WorkOptions): Required<DiscreteLaw> {
  const { m } = model;
  const columns = memoized((deep: boolean) => {
    const { top } = cutOffForRows(model, 0, 1, deep);
    const plan = { ...work, top, depth: depthForCells(deep) };
    checkRowsWork(model, plan);
    return columnMasses(model, plan);
  });
  const sum = (from: number, to: number, deep: boolean) => sumOf(columns(deep).slice(from, to + 1));
  function between(from: number, to: number): Chance {
    const banded = sum(from, to, false);
    // What the band drops is small beside column m, but may be all of one far under it.
    const isDeep = () => to < m && !isClear(banded, sum(m, m, false));
    return { value: scaledValue(banded), log: () => scaledLog(sum(from, to, isDeep())) };
  }
  return discreteLaw(
    {
      at: (k) => between(k, k),
      above: (k) => between(k + 1, m),
      upTo: (k) => between(0, k),
      bracket: () => [0, m],
    },
    "k",
  );
}

/** The law of N₂, for ρ > 0. */
export function secondaryLaw(model: Model, ladders: Ladders): Required<DiscreteLaw> {
  const { secondarySlots: cap = Infinity } = model;
  const kept = new Map<boolean, { rows: Stretch; sums: Scaled[] }>();
  function upTo(r: number, deep = false) {
    let known = kept.get(deep);
    if (!known || r > known.rows.last) {
      checkSpan(model, { first: 0, last: r, cells: false });
      const ladder = ladders.to(r, 1, deep);
      const last = Math.min(ladder.reach, Math.max(FEWEST_ROWS, r, 2 * (known?.rows.last ?? 0)));
      const rows = stretch(ladder, { first: 0, last, cells: false });
      known = { rows, sums: [rows.rowMass(0)] };
      kept.set(deep, known);
    }
    return known;
  }
  function cumulative(r: number, deep: boolean): Scaled {
    const { rows, sums } = upTo(r, deep);
    for (let j = sums.length; j <= r; j++) sums[j] = scaledSum(sums[j - 1], rows.rowMass(j));
    return sums[r];
  }
  /** A mass in the rows up to r. */
  function under(r: number, mass: (deep: boolean) => Scaled): Chance {
    const banded = mass(false);
    const log = () => scaledLog(isClear(banded, upTo(r).rows.massFrom(r)) ? banded : mass(true));
    return { value: scaledValue(banded), log };
  }
  const exactly = (mass: Scaled): Chance => ({
    value: scaledValue(mass),
    log: () => scaledLog(mass),
  });
  return discreteLaw(
    {
      at: (r) => (r > cap ? exactly(scaled(0)) : under(r, (deep) => upTo(r, deep).rows.rowMass(r))),
      above: (r) => exactly(r >= cap ? scaled(0) : upTo(r + 1).rows.massFrom(r + 1)),
      upTo: (r) => under(r, (deep) => cumulative(r, deep)),
    },
    "r",
    limits.maxR,
  );
}
