import type { Cursor } from "./cursor";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const DATE =
  /^(\d{1,4}|[a-z]+)(?:st|nd|rd|th)?([-/., ]+)(\d{1,2}|[a-z]+)(?:st|nd|rd|th)?[-/., ]+(\d{1,4})\.?$/i;
const COMPACT = /^(\d{4})()(\d\d)(\d\d)$/;
const YEARLESS = /^[a-z]{3} +\d\d?$/i;
/** Two-digit years under this are in the 2000s. */
const CENTURY_PIVOT = 70;

/** The start of a day in seconds since 1970, or nothing if the text is no date. */
export function readDate(text: string, cursor: Cursor): number | undefined {
  const match = DATE.exec(text.replace(WEEKDAY, "")) ?? COMPACT.exec(text);
  if (YEARLESS.test(text))
    throw cursor.complaint("has no year. Add it, or keep only the time of day");
  if (!match) return undefined;
  const [, first, separator, second, third] = match;
  const notInCalendar = () => cursor.complaint("is not a date in the calendar. Mend the cell");
  const sure = (day: number | undefined) => {
    if (day === undefined) throw notInCalendar();
    return day;
  };
  if (/^\d{4}$/.test(first)) return sure(dayOf(first, second, third));
  if (isWord(first)) return sure(dayOf(third, first, second));
  const shortYear = third.length <= 2;
  if (isWord(second) && !shortYear) return sure(dayOf(third, second, first));

  const readings = {
    dmy: dayOf(third, second, first),
    // 20-Jan-25 says nothing against a file whose other dates have the month first.
    mdy: isWord(second) ? dayOf(third, second, first) : dayOf(third, first, second),
    ymd: shortYear ? dayOf(first, second, third) : undefined,
  };
  sure(readings.dmy ?? readings.mdy ?? readings.ymd);
  // Where a date is written with points and a whole year, or with the month's name, the day comes first.
  const customary = isWord(second) || (separator === "." && !shortYear);
  return cursor.dateOrder.choose(readings, !customary);
}

function isWord(part: string): boolean {
  return Number.isNaN(Number(part));
}

function dayOf(year: string, month: string, day: string): number | undefined {
  if (year.length % 2 === 1) return undefined;
  const monthIndex = isWord(month)
    ? MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month.toLowerCase()))
    : Number(month) - 1;
  const century = year.length > 2 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(year), monthIndex, Number(day));
  const exists = date.getUTCMonth() === monthIndex && date.getUTCDate() === Number(day);
  return exists ? date.getTime() / 1000 : undefined;
}
