import { checkNumber } from "../checks";
import { LimitError, NotConvergedError } from "../errors";
import { limits } from "../limits";
import { SMALLEST_NORMAL } from "../text/format-number";

/**
 * Checks a relative tolerance, if one was given.
 * @throws {BadInputError} unless it is between 0 and 1.
 * @throws {LimitError} if doubles cannot reach it.
 * @internal
 */
export function checkTolerance(tolerance: number | undefined): void {
  if (tolerance === undefined) return;
  checkNumber(tolerance, "tolerance", "above 0 and below 1", (x) => x > 0 && x < 1);
  if (tolerance >= limits.minTolerance) return;
  throw new LimitError(
    `\`tolerance\` ${tolerance} is finer than double precision can reach. ` +
      `The least that can be reached is ${limits.minTolerance}.`,
    "tolerance",
  );
}

/**
 * Holds an estimated relative error against the tolerance, if one was given.
 * @param what The subject of the message, such as "π(3, 7)".
 * @throws {NotConvergedError} if the error is larger.
 */
export function requireTolerance(
  error: number,
  tolerance: number | undefined,
  what: string,
  wayOut = "Raise it, or choose another solver",
): void {
  if (tolerance === undefined || error <= tolerance) return;
  const size = Number.isFinite(error)
    ? `an estimated relative error of ${error.toExponential(1)}`
    : "no bound on its error";
  throw new NotConvergedError(
    `${what} has ${size}, which misses ` + `\`tolerance\` ${tolerance}. ${wayOut}.`,
    "tolerance",
  );
}

/**
 * Whether a value is known to be too small for a double. It then has no digits to hold against a
 * tolerance, and its error is that of its logarithm. A 0 with an unbounded error is only unknown.
 * @internal
 */
export function isUnderflow(value: number, error: number): boolean {
  return Math.abs(value) < SMALLEST_NORMAL && error < Infinity;
}
