import { arrivalPhases, holesToFall, type Model, tableToFill } from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient, scaledValue } from "@firstfit/numerics";
import { cutOffForRows, rounding } from "./cut-off";
import { isClear, type Ladders } from "./ladders";
import { FULL_DEPTH } from "./rows/band";
import { checkSpan, type Stretch, stretch } from "./sums/stretch";

/** The rows around a cell are kept for the cells that come next, up to this many numbers. */
const NUMBERS_KEPT = 2 ** 21;
/** The holes at a depth are only estimated, so a cell is sure to be outside the band at this one. */
const SURELY_DEEP = 2 * FULL_DEPTH;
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

/** Cells on demand. The last rows found at each effort are kept. */
export function createCells(model: Model, ladders: Ladders): Cells {
  const { m, secondarySlots: cap = Infinity } = model;
  const mostRows = Math.max(
    1,
    Math.floor(NUMBERS_KEPT / ((m + 1) * (arrivalPhases(model).count + 1))),
  );
  const kept = new Map<string, Stretch>();
  const keyOf = (effort: number, deep: boolean) => `${effort} ${deep}`;

  function rowsAround(r: number, effort = 1, deep = false): Stretch {
    const key = keyOf(effort, deep);
    let rows = kept.get(key);
    if (!rows || r > rows.last || (r > 0 && r < rows.first)) {
      const ladder = ladders(r, effort, deep);
      const length = Math.min(mostRows, ladder.spacing);
      const first = r === 0 ? 1 : r - ((r - 1) % length);
      const last = Math.min(ladder.reach, first + length - 1);
      rows = stretch(ladder, { first, last, cells: true });
      kept.set(key, rows);
    }
    return rows;
  }

  /** Whether a cell is so far outside the band that no sweep is needed to show it. */
  function isSurelyDeep(k: number, r: number): boolean {
    const rowsFall = model.rho < model.processors && r >= model.processors;
    return rowsFall && m - k > holesToFall(model, m, r, SURELY_DEEP * Math.LN2);
  }

  function isDeep(k: number, r: number): boolean {
    // A first question that is over the limit is then refused at once.
    if (!kept.has(keyOf(1, false)) && isSurelyDeep(k, r)) return true;
    const rows = rowsAround(r);
    return !isClear(rows.cell(k, r), r > 0 ? rows.massFrom(r) : ladders(0).totals.anySecondary);
  }

  const exact = (k: number, r: number) =>
    r > cap ? scaled(0) : rowsAround(r, 1, isDeep(k, r)).cell(k, r);

  return {
    near: (k, r) => (r > cap ? scaled(0) : rowsAround(r).cell(k, r)),
    exact,
    relativeError(k, r) {
      if (r > cap) return 0;
      const [deep, value] = [isDeep(k, r), exact(k, r)];
      const { totals } = ladders(r, 1, deep);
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
      const rows = stretch(ladders(last), span);
      for (let r = rMin, at = 0; r <= last; r++) {
        for (let k = 0; k <= m; k++) table[at++] = Math.min(1, scaledValue(rows.cell(k, r)));
      }
      return table;
    },
  };
}
