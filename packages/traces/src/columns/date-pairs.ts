import { describeValue } from "@firstfit/model";
import { looksLikeClock, looksLikeDay } from "../cells/looks";
import type { Remarks } from "../remarks";
import type { Header } from "./header";
import { type Column, plain, suggested } from "./names";
import { mostly, type Sample } from "./sample";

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
  const all = header.names.map((name, index) => ({ role: column.role, index, name }));
  const ofRole = suggested(header.names, column.role, header.layout).map(({ index }) => index);
  const stem = (name: string) => plain(name).replace(/date|day|time/, "");

  function find(test: (cell: string) => boolean, general: RegExp, neighbour: number) {
    const halves = all.filter(
      (other) => other.index !== column.index && mostly(sample, other, test),
    );
    const unnamed = header.line === 0 && !header.table.names;
    const half =
      halves.find(({ name }) => stem(name) === stem(column.name)) ??
      halves.find(({ name, index }) => ofRole.includes(index) && !general.test(plain(name))) ??
      halves.find(({ name }) => general.test(plain(name))) ??
      halves.find(({ index }) => unnamed && index === neighbour);
    return { half, unclaimed: half ? undefined : halves[0] };
  }

  if (mostly(sample, column, looksLikeClock)) {
    const { half, unclaimed } = find(looksLikeDay, ANY_DAY, column.index - 1);
    if (unclaimed && column.role === "arrival") {
      remarks.warnings.add(
        `${describeValue(column.name)} has no dates, and those in ${describeValue(unclaimed.name)} are not used. If they belong together, set \`arrival\` to ${describeValue(`${unclaimed.name}+${column.name}`)}.`,
      );
    }
    return half ? [half, column] : [column];
  }
  if (!mostly(sample, column, looksLikeDay)) return [column];
  const { half } = find(looksLikeClock, ANY_CLOCK, column.index + 1);
  return half ? [column, half] : [column];
}
