import { arrivalPhases, type Model, tableToFill } from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient, scaledValue } from "@firstfit/numerics";
import { cutOffForRows, rounding } from "./cut-off";
import { isClear, mayBeDeep } from "./deep";
import type { Ladders } from "./ladders";
import type { Ladder } from "./sums/ladder";
import { checkSpan, type Stretch, stretch } from "./sums/stretch";

/** The rows around a cell are kept for the cells that come next, up to this many numbers. */
const NUMBERS_KEPT = 2 ** 21;
/** The effort of a second sweep, whose difference from the first measures the error. */
const LONGER = 1.3;

/** The cells of a model with ρ > 0. */
export interface Cells {
  /** π(k,r), right wherever it fits a double. */
  near(k: number, r: number): Scaled;
  /** π(k,r), however small. */
  exact(k: number, r: number): Scaled;
  relativeError(k: number, r: number): number;
  table(rMin: number, rMax: number, into?: Float64Array): Float64Array;
}

/** Cells on demand. The last rows found from each ladder are kept. */
export function createCells(model: Model, ladders: Ladders): Cells {
  const { m, secondarySlots: cap = Infinity } = model;
  const mostRows = Math.max(
    1,
    Math.floor(NUMBERS_KEPT / ((m + 1) * (arrivalPhases(model).count + 1))),
  );
  const kept = new WeakMap<Ladder, Stretch>();

  function rowsAround(r: number, effort: number, deep: boolean): Stretch {
    const ladder = ladders.to(r, effort, deep);
    let rows = kept.get(ladder);
    if (!rows || r > rows.last || (r > 0 && r < rows.first)) {
      const length = Math.min(mostRows, ladder.spacing);
      const first = r === 0 ? 1 : r - ((r - 1) % length);
      const last = Math.min(ladder.reach, first + length - 1);
      rows = stretch(ladder, { first, last, cells: true });
      kept.set(ladder, rows);
    }
    return rows;
  }

  /** Whether whole rows have been swept as far as r, and banded ones would need a sweep of their own. */
  const hasOnlyDeep = (r: number) => ladders.reaches(r, true) && !ladders.reaches(r, false);

  function isDeep(k: number, r: number): boolean {
    if (hasOnlyDeep(r) || (!ladders.reaches(r, false) && mayBeDeep(model, k, r))) return true;
    const rows = rowsAround(r, 1, false);
    return !isClear(rows.cell(k, r), r > 0 ? rows.massFrom(r) : ladders.to(0).totals.anySecondary);
  }

  const exact = (k: number, r: number) =>
    r > cap ? scaled(0) : rowsAround(r, 1, isDeep(k, r)).cell(k, r);

  return {
    near: (k, r) => (r > cap ? scaled(0) : rowsAround(r, 1, hasOnlyDeep(r)).cell(k, r)),
    exact,
    relativeError(k, r) {
      if (r > cap) return 0;
      const [deep, value] = [isDeep(k, r), exact(k, r)];
      const { totals } = ladders.to(r, 1, deep);
      const longer = cutOffForRows(model, r, 1, deep).isCut
        ? rowsAround(r, LONGER, deep).cell(k, r)
        : value;
      const meanItems =
        scaledValue(totals.measures.meanPrimary) + scaledValue(totals.measures.meanSecondary);
      return (
        2 * Math.abs(scaledLog(scaledQuotient(value, longer))) +
        rounding(m + r + meanItems, scaledLog(value))
      );
    },
    table(rMin, rMax, into) {
      const table = tableToFill(model, rMax, rMin, into);
      if (into) table.fill(0);
      const last = Math.min(cap, rMax);
      if (rMin > last) return table;
      const span = { first: rMin, last, cells: true };
      checkSpan(model, span);
      const rows = stretch(ladders.to(last), span);
      for (let r = rMin, at = 0; r <= last; r++) {
        for (let k = 0; k <= m; k++) table[at++] = Math.min(1, scaledValue(rows.cell(k, r)));
      }
      return table;
    },
  };
}
