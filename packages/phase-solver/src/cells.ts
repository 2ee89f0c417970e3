import { arrivalPhases, type Model, tableToFill, type WorkOptions } from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledQuotient, scaledValue } from "@firstfit/numerics";
import { cutOffForRows, rounding } from "./cut-off";
import { FLOOR_DEPTH } from "./rows/unrolled-kernel";
import { type Stretch, stretch } from "./sums/stretch";

/** Every sweep runs down to row 0, so it keeps up to this many numbers for the cells that come next. */
const NUMBERS_KEPT = 2 ** 21;
const FEWEST_ROWS = 64;
/** A cell is trusted while it is 100 bits clear of the floor of the fast kernel. */
const TRUSTED_LOG_DEPTH = (FLOOR_DEPTH - 100) * Math.LN2;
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
export function createCells(model: Model, work: WorkOptions): Cells {
  const { m, secondarySlots: cap = Infinity } = model;
  const mostRows = Math.max(
    1,
    Math.floor(NUMBERS_KEPT / ((m + 1) * (arrivalPhases(model).count + 1))),
  );
  const kept = new Map<string, Stretch>();

  function solve(first: number, last: number, effort: number, deep: boolean): Stretch {
    const { top } = cutOffForRows(model, last, effort, deep);
    return stretch(model, { ...work, top, deep }, { first, last, cells: true });
  }

  function rowsAround(r: number, effort = 1, deep = false): Stretch {
    const key = `${effort} ${deep}`;
    let rows = kept.get(key);
    if (!rows || r > rows.last || (r > 0 && r < rows.first)) {
      // The span grows fourfold, so that a walk up the rows costs few sweeps.
      const first = r - (r % mostRows);
      const length = Math.min(
        mostRows,
        Math.max(FEWEST_ROWS, 4 ** Math.ceil(Math.log2(r + 1) / 2)),
      );
      rows = solve(first, Math.min(cap, first + length - 1), effort, deep);
      kept.set(key, rows);
    }
    return rows;
  }

  function isDeep(k: number, r: number): boolean {
    const rows = rowsAround(r);
    return !(scaledLog(scaledQuotient(rows.cell(k, r), rows.cell(m, r))) > -TRUSTED_LOG_DEPTH);
  }

  const exact = (k: number, r: number) =>
    r > cap ? scaled(0) : rowsAround(r, 1, isDeep(k, r)).cell(k, r);

  return {
    near: (k, r) => (r > cap ? scaled(0) : rowsAround(r).cell(k, r)),
    exact,
    relativeError(k, r) {
      if (r > cap) return 0;
      const [deep, value] = [isDeep(k, r), exact(k, r)];
      const { last, totals } = rowsAround(r, 1, deep);
      const longer = cutOffForRows(model, last, 1, deep).isCut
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
      const rows = solve(rMin, last, 1, false);
      for (let r = rMin, at = 0; r <= last; r++) {
        for (let k = 0; k <= m; k++) table[at++] = Math.min(1, scaledValue(rows.cell(k, r)));
      }
      return table;
    },
  };
}
