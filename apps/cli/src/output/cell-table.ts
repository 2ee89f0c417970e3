import {
  formatEstimate,
  knownDigits,
  SMALLEST_NORMAL,
  type Solution,
  unlessOverLimit,
} from "@firstfit/model";
import { streamRows } from "@firstfit/sizing";
import { onWholeProgress } from "./progress";
import { outputWidth } from "./streams";
import { alignRow, rowWidth } from "./text";

/** The most columns of π that are shown. */
const SHOWN_COLUMNS = 7;
const COLUMN_WIDTH = 11;
/** A cell such as 1.2345e-4512 runs over its column. */
const WIDEST_CELL = 12;
const CELL_DIGITS = 5;
export const USUAL_R_MAX = 10;
/** The logarithms of a row cost about (m + 30)(m + 30 + ρ). They are shown up to this cost, and in the usual rows. */
const MOST_LOG_WORK = 2e10;
/** In a table this long, progress goes by the rows written. */
const MANY_ROWS = 100;
const CELLS_PER_REPORT = 256;

/** The rows of a table, with progress through a long one. */
export function* watchedRows(solution: Solution, rMax: number): Generator<Float64Array> {
  const stride = Math.ceil(CELLS_PER_REPORT / (solution.model.m + 1));
  const count = rMax + 1;
  let done = 0;
  for (const row of streamRows(solution, rMax)) {
    done++;
    if (count > MANY_ROWS && (done % stride === 0 || done === count)) onWholeProgress(done / count);
    yield row;
  }
}

/** Some columns of π as lines of text, as many as fit the terminal. */
export function* describeRows(
  solution: Solution,
  rMax: number,
  worstError: number,
): Generator<string> {
  const { m, rho, secondarySlots = Infinity } = solution.model;
  let lastWithLogs = Math.max(USUAL_R_MAX, MOST_LOG_WORK / ((m + 30) * (m + 30 + rho)));
  const fitting = Math.floor(
    (outputWidth() - rowWidth([String(rMax).length])) / rowWidth([WIDEST_CELL]),
  );
  const count = Math.min(m + 1, SHOWN_COLUMNS, Math.max(2, fitting));
  const shown = Array.from({ length: count }, (_, i) =>
    i === 0 ? 0 : Math.round((i * m) / (count - 1)),
  );
  const widths = [String(rMax).length, ...shown.map(() => COLUMN_WIDTH)];
  const isRough = knownDigits(worstError, CELL_DIGITS) < CELL_DIGITS;
  let [flagged, bounded] = [false, false];
  function cellText(value: number, k: number, r: number): string {
    if (Number.isNaN(value)) return "-";
    const underflows = r <= secondarySlots && rho > 0 && Math.abs(value) < SMALLEST_NORMAL;
    const log =
      underflows && r <= lastWithLogs ? unlessOverLimit(() => solution.logProbability(k, r)) : null;
    if (underflows && log === null) {
      // Once one is over the limit, the later ones are too.
      lastWithLogs = Math.min(lastWithLogs, r - 1);
      bounded = true;
      return "< 1e-307";
    }
    const outside = value <= -SMALLEST_NORMAL || solution.outsideRange?.(k, r) === true;
    flagged ||= outside;
    const error = isRough ? solution.relativeError(k, r) : 0;
    return (
      formatEstimate(value, () => log ?? solution.logProbability(k, r), error, CELL_DIGITS) +
      (outside ? "*" : "")
    );
  }
  yield alignRow(["r", ...shown.map((k) => `k = ${k}`)], widths);
  let r = 0;
  for (const row of watchedRows(solution, rMax)) {
    yield alignRow([String(r), ...shown.map((k) => cellText(row[k], k, r))], widths);
    r++;
  }
  if (flagged) yield* ["", "* Outside the range of this solver: do not rely on it."];
  if (bounded)
    yield* [
      "",
      "Cells under 1e-307 would take long to find in so many rows; firstfit prob gives any one.",
    ];
  if (count <= m)
    yield* ["", `${count} of ${m + 1} columns are shown; --format csv or json has them all.`];
}
