import type { Cursor } from "../cells/cursor";
import { readSpelledDuration } from "../cells/durations";
import type { Instant } from "../cells/instant";
import {
  looksLikeCompactClock,
  looksLikeCompactDate,
  looksLikeNumber,
  looksLikeSerialDate,
  looksLikeValue,
  looksMissing,
  roughValue,
} from "../cells/looks";
import { plainNumber } from "../cells/numbers";
import { numericTime } from "../cells/numeric-times";
import { stampReader } from "../cells/stamps";
import {
  type DurationUnit,
  EXCEL_EPOCH_DAYS,
  NANOSECONDS,
  SECONDS_PER_DAY,
  type TimeUnit,
} from "../cells/units";
import { holdsDottedClocks, type TimeColumns } from "../columns/date-pairs";
import { type Column, namesGaps } from "../columns/names";
import { cellsOf, mostly, type Sample } from "../columns/sample";
import { splitName } from "../columns/spelling";
import type { Program } from "../programs/program";

/** A count since 1970 is known by its size, if it falls from 1990 to 2100. The units' ranges are far apart. */
export const EPOCH_SECONDS = { from: 6.3e8, to: 4.1e9 };
const NO_GAP: Instant = { seconds: 0, nanoseconds: 0, kind: "a number" };
const NEARLY_ALL = 0.9;
const EPOCH_UNITS = ["s", "ms", "us", "ns"] as const;

/** How the cells of a time column are written. */
export interface TimeForm {
  /** The unit of its numbers. Without one it holds dates or times of day. */
  readonly unit?: TimeUnit;
  /** The unit of the numbers in a second column, which count from midnight. */
  readonly clockUnit?: DurationUnit;
  /** How `unit` is known. `assumed` may yet be overruled by a duration. */
  readonly basis: "cells" | "option" | "header" | "size" | "duration" | "assumed";
}

/** The form of a column of times, from the option, its name, or the size of its numbers. */
export function timeForm(
  [column, clock]: TimeColumns,
  sample: Sample,
  option: TimeUnit | undefined,
  program: Program | undefined,
): TimeForm {
  // Beside a time of day, a column holds days, unless it counts the seconds since 1970.
  if (clock) {
    const clockUnit = option === "excel" ? undefined : (option ?? splitName(clock.name).unit);
    if (clockUnit && mostlyEpoch([column], { unit: "s" }, sample))
      return { unit: "s", basis: "size", clockUnit };
    return mostly(sample, column, looksLikeSerialDate)
      ? { unit: "excel", basis: option ? "option" : "size", clockUnit }
      : { basis: "cells", clockUnit };
  }
  const cells = cellsOf(sample, column);
  const numbers = cells.filter(looksLikeNumber);
  const dates = cells.filter((cell) => looksLikeValue(cell) && !looksLikeNumber(cell));
  const isTied = numbers.length === dates.length;
  if (isTied ? !looksLikeNumber(cells[0] ?? "") : numbers.length < dates.length)
    return { basis: "cells" };
  if (option) return { unit: option, basis: "option" };
  // nginx's `msec` is in seconds, whatever its name suggests.
  const isProgramStamp = (program?.start ?? program?.end)?.includes(column.name);
  const unit = isProgramStamp ? undefined : splitName(column.name).unit;
  const isDate = (cell: string) => looksLikeCompactDate(cell) || /^99991231/.test(cell);
  if (numbers.every(isDate) && (unit ?? "d") === "d") return { basis: "cells" };
  if (unit) return { unit, basis: "header" };
  const sized = epochUnit([column], sample);
  return sized ? { unit: sized, basis: "size" } : { unit: "s", basis: "assumed" };
}

/** The unit in which the numbers of a column are counts since 1970, if there is one. */
export function epochUnit(columns: TimeColumns, sample: Sample): TimeUnit | undefined {
  return EPOCH_UNITS.find((unit) => mostlyEpoch(columns, { unit }, sample));
}

/** Whether the numbers of a column, in a unit, are counts since 1970. Zeros may stand for no time. */
export function mostlyEpoch(
  [column]: TimeColumns,
  { unit }: Pick<TimeForm, "unit">,
  sample: Sample,
): boolean {
  if (unit === undefined || unit === "excel") return false;
  const values = cellsOf(sample, column).map(roughValue).filter(Boolean);
  const inRange = values.filter((value) => isEpoch((value * NANOSECONDS[unit]) / NANOSECONDS.s));
  // A log that starts at 0 and runs for years passes through the range. It neither starts nor mostly stays in it.
  const cells = cellsOf(sample, column);
  const staysInRange =
    column.role !== "arrival" ||
    inRange[0] === roughValue(cells[0] ?? "") ||
    inRange.length >= NEARLY_ALL * cells.length;
  return staysInRange && 2 * inRange.length > values.length;
}

/** Whether a column holds dates or times of day in any form, and not a count from the start of the log. */
export function isOnCalendar(columns: TimeColumns, form: TimeForm, sample: Sample): boolean {
  if (holdsGaps(columns)) return false;
  return form.unit === undefined || form.unit === "excel" || mostlyEpoch(columns, form, sample);
}

/** Whether so many seconds look like a count since 1970. */
export function isEpoch(seconds: number): boolean {
  return seconds >= EPOCH_SECONDS.from && seconds <= EPOCH_SECONDS.to;
}

/** A reader of the time in a row. It gives nothing for a cell that is no time, and leaves the cursor there. */
export function timeReader(
  [first, second]: TimeColumns,
  { unit, clockUnit }: TimeForm,
  sample: Sample,
  cursor: Cursor,
): (cells: readonly string[]) => Instant | undefined {
  const readStamp = stampReader(cursor);
  function readFirst(cells: readonly string[]): Instant | undefined {
    const cell = cursor.take(cells, first);
    const number = unit && plainNumber(cell, cursor);
    if (unit && number) return numericTime(number, unit, cursor);
    return readStamp(cell) ?? oddTime(cell, cursor);
  }
  if (!second) return holdsGaps([first]) ? summed(readFirst, cursor) : readFirst;

  const readClock = clockReader(second, clockUnit, sample, cursor);
  return (cells) => {
    const day = readFirst(cells);
    const clock = day && readClock(cells);
    if (!day || !clock) return undefined;
    return {
      seconds: day.seconds + clock.seconds,
      nanoseconds: day.nanoseconds + clock.nanoseconds,
      kind: day.kind,
    };
  };
}

/** Whether the arrivals are given as the gaps between them. */
export function holdsGaps([first, second]: TimeColumns): boolean {
  return !second && first.role === "arrival" && namesGaps(first.name);
}

/** Turns a reader of gaps into one of times. It must be given every row, in order. */
function summed(readGap: (cells: readonly string[]) => Instant | undefined, cursor: Cursor) {
  let last: Instant | undefined;
  return (cells: readonly string[]): Instant | undefined => {
    // The first item has none before it, so its gap may be empty.
    const gap = readGap(cells) ?? (last || !looksMissing(cursor.cell) ? undefined : NO_GAP);
    if (!gap) return undefined;
    if (gap.seconds < 0) throw cursor.badCell("is a negative gap between arrivals");
    const { seconds, nanoseconds } = last ?? NO_GAP;
    last = {
      seconds: seconds + gap.seconds,
      nanoseconds: nanoseconds + gap.nanoseconds,
      kind: "a number",
    };
    return last;
  };
}

/** A number among dates, which is then refused as of another kind, or a time with its unit, such as 250ms. */
function oddTime(cell: string, cursor: Cursor): Instant | undefined {
  const number = plainNumber(cell, cursor);
  if (number !== undefined) return numericTime(number, "s", cursor);
  const nanoseconds = cell.includes(":") ? undefined : readSpelledDuration(cell, "min", cursor);
  return nanoseconds === undefined ? undefined : { seconds: 0, nanoseconds, kind: "a number" };
}

/** Beside a date, a time of day may also be a count of units, a spreadsheet's share of a day, or 1836 for 18:36. */
function clockReader(
  column: Column,
  unit: DurationUnit | undefined,
  sample: Sample,
  cursor: Cursor,
) {
  const readStamp = stampReader(cursor);
  const digits = cellsOf(sample, column).some((cell) => /^\d{5,6}$/.test(cell)) ? 6 : 4;
  const dotted = !unit && holdsDottedClocks(column, sample);
  return (cells: readonly string[]): Instant | undefined => {
    const written = cursor.take(cells, column);
    const cell = dotted ? written.replaceAll(".", ":") : written;
    const compact = !unit && looksLikeCompactClock(cell);
    const number = compact || cell.includes(":") ? undefined : plainNumber(cell, cursor);
    if (number !== undefined && unit) return numericTime(number, unit, cursor);
    if (number !== undefined && Number(number) < 1) {
      const time = numericTime(number, "excel", cursor);
      return { ...time, seconds: time.seconds + EXCEL_EPOCH_DAYS * SECONDS_PER_DAY };
    }
    const time = readStamp(
      compact ? cell.padStart(digits, "0").replace(/\B(?=(\d\d)+$)/g, ":") : cell,
    );
    return time?.kind === "a time of day" ? time : undefined;
  };
}
