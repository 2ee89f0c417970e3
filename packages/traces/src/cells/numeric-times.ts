import type { Cursor } from "./cursor";
import { digitAt } from "./digits";
import type { Instant } from "./instant";
import { decimalsOf, numberValue, POWERS_OF_TEN } from "./numbers";
import {
  EXCEL_EPOCH_DAYS,
  NANOSECONDS,
  SECONDS_PER_DAY,
  type TimeUnit,
  toNanoseconds,
} from "./units";

/** How far the point moves to the left to give seconds. */
const PLACES: Partial<Record<TimeUnit, number>> = { s: 0, ms: 3, us: 6, ns: 9 };
const NANOSECOND_DIGITS = 9;
/** Digits past these are far below the rounding of the sum that they go into. */
const MOST_DIGITS = 22;

/** A plain number of units as a time. In seconds and their decimal parts, every digit is kept. */
export function numericTime(number: string, unit: TimeUnit, cursor: Cursor): Instant {
  if (unit === "excel") return serialTime(number, cursor);
  const places = PLACES[unit];
  const exact = places === undefined ? undefined : digitByDigit(number, places);
  if (exact) return exact;
  const total = toNanoseconds(numberValue(number, cursor), unit);
  const seconds = Math.floor(total / NANOSECONDS.s);
  return { seconds, nanoseconds: total - seconds * NANOSECONDS.s, kind: "a number" };
}

/** Splits the digits where the seconds end. A number with a sign or an exponent gives nothing. */
function digitByDigit(number: string, places: number): Instant | undefined {
  const point = number.indexOf(".");
  const split = (point < 0 ? number.length : point) - places;
  let seconds = 0;
  let fraction = 0;
  let decimals = Math.max(0, -split);
  for (let at = 0; at < number.length; at++) {
    if (at === point) continue;
    const digit = digitAt(number, at);
    if (digit < 0) return undefined;
    if (at < split) seconds = 10 * seconds + digit;
    else if (decimals < MOST_DIGITS) {
      fraction = 10 * fraction + digit;
      decimals++;
    }
  }
  const nanoseconds =
    decimals <= NANOSECOND_DIGITS
      ? fraction * POWERS_OF_TEN[NANOSECOND_DIGITS - decimals]
      : fraction / POWERS_OF_TEN[decimals - NANOSECOND_DIGITS];
  return { seconds, nanoseconds, kind: "a number" };
}

/**
 * A spreadsheet's count of days. Few times are a finite decimal of a day, so it is taken for a whole
 * second if its digits allow that, and else for a whole millisecond, the finest that Excel keeps.
 */
function serialTime(number: string, cursor: Cursor): Instant {
  const exact = (numberValue(number, cursor) - EXCEL_EPOCH_DAYS) * SECONDS_PER_DAY;
  const rounding = (0.5 * SECONDS_PER_DAY) / 10 ** decimalsOf(number);
  const seconds = Math.round(exact);
  const milliseconds =
    Math.abs(exact - seconds) <= rounding ? 0 : Math.round(1000 * (exact - seconds));
  return { seconds, nanoseconds: milliseconds * NANOSECONDS.ms, kind: "a date with no zone" };
}
