import type { Scaled } from "@firstfit/numerics";

/**
 * The working row of a sweep: x(k,r) ∝ π(k,r)/λ^r, with λ the arrival rate of `sweepRates`,
 * indexed by the holes m − k. It starts with all of its mass at k = m.
 */
export interface Row {
  /** Replaces row r + 1 by row r, for r > 0. */
  descend(r: number): void;
  cell(holes: number): Scaled;
  /** The sum of the cells with fewer holes than this. */
  sum(holes: number): Scaled;
  /** The cells as they are now, unaffected by later steps. */
  snapshot(): (holes: number) => Scaled;
}
