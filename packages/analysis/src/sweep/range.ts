import {
  BadInputError,
  describeValue,
  formatCount,
  hasUnit,
  LimitError,
  limits,
  parseNumber,
} from "@firstfit/model";

/** Every decimal of this many digits survives a double, so rounding to it removes binary noise. */
const CLEAN_DIGITS = 15;
const FORMS =
  "a number, a list such as 0.5,0.9, or a range from:to[:step] such as 1:20 or 1:1000:x10";

/**
 * Reads a list of numbers and ranges. `from:to[:step]` is linear, with a step of 1 by default, and
 * `from:to:x2` multiplies by 2. A range includes its end when a step lands on it.
 * @param parseOne Reads one number. If it takes units, a range needs a step, and all of its parts a unit or none.
 * @example parseRange("0.7:0.9:0.05", "rho") // [0.7, 0.75, 0.8, 0.85, 0.9]
 * @throws {BadInputError} for an empty, reversed or zero-step range.
 * @throws {LimitError} for too many points.
 */
export function parseRange(text: string, field: string, parseOne = parseNumber): number[] {
  checkUnits(text, field);
  let values: number[] = [];
  for (const item of text.split(",")) {
    const parts = item.split(":");
    const refuse = (problem: string) =>
      new BadInputError(`\`${field}\` received ${describeValue(item)}, ${problem}.`, field);
    if (parts.length > 3 || parts.some((part) => part.trim() === "")) {
      throw refuse(`which is empty or incomplete. Write ${FORMS}`);
    }
    if (parts.length === 1) values.push(parseOne(item, field));
    else values = values.concat(expand(parts, field, parseOne, refuse));
    checkPointCount(values.length, field);
  }
  return values;
}

/** @throws {LimitError} if a sweep would have too many points. */
export function checkPointCount(count: number, field?: string): void {
  if (count <= limits.maxSweepPoints) return;
  throw new LimitError(
    `${field ? `\`${field}\`` : "The sweep"} has ${formatCount(count)} points, over the limit of ` +
      `${formatCount(limits.maxSweepPoints)}. Use a larger step or a shorter range.`,
    field,
  );
}

/** In 1,2,5min the bare numbers may be meant as minutes, and would be read as seconds. */
function checkUnits(text: string, field: string): void {
  const sizes = text.split(/[,:]/).filter((part) => /^\s*[\d.]/.test(part) && Number(part) !== 0);
  if (sizes.every(hasUnit) || !sizes.some(hasUnit)) return;
  throw new BadInputError(
    `\`${field}\` received ${describeValue(text)}, where some numbers have a unit and others none. Give each its unit.`,
    field,
  );
}

function expand(
  parts: readonly string[],
  field: string,
  parseOne: typeof parseNumber,
  refuse: (problem: string) => Error,
): number[] {
  const [from, to] = parts.slice(0, 2).map((part) => parseOne(part, field));
  if (!Number.isFinite(from + to)) throw refuse("but a range needs finite ends");
  if (parts.length === 2 && parts.some(hasUnit))
    throw refuse("but a range with units needs a step, as in 1min:5min:30s");
  const stepText = parts[2]?.trim() ?? "1";
  const geometric = /^[x*]/i.test(stepText);
  const step = geometric ? parseNumber(stepText.slice(1), field) : parseOne(stepText, field);
  if (geometric && !(from > 0 && to > 0 && step > 0))
    throw refuse("but a logarithmic range needs numbers above 0");
  const scale = geometric ? Math.log : (x: number) => x;
  if (scale(step) === 0)
    throw refuse("whose step goes nowhere (a zero step). Give one that reaches the end");
  const steps = (scale(to) - scale(from)) / scale(step);
  if (steps < 0) throw refuse("which is reversed: its step leads away from its end. Swap the ends");
  const size = Math.max(Math.abs(scale(from)), Math.abs(scale(to))) + (geometric ? steps : 0);
  const noise = Math.min(0.25, (8 * Number.EPSILON * size) / Math.abs(scale(step)));
  const last = Math.floor(steps + noise);
  checkPointCount(last + 1, field);
  const lands = steps - last <= noise;
  if (!lands && parts.length === 2)
    throw refuse("where the default step of 1 misses the end. Add one, as in 0.5:0.9:0.1");
  return Array.from({ length: last + 1 }, (_, i) => {
    if (lands && i === last) return to;
    const value = geometric ? from * step ** i : from + i * step;
    // Noise is relative to the range's ends, so a much smaller value has fewer clean digits.
    const lost = geometric || i === 0 ? 0 : Math.floor(Math.log10(size / Math.abs(value)));
    return lost < CLEAN_DIGITS ? Number(value.toPrecision(CLEAN_DIGITS - Math.max(0, lost))) : 0;
  });
}
