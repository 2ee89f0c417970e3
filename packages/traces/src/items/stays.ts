import type { Cursor } from "../cells/cursor";
import { between, type Instant } from "../cells/instant";
import { looksMissing } from "../cells/looks";
import { NANOSECONDS, SECONDS_PER_DAY } from "../cells/units";
import type { TimeColumns } from "../columns/date-pairs";
import type { Sample } from "../columns/sample";
import { isOnCalendar, type TimeForm, timeReader } from "./time-column";

/** A day in nanoseconds. */
export const DAY = SECONDS_PER_DAY * NANOSECONDS.s;
/** A time of day less than this before its arrival shows two clocks at odds, and not a stay of a day. */
const SKEW = NANOSECONDS.min;
/** Databases write the first or the last year of their calendar for a time that has not come. */
const YEAR_9999 = Date.UTC(9999, 0) / 1000;
const YEAR_2 = new Date(0).setUTCFullYear(2) / 1000;

/** A reader of the arrivals or the departures. It gives nothing where a cell says that there is none. */
export function eventReader(columns: TimeColumns, form: TimeForm, sample: Sample, cursor: Cursor) {
  const read = timeReader(columns, form, sample, cursor);
  const onCalendar = isOnCalendar(columns, form, sample);
  const isEnd = columns[0].role === "departure";
  return (cells: readonly string[]): Instant | undefined => {
    const time = read(cells);
    if (!time) {
      if (looksMissing(cursor.cell)) return undefined;
      throw cursor.complaint(
        "is not a time. Write a number or a date such as 2024-04-03 18:17:03.98, or remove the row",
      );
    }
    // A clock that starts at 0 may well show −1 at an arrival, but hardly at a departure.
    if (time.seconds < 0 && (isEnd || onCalendar) && looksMissing(cursor.cell)) return undefined;
    const never = cursor.cell === "0" || time.seconds >= YEAR_9999 || time.seconds < YEAR_2;
    return onCalendar && never ? undefined : time;
  };
}

/** The nanoseconds from an arrival to its departure. A time of day is the next one that the clock shows. */
export function stayOf(start: Instant, end: Instant, cursor: Cursor): number {
  if (end.kind === "a time of day" && start.kind !== "a number") {
    const days = Math.floor(start.seconds / SECONDS_PER_DAY);
    const stay = between(start, { ...end, seconds: end.seconds + days * SECONDS_PER_DAY });
    const untilShown = stay - DAY * Math.floor(stay / DAY);
    return untilShown > DAY - SKEW ? untilShown - DAY : untilShown;
  }
  if (end.kind === start.kind) return between(start, end);
  throw cursor.complaint(
    `is ${end.kind}, but its arrival is ${start.kind}. Write all times one way`,
  );
}
