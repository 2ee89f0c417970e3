import { ok } from "node:assert";

/** |actual / expected − 1|. Only 0 is close to 0, and nothing is close to NaN. */
export function relativeError(actual: number, expected: number | string): number {
  const exact = Number(expected);
  if (actual === exact) return 0;
  const error = Math.abs((actual - exact) / exact);
  return Number.isNaN(error) ? Infinity : error;
}

/** Fails unless the relative error is within the tolerance. */
export function expectClose(
  actual: number,
  expected: number | string,
  tolerance: number,
  label = "value",
): void {
  const error = relativeError(actual, expected);
  ok(
    error <= tolerance,
    `${label}: expected ${expected}, received ${actual}; relative error ${error} > ${tolerance}`,
  );
}
