import { leadInRows, type Model } from "@firstfit/model";

/** Standard deviations of a Poisson law that hold all of its mass, to rounding. */
const BULK_DEVIATIONS = 10;
/** Extra rows for each busy processor: while some may idle, the holes in a row fill more slowly. */
const ROWS_PER_PROCESSOR = 20;
/** A cell is fed from about a row higher for each hole, which shows as m nears this. */
const DEEPEST_HOLES = 400;
/** Measured: with a row for this many slots, even the shorter sweep converges up to the limit on m. */
const SLOTS_PER_DEEP_ROW = 24;
/** The factor by which the holes that matter to a sum may pass their mean. */
const HOLES_MARGIN = 4;

/** The effort of a second, shorter sweep, whose difference measures the error. */
export const SHORTER_LEAD_IN = 0.8;

/**
 * Rows to sweep past row `top`, so that the arbitrary starting row is forgotten. It is a rule of
 * thumb, good for the cells that fit a double, and error estimates do not rely on it.
 * @param effort Scales the part of the lead-in that lies beyond the bulk of N.
 */
export function leadIn({ m, rho, processors }: Model, top: number, effort = 1): number {
  const busy = processors === Infinity ? Math.min(rho, 1) : rho / processors;
  const deepCells = (busy * Math.min(m, DEEPEST_HOLES) ** 2) / DEEPEST_HOLES;
  const forgetting = 1 + deepCells + leadInRows(m, busy);
  if (processors === 1) return Math.ceil(effort * forgetting);
  const toBulk = Math.max(0, rho + BULK_DEVIATIONS * Math.sqrt(rho) - top);
  return Math.ceil(toBulk + effort * (forgetting + Math.min(m, ROWS_PER_PROCESSOR * rho)));
}

/**
 * The same for sums over rows. Far out, a row's mass lies within about m/r holes, and not √m, so it
 * forgets as fast as a row of a smaller model would.
 */
export function leadInForSums(model: Model, top: number, effort = 1): number {
  const holes = 1 + (HOLES_MARGIN * model.m) / top;
  const m = model.processors === 1 ? Math.min(model.m, holes * holes) : model.m;
  return leadIn({ ...model, m }, top, effort);
}

/**
 * The same for single cells and tables, which need more than the mass of a row. At large m a cell
 * with thousands of holes still fits a double, and is fed from that many rows higher.
 */
export function leadInForCells(model: Model, top: number, effort = 1): number {
  return leadIn(model, top, effort) + Math.floor((effort * model.m) / SLOTS_PER_DEEP_ROW);
}
