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
  /** Gives up its memory, after which it must not be used. */
  release(): void;
}

/** The arithmetic of a banded row, on cells y = x/w as scalar-solver.ts defines them. */
export interface BandSolver {
  /** Room for two rows, holding anything. The rows of an earlier call are no longer valid. */
  allocate(length: number): [Float64Array, Float64Array];
  /**
   * Writes cells 0 to `edge` of row r, times `gain`, and returns their sum.
   * @param edge An odd number of holes. It may be m + 1, whose cell is 0.
   * @param sumAbove The sum of row r + 1.
   */
  solve(
    above: Float64Array,
    below: Float64Array,
    r: number,
    edge: number,
    sumAbove: number,
    gain: number,
  ): number;
  release(): void;
}
