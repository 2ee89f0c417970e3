import { BadInputError, LimitError } from "./errors";
import { limits } from "./limits";
import { formatCount } from "./text/format-number";

const LONGEST_ECHO = 40;

/**
 * A received value as an error message shows it: text is quoted, escaped and cut short.
 * @internal
 */
export function describeValue(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > LONGEST_ECHO ? `${value.slice(0, LONGEST_ECHO)}…` : value);
}

/**
 * Returns the value if it is a number that passes the test.
 * @param expected Completes the sentence "it must be …".
 * @throws {BadInputError} otherwise.
 * @internal
 */
export function checkNumber(
  value: unknown,
  field: string,
  expected: string,
  test: (value: number) => boolean,
): number {
  // Adding 0 turns −0 into 0.
  if (typeof value === "number" && test(value)) return value + 0;
  throw new BadInputError(
    `\`${field}\` must be ${expected}; received ${describeValue(value)}.`,
    field,
  );
}

/**
 * Returns the value if it is finite and above 0.
 * @throws {BadInputError} otherwise.
 * @internal
 */
export function checkPositive(value: unknown, field: string): number {
  return checkNumber(value, field, "a finite number above 0", (x) => x > 0 && x < Infinity);
}

/**
 * Returns the value if it is a whole number from `min` to `max`.
 * @throws {BadInputError} if it is not whole, or is under `min`.
 * @throws {LimitError} if it is over `max`.
 * @internal
 */
export function checkCount(value: unknown, field: string, max = Infinity, min = 0): number {
  const expected = `a whole number, ${min} or more`;
  const count = checkNumber(value, field, expected, (x) => Number.isInteger(x) && x >= min);
  if (count <= max) return count;
  throw new LimitError(
    `\`${field}\` is ${formatCount(count)}, over the limit of ${formatCount(max)}. Use a smaller value.`,
    field,
  );
}

/**
 * Checks that (k, r) is a state of the model.
 * @throws {BadInputError} if it is not.
 * @throws {LimitError} if r is over the limit.
 */
export function checkCell({ m }: { readonly m: number }, k: number, r: number): void {
  if (checkCount(k, "k") > m) {
    throw new BadInputError(
      `\`k\` counts occupied primary slots, so it must be from 0 to \`m\` (${m}); received ${k}.`,
      "k",
    );
  }
  checkCount(r, "r", limits.maxR);
}

/**
 * Checks that rows `rMin` to `rMax` make a table within the limit, and returns its cell count.
 * @throws {BadInputError} if the bounds are not whole numbers in order.
 * @throws {LimitError} if the table is too large.
 * @internal
 */
export function checkTable({ m }: { readonly m: number }, rMax: number, rMin = 0): number {
  checkCount(rMax, "rMax", limits.maxR, checkCount(rMin, "rMin"));
  const cells = (rMax - rMin + 1) * (m + 1);
  if (cells <= limits.maxTableCells) return cells;
  const most = rMin + Math.floor(limits.maxTableCells / (m + 1)) - 1;
  throw new LimitError(
    `The table would have ${formatCount(cells)} cells, over the limit of ` +
      `${formatCount(limits.maxTableCells)}. Lower \`rMax\` to ${most}, or ask for single cells.`,
    "rMax",
  );
}
