import { deepCellRows, itemsToFall, leadInRows, type Model } from "@firstfit/model";

/**
 * Sums stop where the tail of N has fallen by this much, in its logarithm. What is left out is then
 * under rounding, even with the weight r² that the variance gives it.
 */
export const FULL_FALL = 40;
/** The rows over which the tail falls by this much, just under the cut, show what the cut has cost. */
const WATCHED_FALL = 2;
/** A cell is fed from about a row higher for each hole, and holes past this many seldom fit a double. */
const MOST_FEEDING_ROWS = 700;
/** Units of rounding for one sweep, and for each item. Both are margins, held by tests. */
const FIXED_UNITS = 200;
const UNITS_PER_ITEM = 6;

/** Where a sweep starts: at the cap, or lower if the rows beyond cannot matter. */
export interface CutOff {
  readonly top: number;
  /** Whether that leaves out rows that the model has. */
  readonly isCut: boolean;
}

function cutAt({ secondarySlots = Infinity }: Model, rows: number): CutOff {
  return { top: Math.min(secondarySlots, Math.ceil(rows)), isCut: rows < secondarySlots };
}

/** The cut-off for the measures, and the first of the rows that are watched. */
export function cutOffForSums(
  model: Model,
  fall: number,
): CutOff & { readonly nearTopFrom: number } {
  const nearTopFrom = 1 + itemsToFall(model, model.m + 1, fall - WATCHED_FALL);
  const cutOff = cutAt(
    model,
    nearTopFrom +
      itemsToFall(model, model.m + Math.min(nearTopFrom, Number.MAX_SAFE_INTEGER), WATCHED_FALL),
  );
  return { ...cutOff, nearTopFrom: cutOff.isCut ? nearTopFrom : Infinity };
}

/**
 * The cut-off for the rows up to `last`, each to its own relative accuracy.
 * @param effort Scales the rows past `last`. Two efforts that agree show that there are enough.
 * @param deep Whether cells with any number of holes are wanted.
 */
export function cutOffForRows(model: Model, last: number, effort = 1, deep = false): CutOff {
  const { m } = model;
  const leadIn = leadInRows(m, 1) + (deep ? m : Math.min(m, MOST_FEEDING_ROWS) + deepCellRows(m));
  return cutAt(model, last + itemsToFall(model, m + last, effort * FULL_FALL) + effort * leadIn);
}

/**
 * The allowance for rounding in a value that is found at about `items` items. The rates are rounded,
 * and π at N items moves by about N times as much as they do. So does the scale, by the mean of N.
 */
export function rounding(items: number, log: number): number {
  return (
    Number.EPSILON *
    (FIXED_UNITS + UNITS_PER_ITEM * items + (Number.isFinite(log) ? Math.abs(log) : 0))
  );
}
