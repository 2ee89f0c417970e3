/** The start's weight must fall by e⁻⁴⁵, about 3e-20, to be well under rounding. */
const DECAY_TO_ROUNDING = 45;
/** A row's mass is spread over some √m holes, and the start lingers in each. Found by trial. */
const DECAY_PER_HOLE = 15;
/** Measured: with a row for this many slots, even a shortened sweep converges up to the limit on m. */
const SLOTS_PER_DEEP_ROW = 24;
/** Standard deviations of a Poisson law that hold all of its mass, to rounding. */
const BULK_DEVIATIONS = 10;

/**
 * The lead-in of a backward recursion in r: the rows to run above the last one wanted, so that the
 * arbitrary start is forgotten. Each row shrinks the start's weight by u/(1 + u), which gives
 *
 *     (45 + 15√m + extraDecay) / log(1 + 1/u).
 *
 * It is a rule of thumb, so an error estimate must rest on other evidence. It is not rounded.
 * @param utilisation u, the share of capacity in use: above 0 and at most 1.
 * @param extraDecay A further fall in the start's weight, as a natural logarithm.
 * @example leadInRows(9, 1) // 90 / Math.LN2
 * @internal
 */
export function leadInRows(m: number, utilisation: number, extraDecay = 0): number {
  const decay = DECAY_TO_ROUNDING + DECAY_PER_HOLE * Math.sqrt(m) + extraDecay;
  return decay / (Math.log1p(utilisation) - Math.log(utilisation));
}

/**
 * The further lead-in that single cells need. At large m a cell with thousands of holes still fits a
 * double, and is fed from that many rows higher. It is not rounded.
 * @example deepCellRows(2400) // 100
 * @internal
 */
export function deepCellRows(m: number): number {
  return m / SLOTS_PER_DEEP_ROW;
}

/**
 * The count past which a Poisson law with a large mean has no mass, to rounding.
 * @example endOfBulk(100) // 200
 * @internal
 */
export function endOfBulk(mean: number): number {
  return mean + BULK_DEVIATIONS * Math.sqrt(mean);
}
