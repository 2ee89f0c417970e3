import {
  arrivalPhases,
  formatCount,
  formatNumber,
  holesToFall,
  itemsAtSpeed,
  LimitError,
  type Load,
  limits,
  type Model,
  reportProgress,
  speedCurve,
  type WorkOptions,
  waysOut,
} from "@firstfit/model";
import { FULL_DEPTH } from "./band";

/** Work is counted in nanoseconds of the machine in docs/performance.md. A row's own bookkeeping takes this, and a few cells' worth. */
const ROW = { work: 200, cells: 3 };
/** A sweep for rows may take this share of the limit, since their errors, the measures and a plot each take another. */
const SHARE_FOR_ROWS = 1 / 5;
/** A cell with its own exponent costs about as much as this many without. */
const EXPONENTS_COST = 2;
/** The band is taken to be of one width while the rows fall by this factor. */
const ROWS_FACTOR = 3;
/** Row 0 is taken to be rare once the likeliest N is this many times √N over m. */
const RARE_SPREADS = 6;
const WORK_PER_REPORT = 5e6;

/** How far up a sweep starts, and how it is done. */
export interface Plan extends WorkOptions {
  /** The highest row. The sweep is exact for a cap there. */
  readonly top: number;
  /** The depth of the band, in bits. It is infinite for the logarithms of cells that underflow. */
  readonly depth: number;
}

/** A fit to timings. It grows faster than the count of products, as the blocks outgrow the registers. */
const cellWork = (load: Load) => Math.max(10, (arrivalPhases(load).count + 1) ** 4 / 4);
const cellsPerRow = (load: Load) => ROW.cells + ROW.work / cellWork(load);

/** Whether the mass is likely to lie far above row 0. */
export function isRowZeroRare(load: Load, m: number): boolean {
  const items = itemsAtSpeed(speedCurve(load), load.rho);
  return items === Infinity || items > m + RARE_SPREADS * Math.sqrt(items);
}

/**
 * About the work of a sweep, in the unit of `limits.maxPhaseWork`. Where row 0 is rare, the logarithms
 * of the first rows will need whole ones, so those are counted from the start.
 */
export function sweepWork(load: Load, m: number, { top, depth }: Plan): number {
  if (top === Infinity) return top;
  let cells = top * cellsPerRow(load) + m;
  if (depth === Infinity || isRowZeroRare(load, m))
    return (cells + EXPONENTS_COST * top * m) * cellWork(load);
  for (let rows = top; rows > 0; ) {
    const width = holesToFall(load, m, rows / Math.sqrt(ROWS_FACTOR), depth * Math.LN2);
    // Well under row m, and in a whole row, the band has no more room to grow.
    const lower = width === m || rows * ROWS_FACTOR < m ? 0 : Math.floor(rows / ROWS_FACTOR);
    cells += (rows - lower) * width;
    rows = lower;
  }
  return cells * cellWork(load);
}

/** Loss depends only on the number of items, so it is that of the same slots, all called secondary. */
export function lossPlan({ secondarySlots = 0 }: Load, m: number): Plan {
  return { top: m + secondarySlots, depth: FULL_DEPTH };
}

/** The work of the sweep for the loss, if there is a cap. */
export function lossWork(load: Load, m: number): number {
  return load.secondarySlots === undefined ? 0 : sweepWork(load, 0, lossPlan(load, m));
}

/** @throws {LimitError} if a sweep, and `loss` more work for the loss, would be over a limit. */
function check(model: Model, plan: Plan, limit: number, loss = 0): void {
  const { m } = model;
  const workAt = (depth: number) => sweepWork(model, m, { ...plan, depth }) + loss;
  // Whole rows are the quicker to count.
  if (workAt(Infinity) <= limit) return;
  const work = workAt(plan.depth);
  if (work <= limit) return;
  const rows = (count: number) => `${formatCount(Number(count.toPrecision(2)))} rows`;
  const needs =
    loss > work / 2
      ? `${rows(lossPlan(model, m).top)} for the loss under this cap`
      : `${rows(plan.top)} of m = ${m}`;
  const factor = formatNumber(Math.ceil((10 * work) / limit) / 10, 2);
  throw new LimitError(
    `The phases solver needs ${needs}, which is over the limit on work by a factor of ${factor}. ` +
      waysOut(model, "set a low `secondarySlots`"),
  );
}

/** @throws {LimitError} if a sweep for the measures would take too long. */
export function checkWork(model: Model, plan: Plan): void {
  check(model, plan, limits.maxPhaseWork, lossWork(model, model.m));
}

/** @throws {LimitError} if a sweep for cells or marginal distributions would take too long. */
export function checkRowsWork(model: Model, plan: Plan): void {
  check(model, plan, SHARE_FOR_ROWS * limits.maxPhaseWork);
}

/** Counts the work of each row, and now and then reports its share. A band widens about as 1/√r, until it is whole. */
export function sweepProgress(
  model: Model,
  work: WorkOptions,
): (width: number, rowsLeft: number) => void {
  const cellsPerReport = WORK_PER_REPORT / cellWork(model);
  const perRow = cellsPerRow(model);
  let [done, reported, share] = [0, 0, 0];
  return (width, rowsLeft) => {
    done += perRow + width;
    if (done < reported + cellsPerReport) return;
    reported = done;
    const left = rowsLeft * (perRow + width * (2 - width / Math.max(1, model.m)));
    share = Math.max(share, done / (done + left));
    reportProgress(work, share);
  };
}
