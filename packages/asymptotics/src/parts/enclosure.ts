import type { CellShare } from "@firstfit/model";

/** An error estimate is widened by this much, so that it never sits right on the error. */
const MARGIN = 1.05;

/**
 * An interval that holds a cell's true share of its line, π(k,r)/(ε ρ^(k+r)): its logarithm lies
 * between logBase + low and logBase + high. The first omitted term alone would not bound an error.
 */
export interface Enclosure {
  readonly logBase: number;
  readonly low: number;
  readonly high: number;
  /** The absolute rounding error of `logBase`. */
  readonly rounding: number;
}

/** An approximation to that share, as exp(logBase + shift) × (1 − correction). */
export interface Approximation {
  readonly shift: number;
  readonly correction: number;
}

/** The approximation, with its relative error against the worse end of the enclosure. */
export function withError(
  { shift, correction }: Approximation,
  { logBase, low, high, rounding }: Enclosure,
): CellShare {
  const negative = correction > 1;
  const log = shift + (negative ? Math.log(correction - 1) : Math.log1p(-correction));
  const errors = [low - rounding, high + rounding].map((truth) =>
    negative ? 1 + Math.exp(log - truth) : Math.abs(Math.expm1(log - truth)),
  );
  return { logShare: logBase + log, negative, error: MARGIN * Math.max(...errors) };
}
