import { describeValue } from "@firstfit/model";
import {
  looksLikeClock,
  looksLikeCompactClock,
  looksLikeDay,
  looksLikeDottedClock,
  looksLikeNumber,
  looksLikeSerialDate,
  roughValue,
} from "../cells/looks";
import { SECONDS_PER_DAY } from "../cells/units";
import type { Remarks } from "../remarks";
import { type Column, suggested } from "./names";
import { cellsOf, mostly, type Sample } from "./sample";
import { plain, splitName } from "./spelling";
import type { Header } from "./trial";

/** Names that go with either end of an item. */
const ANY_DAY = /^(date|day|datum|fecha|data)$/;
const ANY_CLOCK = /^(time|clock|timeofday|zeit|uhrzeit|heure|hora)$/;

/** The column of a time, or the two of a date and its time of day. */
export type TimeColumns = readonly [Column] | readonly [date: Column, clock: Column];

/** A column of dates or of times of day together with its other half, if the file has that. */
export function withOtherHalf(
  column: Column,
  header: Header,
  sample: Sample,
  remarks: Remarks,
): TimeColumns {
  const others = header.names.flatMap((name, index) =>
    index === column.index ? [] : [{ role: column.role, index, name }],
  );
  const ofRole = suggested(header.names, column.role).map(({ index }) => index);
  const unnamed = header.line === 0 && !header.table.names;
  const stem = (name: string) => plain(name).replace(/date|day|time/, "");
  const partner = (halves: readonly Column[], general: RegExp, neighbour: number) =>
    halves.find(({ name }) => stem(name) === stem(column.name)) ??
    halves.find(({ name, index }) => ofRole.includes(index) && !general.test(plain(name))) ??
    halves.find(({ name }) => general.test(plain(name))) ??
    halves.find(({ index }) => unnamed && index === neighbour);

  if (holdsDays(column, sample)) {
    const clocks = others.filter((other) => holdsClocks(other, sample));
    const clock = partner(clocks, ANY_CLOCK, column.index + 1);
    return clock ? [column, clock] : [column];
  }
  const days = others.filter((other) => holdsDays(other, sample));
  const day = partner(days, ANY_DAY, column.index - 1);
  if (day && holdsClocks(column, sample)) return [day, column];
  const withinDay = (cell: string) => looksLikeNumber(cell) && roughValue(cell) < SECONDS_PER_DAY;
  const dropped = mostly(sample, column, looksLikeClock)
    ? days[0]
    : mostly(sample, column, withinDay) && day;
  if (dropped && column.role === "arrival") {
    remarks.warnings.add(
      `The dates in ${describeValue(dropped.name)} are not used. If ${describeValue(column.name)} starts again each day, set \`arrival\` to ${describeValue(`${dropped.name}+${column.name}`)}${day ? ", with its `timeUnit`" : ""}.`,
    );
  }
  return [column];
}

/** Whether a column holds dates with no time of day. A spreadsheet's numbers count if the name says so. */
export function holdsDays(column: Column, sample: Sample): boolean {
  const serial = (cell: string) =>
    looksLikeSerialDate(cell) && /^\d+$/.test(cell) && /date/i.test(column.name);
  return mostly(sample, column, (cell) => looksLikeDay(cell) || serial(cell));
}

/** Whether a column holds times of day. Numbers count if the name says so, and all of them are such. */
export function holdsClocks(column: Column, sample: Sample): boolean {
  if (mostly(sample, column, looksLikeClock)) return true;
  const cells = cellsOf(sample, column);
  const namesClock = /time/i.test(column.name) || ANY_CLOCK.test(plain(column.name));
  if (!namesClock || splitName(column.name).unit || cells.length === 0) return false;
  const compact = cells.every(looksLikeCompactClock) && cells.some((cell) => cell.length > 2);
  return compact || holdsDottedClocks(column, sample) || cells.every(isShareOfDay);
}

/** Whether a column beside a date holds hours and minutes parted by a point. */
export function holdsDottedClocks(column: Column, sample: Sample): boolean {
  const cells = cellsOf(sample, column);
  return cells.every(looksLikeDottedClock) && !cells.every(isShareOfDay);
}

function isShareOfDay(cell: string): boolean {
  return /^0([.,]\d+)?$/.test(cell);
}
