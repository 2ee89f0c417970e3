import { isUnderflow, SMALLEST_NORMAL, type Solution } from "@firstfit/model";
import { streamRows } from "./stream-rows";

/** Past this many cells, a solution with rows of its own is left to hold them to its tolerance. */
const MOST_CELLS_ASKED = 1e5;

/**
 * The largest estimate at the ends of rows 0, 1 and `rMax`, which is where a method's errors peak.
 * A cell that underflows has no digits in a table to be wrong.
 */
export function rowsError(solution: Solution, rMax: number): number {
  const { m } = solution.model;
  let worst = 0;
  for (const r of new Set([0, Math.min(1, rMax), rMax])) {
    const hasDigits = (k: number) =>
      solution.covers?.(k, r).ok !== false &&
      !(Math.abs(solution.probability(k, r)) < SMALLEST_NORMAL);
    let least = 0;
    while (least <= m && !hasDigits(least)) least++;
    if (least <= m) worst = Math.max(worst, solution.relativeError(least, r));
    if (least < m && hasDigits(m)) worst = Math.max(worst, solution.relativeError(m, r));
  }
  return worst;
}

/** The largest estimate in all of rows 0 to `rMax`, for a caller who has set a tolerance. */
export function everyCellError(solution: Solution, rMax: number): number {
  const { m } = solution.model;
  if (solution.rows && (m + 1) * (rMax + 1) > MOST_CELLS_ASKED) return rowsError(solution, rMax);
  let [worst, r] = [0, 0];
  for (const row of streamRows(solution, rMax)) {
    row.forEach((value, k) => {
      // The error of a logarithm can be slow to find, and is not wanted here.
      if (solution.covers?.(k, r).ok === false || (solution.rows && isUnderflow(value, 0))) return;
      const error = solution.relativeError(k, r);
      if (!isUnderflow(value, error)) worst = Math.max(worst, error);
    });
    r++;
  }
  return worst;
}
