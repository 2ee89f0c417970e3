import {
  arrivalPhases,
  type Chance,
  type DiscreteLaw,
  discreteLaw,
  limits,
  type Model,
  SMALLEST_NORMAL,
  type WorkOptions,
} from "@firstfit/model";
import {
  memoized,
  type Scaled,
  scaled,
  scaledLog,
  scaledProduct,
  scaledSum,
  scaledValue,
  timesPowerOfTwo,
} from "@firstfit/numerics";
import { cutOffForRows } from "./cut-off";
import { type Stretch, stretch } from "./sums/stretch";
import { sumOf, totals } from "./sums/totals";
import { dot, rescale, timesColumn, writeTimes } from "./sums/vectors";

/** The masses of this many rows cost little beside the sweep, and more are kept in fourfold steps. */
const FEWEST_ROWS = 1024;
const ROWS_GROWTH = 4;

const chance = (value: Scaled): Chance => ({
  value: scaledValue(value),
  log: () => scaledLog(value),
});

/** The mass in each column k. Each is carried down the sweep as S ← T (Z[k]·1 + S), with its own exponent. */
function columnMasses(model: Model, work: WorkOptions, deep: boolean): Scaled[] {
  const p = arrivalPhases(model).count;
  const sums = Array.from({ length: model.m + 1 }, () => ({
    values: new Float64Array(p),
    exponent: -Infinity,
  }));
  const times = new Float64Array(p);
  const { top } = cutOffForRows(model, 0, 1, deep);
  const { scale, shares, rowZero } = totals(model, { ...work, top, deep }, (_, row) => {
    sums.forEach((sum, k) => {
      writeTimes(row, k, times);
      const own = row.exponents[k] + rescale(times);
      const exponent = Math.max(own, sum.exponent);
      for (let j = 0; j < p; j++) {
        times[j] =
          timesPowerOfTwo(times[j], own - exponent) +
          (sum.values[j] && timesPowerOfTwo(sum.values[j], sum.exponent - exponent));
      }
      timesColumn(row.T, times, sum.values);
      sum.exponent = exponent + rescale(sum.values);
    });
  });
  return sums.map(({ values, exponent }, k) =>
    top === 0
      ? rowZero[k]
      : scaledSum(rowZero[k], scaledProduct(scale, scaled(dot(shares, values), exponent))),
  );
}

/** The law of N₁ over time, for ρ > 0. With bursts, arrivals see another. */
export function primaryLaw(model: Model, work: WorkOptions): Required<DiscreteLaw> {
  const columns = memoized((deep: boolean) => columnMasses(model, work, deep));
  const sum = (from: number, to: number, deep: boolean) => sumOf(columns(deep).slice(from, to + 1));
  function between(from: number, to: number): Chance {
    const value = scaledValue(sum(from, to, false));
    // Column m is never near the kernel's floor, but one far under it may be.
    return { value, log: () => scaledLog(sum(from, to, value < SMALLEST_NORMAL && to < model.m)) };
  }
  return discreteLaw(
    {
      at: (k) => between(k, k),
      above: (k) => between(k + 1, model.m),
      upTo: (k) => between(0, k),
      bracket: () => [0, model.m],
    },
    "k",
  );
}

/** The law of N₂, for ρ > 0. */
export function secondaryLaw(model: Model, work: WorkOptions): Required<DiscreteLaw> {
  const { secondarySlots: cap = Infinity } = model;
  let known: { rows: Stretch; sums: Scaled[] } | undefined;
  function upTo(r: number) {
    if (!known || r > known.rows.last) {
      const last = Math.min(cap, Math.max(FEWEST_ROWS, r, ROWS_GROWTH * (known?.rows.last ?? 0)));
      const rows = stretch(
        model,
        { ...work, ...cutOffForRows(model, last) },
        { first: 0, last, cells: false },
      );
      known = { rows, sums: [rows.totals.measures.noSecondaryProbability] };
    }
    return known;
  }
  function cumulative(r: number): Scaled {
    const { rows, sums } = upTo(r);
    for (let j = sums.length; j <= r; j++) sums[j] = scaledSum(sums[j - 1], rows.rowMass(j));
    return sums[r];
  }
  return discreteLaw(
    {
      at: (r) => chance(r > cap ? scaled(0) : r === 0 ? cumulative(0) : upTo(r).rows.rowMass(r)),
      above: (r) => chance(r >= cap ? scaled(0) : upTo(r + 1).rows.massFrom(r + 1)),
      upTo: (r) => chance(cumulative(r)),
    },
    "r",
    limits.maxR,
  );
}
