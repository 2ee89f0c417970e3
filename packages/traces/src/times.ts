import { CellProblem, type Conventions } from "./conventions";
import { finite, plainNumber } from "./numbers";

/** Whole seconds and the fraction apart, since one double would lose the microseconds of a date. */
export interface Instant {
  readonly seconds: number;
  readonly fraction: number;
  /** Times of different kinds cannot be compared. */
  readonly kind:
    | "a number of seconds"
    | "a time of day"
    | "a date with no zone"
    | "a date with a zone";
}

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const CLOCK =
  /(?:^|[T ,_]+)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const DATE =
  /^(\d{1,4}|[a-z]+)(?:st|nd|rd|th)?([-/., ]+)(\d{1,2}|[a-z]+)(?:st|nd|rd|th)?[-/., ]+(\d{1,4})$/i;
const ELAPSED = /^(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$/;
/** Two-digit years under this are in the 2000s. */
const CENTURY_PIVOT = 70;

const unreadable = () =>
  new CellProblem(
    "is not a time. Write seconds or a date such as 2024-04-03 18:17:03.98, or remove the row",
  );

/** Seconds, from a number or from hours:minutes:seconds. */
export function readDuration(cell: string, conventions: Conventions): number {
  const match = ELAPSED.exec(cell);
  if (!match) return finite(plainNumber(cell, conventions));
  return Number(
    `${3600 * Number(match[1]) + 60 * Number(match[2]) + Number(match[3])}.${match[4] ?? 0}`,
  );
}

/** A reader of times. It uses no time zone or locale of the machine. */
export function instantReader(conventions: Conventions): (cell: string) => Instant {
  let lastDate = "";
  let lastDay = 0;
  return (cell) => {
    const number = cell.includes(":") ? undefined : plainNumber(cell, conventions);
    if (number !== undefined) return splitSeconds(number);
    const clock = CLOCK.exec(cell.replace(/[\u00a0\u202f]/g, " "));
    const date = clock ? cell.slice(0, clock.index) : cell;
    if (date !== lastDate) [lastDay, lastDate] = [date ? readDate(date, conventions) : 0, date];
    if (!clock) return { seconds: lastDay, fraction: 0, kind: "a date with no zone" };

    const [
      ,
      hours,
      minutes,
      seconds = 0,
      digits = 0,
      half,
      zone,
      sign,
      zoneHours = 0,
      zoneMinutes = 0,
    ] = clock;
    if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60)
      throw unreadable();
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const offset = (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
    const dated = zone || sign ? "a date with a zone" : "a date with no zone";
    return {
      seconds: lastDay + 3600 * hour + 60 * Number(minutes) + Number(seconds) - offset,
      fraction: Number(`0.${digits}`),
      kind: date ? dated : "a time of day",
    };
  };
}

function splitSeconds(number: string): Instant {
  const value = finite(number);
  const point = /e/i.test(number) ? -1 : number.indexOf(".");
  if (point < 0)
    return { seconds: Math.trunc(value), fraction: value % 1, kind: "a number of seconds" };
  const fraction = Math.sign(value) * Number(`0${number.slice(point)}`);
  return { seconds: Math.round(value - fraction), fraction, kind: "a number of seconds" };
}

/** The start of a day, in seconds since 1970. */
function readDate(text: string, { dateOrder }: Conventions): number {
  const match = DATE.exec(text.replace(WEEKDAY, ""));
  if (!match) throw unreadable();
  const [, first, separator, second, third] = match;
  const isWord = (part: string) => Number.isNaN(Number(part));
  let [year, month, day] = [third, second, first];
  if (/^\d{4}$/.test(first)) [year, day] = [first, third];
  else if (isWord(first)) [month, day] = [first, second];
  else if (!isWord(second) && Number(first) !== Number(second)) {
    const shown = Number(first) > 12 ? "dmy" : Number(second) > 12 ? "mdy" : undefined;
    // Where dates are written with points, the day comes first.
    const order = shown ? dateOrder.show(shown) : dateOrder.choose(separator !== ".");
    if (order === "mdy") [month, day] = [first, second];
  }
  const monthIndex = isWord(month)
    ? MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month.toLowerCase()))
    : Number(month) - 1;
  const century = year.length > 2 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), monthIndex, Number(day)));
  if (date.getUTCMonth() !== monthIndex)
    throw new CellProblem("is not a date in the calendar. Mend the cell");
  return date.getTime() / 1000;
}
