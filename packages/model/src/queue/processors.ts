import { checkNumber } from "../checks";

/**
 * Returns a count of processors as a number.
 * @throws {BadInputError} unless it is whole and positive, or infinite.
 * @internal
 */
export function checkProcessors(processors: number | "infinite"): number {
  if (processors === "infinite" || processors === Infinity) return Infinity;
  const expected = "a whole number, 1 or more, or infinite";
  return checkNumber(processors, "processors", expected, (c) => Number.isInteger(c) && c >= 1);
}
