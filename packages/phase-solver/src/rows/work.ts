import {
  arrivalPhases,
  formatCount,
  formatNumber,
  holesToFall,
  LimitError,
  type Load,
  limits,
  type Model,
  reportProgress,
  type WorkOptions,
} from "@firstfit/model";

/** A row's own bookkeeping costs about as much as this many cells. */
const CELLS_PER_ROW = 20;
/** A cell with its own exponent costs about as much as this many without. */
const EXPONENTS_COST = 2;
/** The band is taken to be of one width while the rows fall by this factor. */
const ROWS_FACTOR = 3;
/** With many processors, row 0 is taken to be rare once ρ is this many times √ρ over m. */
const RARE_SPREADS = 6;
const WORK_PER_REPORT = 5e6;

/** How far up a sweep starts, and how it is done. */
export interface Plan extends WorkOptions {
  /** The highest row. The sweep is exact for a cap there. */
  readonly top: number;
  /** The depth of the band, in bits. It is infinite for the logarithms of cells that underflow. */
  readonly depth: number;
}

const cellWork = (load: Load) => (arrivalPhases(load).count + 1) ** 3;

/** Whether the mass is likely to lie far above row 0. */
export function isRowZeroRare({ rho, processors }: Load, m: number): boolean {
  return rho > Math.min(processors, m + RARE_SPREADS * Math.sqrt(rho));
}

/**
 * About the work of a sweep, in the unit of `limits.maxPhaseWork`. Where row 0 is rare, the logarithms
 * of the first rows will need whole ones, so those are counted from the start.
 */
export function sweepWork(load: Load, m: number, { top, depth }: Plan): number {
  if (top === Infinity) return top;
  let cells = top * CELLS_PER_ROW + m;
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

/** @throws {LimitError} if a sweep would take too long. */
export function checkWork(model: Model, plan: Plan): void {
  const { m } = model;
  if (sweepWork(model, m, { ...plan, depth: Infinity }) <= limits.maxPhaseWork) return;
  const times = sweepWork(model, m, plan) / limits.maxPhaseWork;
  if (times <= 1) return;
  throw new LimitError(
    `The phases solver needs ${formatCount(Number(plan.top.toPrecision(2)))} rows of m = ${m}, which is over the limit on work ` +
      `by a factor of ${formatNumber(Math.ceil(10 * times) / 10, 2)}. Lighten the load, set a low \`secondarySlots\`, or estimate it with \`simulate\`.`,
  );
}

/** Counts the work of each row, and now and then reports its share. A band widens about as 1/√r, until it is whole. */
export function sweepProgress(
  model: Model,
  work: WorkOptions,
): (width: number, rowsLeft: number) => void {
  const cellsPerReport = WORK_PER_REPORT / cellWork(model);
  let [done, reported, share] = [0, 0, 0];
  return (width, rowsLeft) => {
    done += CELLS_PER_ROW + width;
    if (done < reported + cellsPerReport) return;
    reported = done;
    const left = rowsLeft * (CELLS_PER_ROW + width * (2 - width / Math.max(1, model.m)));
    share = Math.max(share, done / (done + left));
    reportProgress(work, share);
  };
}
