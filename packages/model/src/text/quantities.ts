import { describeValue } from "../checks";
import { BadInputError } from "../errors";
import type { LoadInput } from "../queue/load";
import { formatNumber } from "./format-number";
import { parseNumber } from "./parse-number";

/** A unit of time is `times`/`over` seconds. Both are whole, so that 70ms is the same double as 0.07. */
const UNITS = [
  { symbol: "ns", spelling: /^(ns|nanos(ec(ond)?s?)?)$/, times: 1, over: 1e9 },
  { symbol: "µs", spelling: /^([uµμ]s(ecs?)?|micros(ec(ond)?s?)?)$/, times: 1, over: 1e6 },
  { symbol: "ms", spelling: /^(ms(ecs?)?|millis(ec(ond)?s?)?)$/, times: 1, over: 1e3 },
  { symbol: "s", spelling: /^s(ec(ond)?s?)?$/, times: 1, over: 1 },
  { symbol: "min", spelling: /^m(in(ute)?s?)?$/, times: 60, over: 1 },
  { symbol: "h", spelling: /^h((ou)?rs?)?$/, times: 3600, over: 1 },
  { symbol: "d", spelling: /^d(ays?)?$/, times: 86_400, over: 1 },
];
const UNIT_LIST = "The units are ns, us, ms, s, min, h and d";
const NUMBER = String.raw`[+\-−]?[\d.,]+(?:e[+-]?\d+)?`;
const TIME = new RegExp(String.raw`^(${NUMBER})\s*(\p{L}+)$`, "iu");
const RATE = new RegExp(
  String.raw`^(${NUMBER})\s*(?:(?:req|request|item|arrival|op|job)s?)?\s*(?:/|per\b)\s*(${NUMBER})?\s*(\p{L}+)$`,
  "iu",
);
/** 50rps, 3000 rpm and 50Hz. */
const SHORT_RATE = /(?<=[\d.])\s*(?:[rqt]p([smh])|hz)$/i;
/** A time is shown in the largest unit of which it is at least this many. */
const FEWEST_LARGE_UNITS = 2;

/**
 * Whether a typed number has a unit after it.
 * @example hasUnit("70ms") // true
 * @internal
 */
export function hasUnit(text: string): boolean {
  return /\p{L}\s*$/u.test(text);
}

/**
 * Checks typed times against a load, whose times are in mean service times unless it says how long those are.
 * @throws {BadInputError} if a time has a unit, and the load has none.
 * @internal
 */
export function requireUnitOfTime(
  text: string,
  field: string,
  { serviceRate, meanService, workload }: LoadInput,
): void {
  if (!text.split(/[,:]/).some(hasUnit) || (serviceRate ?? meanService ?? workload) !== undefined)
    return;
  throw new BadInputError(
    `\`${field}\` has a unit, but the load has none, so times are in mean service times. Add \`meanService\`, or leave the unit out.`,
    field,
  );
}

/** A capital M alone may mean a million or a month, so it is no unit. */
function unitOf(name = "") {
  return name === "M" ? undefined : UNITS.find(({ spelling }) => spelling.test(name.toLowerCase()));
}

function refusal(text: string, field: string, wanted: string): BadInputError {
  return new BadInputError(
    `\`${field}\` received ${describeValue(text)}, but needs ${wanted}. ${UNIT_LIST}.`,
    field,
  );
}

/**
 * Reads a length of time, such as `70ms` or `2 min`, as seconds. A bare number stays as it is.
 * @example parseTime("70ms", "meanService") // 0.07
 * @throws {BadInputError} for any other text.
 */
export function parseTime(text: string, field: string): number {
  if (!hasUnit(text)) return parseNumber(text, field);
  const [, amount, name] = TIME.exec(text.trim()) ?? [];
  const unit = unitOf(name);
  if (!unit) throw refusal(text, field, "a length of time, such as 0.25, 70ms or 2min");
  return (parseNumber(amount, field) * unit.times) / unit.over;
}

/**
 * Reads a rate, such as `3000/min`, `50 per second`, `100/5min` or `50rps`, as so many a second. A
 * bare number stays as it is.
 * @example parseRate("3000/min", "arrivalRate") // 50
 * @throws {BadInputError} for any other text.
 */
export function parseRate(text: string, field: string): number {
  if (!hasUnit(text)) return parseNumber(text, field);
  const spelt = text.trim().replace(SHORT_RATE, (_, unit = "s") => `/${unit.toLowerCase()}`);
  const [, amount, span = "1", name] = RATE.exec(spelt) ?? [];
  const unit = unitOf(name);
  const length = unit ? parseNumber(span, field) * unit.times : 0;
  if (!unit || !(length > 0)) throw refusal(text, field, "a rate, such as 50, 50/s or 3000/min");
  return (parseNumber(amount, field) * unit.over) / length;
}

/**
 * Seconds in the unit that suits their size. {@link parseTime} reads it back.
 * @example formatTime(0.17312, 3) // "173 ms"
 */
export function formatTime(seconds: number, digits = 6): string {
  const rounded = Number(seconds.toPrecision(digits)) || 1;
  const { symbol, times, over } =
    UNITS.findLast(
      (unit) => rounded >= ((unit.times > 1 ? FEWEST_LARGE_UNITS : 1) * unit.times) / unit.over,
    ) ?? UNITS[0];
  return `${formatNumber((seconds * over) / times, digits)} ${symbol}`;
}

/**
 * So many a second, or a minute, an hour or a day if that is under 1. {@link parseRate} reads it back.
 * @example formatRate(0.25) // "15/min"
 */
export function formatRate(perSecond: number, digits = 6): string {
  const whole = UNITS.filter(({ over }) => over === 1);
  const { symbol, times } = whole.find((unit) => perSecond * unit.times >= 1) ?? whole[0];
  return `${formatNumber(perSecond * times, digits)}/${symbol}`;
}
