import { prepareRows, readRows, type Solution } from "@firstfit/model";

/** Rows are computed in batches of about this many cells, so that memory stays flat. */
const BATCH_CELLS = 2 ** 18;
/** Each batch pays for a lead-in, so it is never shorter than this. */
const FEWEST_BATCH_ROWS = 48;

/**
 * Rows 0 to `rMax` in order, computed a batch at a time.
 * @example [...streamRows(latticeSolver.solve({ m: 3, rho: 0.5 }), 9)].length // 10
 */
export function* streamRows(solution: Solution, rMax: number): Generator<Float64Array> {
  prepareRows(solution, rMax);
  const width = solution.model.m + 1;
  const batch = Math.max(FEWEST_BATCH_ROWS, Math.floor(BATCH_CELLS / width));
  for (let first = 0; first <= rMax; first += batch) {
    const rows = readRows(solution, first, Math.min(rMax, first + batch - 1));
    for (let i = 0; i < rows.length; i += width) yield rows.subarray(i, i + width);
  }
}
