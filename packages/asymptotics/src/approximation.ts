import type { CellShare } from "@firstfit/model";

/** An error estimate is widened by this much, so that it never sits right on the error. */
const MARGIN = 1.05;

/** Where the true share of a cell lies: exp(logBase) times a factor from exp(low) to exp(high). */
export interface Enclosure {
  readonly logBase: number;
  readonly low: number;
  readonly high: number;
  /** The absolute rounding error of `logBase`. */
  readonly rounding: number;
}

/**
 * The approximation exp(logBase + shift) × (1 − correction), with its greatest error over the
 * enclosure. The first omitted term alone would not bound that error.
 */
export function approximate(
  { logBase, low, high, rounding }: Enclosure,
  shift: number,
  correction: number,
): CellShare {
  const negative = correction > 1;
  const log = shift + (negative ? Math.log(correction - 1) : Math.log1p(-correction));
  const errors = [low - rounding, high + rounding].map((truth) =>
    negative ? 1 + Math.exp(log - truth) : Math.abs(Math.expm1(log - truth)),
  );
  return { logShare: logBase + log, negative, error: MARGIN * Math.max(...errors) };
}
