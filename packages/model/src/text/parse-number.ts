import { describeValue } from "../checks";
import { BadInputError } from "../errors";

const DECIMAL = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:e([+-]?\d{1,9}))? ?(%?)$/i;
/** 1,000 is a thousand in some countries and one in others. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+$/;

/**
 * Reads a number as people type it: `0.9`, `0,9`, `.5`, `1e-3` or `90%`. The locale plays no part.
 * @param field The input's name, for the error message.
 * @example parseNumber("99.9%", "rho") // 0.999
 * @throws {BadInputError} for any other text, and for a number that a double cannot hold.
 */
export function parseNumber(text: string, field: string): number {
  const refuse = (problem: string) =>
    new BadInputError(`\`${field}\` received ${describeValue(text)}, ${problem}.`, field);
  const typed = text.trim().replace("−", "-");
  if (MAYBE_THOUSANDS.test(typed)) {
    throw refuse(
      "where the comma may mark thousands or decimals. Leave it out, or write a decimal point",
    );
  }
  const match = DECIMAL.exec(typed);
  if (!match) {
    const comma = typed.includes(",") ? " with at most one decimal comma" : "";
    throw refuse(`but needs one number${comma}, written like 3, 0.9, 90% or 1e-3`);
  }
  const [, digits, exponent = "0", percent] = match;
  // Moving the exponent keeps 99.9% the same double as 0.999, which dividing by 100 does not.
  const value = Number(`${digits.replace(",", ".")}e${Number(exponent) - (percent ? 2 : 0)}`);
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits))) {
    throw refuse("which a double cannot hold. Use a size between 1e-308 and 1e308");
  }
  return value + 0;
}

/**
 * Reads a count of processors: a number, or `infinite`.
 * @throws {BadInputError} for any other text.
 * @internal
 */
export function parseProcessors(text: string): number {
  if (/^(inf|infinite|infinity|∞)$/i.test(text.trim())) return Infinity;
  if (/\d/.test(text)) return parseNumber(text, "processors");
  throw new BadInputError(
    `\`processors\` received ${describeValue(text)}, but needs a whole number or "infinite".`,
    "processors",
  );
}
