import { formatNumber } from "@firstfit/model";

/** Rounding to two digits can lower a figure by this factor. */
const ROUNDING_UP = 1.05;

/**
 * An error estimate, rounded up so that it still holds.
 * @example describeError(3.04e-9) // "under 3.2e-9"
 * @internal
 */
export function describeError(error: number): string {
  if (!Number.isFinite(error)) return "unbounded";
  return error === 0 ? "0" : `under ${formatNumber(error * ROUNDING_UP, 2)}`;
}

/** An error under this cannot show in six digits, and goes unmentioned. */
export const NEGLIGIBLE_ERROR = 1e-7;
