import { EXCEL_EPOCH_DAYS, SECONDS_PER_DAY } from "../cells/units";

/** What a cell's number format makes of its number. */
export type NumberStyle = "number" | "date" | "time";

/** ECMA-376, 18.8.30: the formats that a workbook need not spell out. */
const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 45, 46, 47];
const BUILT_IN_DATES = [
  14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58,
];
/** Old Mac workbooks count from 1904, which is this many days later. */
const DAYS_TO_1904 = 1462;
/** More days than any duration has: a time with this many is a date of which only the clock is shown. */
const LONGEST_DAYS = 10_000;
/** The day after the last one of the year 9999. */
const END_OF_CALENDAR = 2_958_466;

/** The style of a number format, from its code if the workbook gives one. */
export function numberStyle(id: number, code: string | undefined): NumberStyle {
  if (code === undefined)
    return BUILT_IN_DATES.includes(id) ? "date" : BUILT_IN_TIMES.includes(id) ? "time" : "number";
  // Quoted words, escaped letters, colours and locales are no part of the pattern. [h] is.
  const pattern = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  return /[dy]/i.test(pattern) ? "date" : /[hs]|\[m/i.test(pattern) ? "time" : "number";
}

/** A count of days as a date in ISO 8601, or as hours:minutes:seconds. Excel keeps milliseconds. */
export function daysAsText(days: number, style: "date" | "time", from1904: boolean): string {
  if (!(days >= 0 && days < END_OF_CALENDAR)) return String(days);
  const milliseconds = Math.round(days * SECONDS_PER_DAY * 1000);
  const isClock = days < (style === "time" ? LONGEST_DAYS : 1);
  const shift = isClock ? 0 : (from1904 ? DAYS_TO_1904 : 0) - EXCEL_EPOCH_DAYS;
  const iso = new Date(milliseconds + shift * SECONDS_PER_DAY * 1000).toISOString();
  const text = iso.replace(/(\.000)?Z$/, "");
  return isClock ? Math.floor(milliseconds / 3_600_000) + text.slice(text.indexOf(":")) : text;
}
