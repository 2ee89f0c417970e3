import { deepCellRows, endOfBulk, leadInRows, type Model, totalLaw } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { sharingOf } from "./sharing";

/** Extra rows for each busy processor: while some may idle, the holes in a row fill more slowly. */
const ROWS_PER_PROCESSOR = 20;
/** A cell is fed from about a row higher for each hole, which shows as m nears this. */
const DEEPEST_HOLES = 400;
/** The factor by which the holes that matter to a sum may pass their mean. */
const HOLES_MARGIN = 4;
/** The usual lead-in has room for a deep cell's feeding rows, up to this share of itself. */
const SPARE_SHARE = 0.25;

/** A lead-in for deep cells widens in so many stages, each with this many times √m holes to spare. */
const WIDENING = { stages: 8, spare: 12 };

/** Rows add nothing to a sum once the tail of N has fallen by this much, in its logarithm. */
export const TAIL_DECAY = 60;
/** The effort of a second, shorter sweep, whose difference measures the error. */
export const SHORTER_LEAD_IN = 0.8;

/** The rows in which a start with all of its mass at k = m is forgotten, beyond the bulk of N. */
function forgetting(model: Model, m: number, top: number): number {
  const { curve, crowds } = sharingOf(model);
  // A curve may stay near ρ for long, so it is taken at its slowest above `top`.
  const isCapacity = !crowds && curve.capacity < Infinity;
  const speed = isCapacity ? curve.capacity : curve.at(crowds ? Math.max(1, top) : 1);
  const busy = Math.min(1, model.rho / speed);
  const deepCells = (busy * Math.min(m, DEEPEST_HOLES) ** 2) / DEEPEST_HOLES;
  return 1 + deepCells + leadInRows(m, busy);
}

/** The rows from `top` to the one whose cell at k = m is beyond the bulk of N. */
function rowsToBulk(model: Model, top: number): number {
  return Math.max(0, endOfBulk(sharingOf(model).usualItems) - model.m - top);
}

/**
 * Rows to sweep past row `top`, so that the arbitrary starting row is forgotten. It is a rule of
 * thumb, good for the cells that fit a double, and error estimates do not rely on it.
 * @param effort Scales all but the rows that it takes to pass the bulk of N.
 */
export function leadIn(model: Model, top: number, effort = 1): number {
  const { m } = model;
  const { curve, usualItems } = sharingOf(model);
  const rows = effort * forgetting(model, m, top);
  // Once the speed is level, the rows are those of one processor at the load ρ/c.
  if (curve.levelFrom <= Math.max(1, top)) return Math.ceil(rows);
  const filling = effort * Math.min(m, ROWS_PER_PROCESSOR * usualItems);
  return Math.ceil(rows + Math.max(filling, rowsToBulk(model, top)));
}

/** The same for single cells and tables, which need more than the mass of a row. */
export function leadInForCells(model: Model, top: number, effort = 1): number {
  return leadIn(model, top, effort) + Math.floor(effort * deepCellRows(model.m));
}

/**
 * The same for the logarithm of a cell that underflows, which is fed from many rows higher. Items keep
 * arriving while its h holes open: about u h √(r/(r+h)) more are there at first, at utilisation u.
 * Cells of about the same depth get the same lead-in, so that they can share a sweep.
 */
export function leadInForDeepCells(
  model: Model,
  top: number,
  holes: number,
  effort: number,
): number {
  const { m, rho } = model;
  const { at, levelFrom } = sharingOf(model).curve;
  const usual = forgetting(model, m, top) + deepCellRows(m);
  const h = Math.min(m, 2 ** Math.ceil(Math.log2(holes)));
  const busy = Math.min(1, rho / at(top));
  const feeding = busy * h * Math.sqrt(top / (top + h));
  const more = feeding > SPARE_SHARE * usual ? Math.max(1, effort) * feeding : 0;
  return Math.ceil(effort * usual + more + (levelFrom > top ? rowsToBulk(model, top) : 0));
}

/**
 * The holes that matter after so many rows of that lead-in. Far above the processors and the mode of N,
 * a deep cell is reached with no arrivals, as items of both kinds leave alike. So its holes open in
 * step with the rows, give or take √m, and no sooner than a lead-in that is spread evenly allows.
 */
export function holesDuringLeadIn(
  model: Model,
  top: number,
  leadIn: number,
): (rows: number) => number {
  const { m } = model;
  if (top < Math.max(sharingOf(model).curve.levelFrom, m / 4)) return () => m;
  const { stages, spare } = WIDENING;
  return (rows) => {
    const stage = 1 + Math.floor((stages * rows) / leadIn);
    return Math.min(m, Math.ceil((m * stage) / stages + spare * Math.sqrt(m)));
  };
}

/**
 * The same for sums over rows or lines, which need less for two reasons. Far out, a row's mass lies
 * within about m/r holes, and not √m, so it forgets as fast as a row of a smaller model would. And
 * rows that N all but never reaches add nothing to the mass of those below.
 */
export function leadInForSums(model: Model, top: number, effort = 1): number {
  const { m } = model;
  const holes = 1 + (HOLES_MARGIN * m) / top;
  const rows = Math.ceil(
    sharingOf(model).curve.levelFrom <= top
      ? effort * forgetting(model, Math.min(m, holes * holes), top)
      : effort * forgetting(model, m, top) + rowsToBulk(model, top),
  );
  const law = totalLaw(model);
  const negligible = law.logTail(m + top) - effort * TAIL_DECAY;
  const isOutOfReach = (more: number) => law.logTail(m + top + more) <= negligible;
  return isOutOfReach(rows) ? leastInteger(1, rows, isOutOfReach) : rows;
}
