/** The nanoseconds in each unit of time. All are whole, so that scaling by them rounds least. */
export const NANOSECONDS = { ns: 1, us: 1e3, ms: 1e6, s: 1e9, min: 6e10, h: 3.6e12, d: 8.64e13 };
/** Leap seconds are not counted, as in every epoch stamp. */
export const SECONDS_PER_DAY = 86_400;
/** Spreadsheets count days from 30 December 1899, which is this many before 1970. */
export const EXCEL_EPOCH_DAYS = 25_569;

/** A unit for bare numbers that give a length of time. */
export type DurationUnit = keyof typeof NANOSECONDS;
/** A unit for bare numbers that give a time. `excel` is a spreadsheet's count of days. */
export type TimeUnit = DurationUnit | "excel";

/** The units, shortest first. */
export const DURATION_UNITS = Object.keys(NANOSECONDS) as DurationUnit[];

/** Each unit in words. */
export const UNIT_NAMES: Record<TimeUnit, string> = {
  ns: "nanoseconds",
  us: "microseconds",
  ms: "milliseconds",
  s: "seconds",
  min: "minutes",
  h: "hours",
  d: "days",
  excel: "spreadsheet days",
};

const SPELLINGS: Record<DurationUnit, RegExp> = {
  ns: /^(ns|nsecs?|nanos?|nanosec(ond)?s?)$/,
  us: /^([uµμ]s|[uµμ]secs?|micros?|microsec(ond)?s?)$/,
  ms: /^(ms|msecs?|millis?|millisec(ond)?s?)$/,
  s: /^(s|secs?|seconds?)$/,
  min: /^(m|mins?|minutes?)$/,
  h: /^(h|hrs?|hours?)$/,
  d: /^(d|days?)$/,
};

/** The unit that a word in lower case spells, if any. */
export function unitOfWord(word: string): DurationUnit | undefined {
  return DURATION_UNITS.find((unit) => SPELLINGS[unit].test(word));
}

/** Nanoseconds, made whole if only rounding keeps them from it: 2.85 h is exactly 10,260 s. */
export function toNanoseconds(value: number, unit: DurationUnit): number {
  const product = value * NANOSECONDS[unit];
  const whole = Math.round(product);
  return Math.abs(product - whole) <= 2 * Number.EPSILON * Math.abs(product) ? whole : product;
}
