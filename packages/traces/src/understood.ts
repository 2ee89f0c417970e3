import { describeValue, formatNumber } from "@firstfit/model";
import { isShortClock } from "./cells/durations";
import type { Instant } from "./cells/instant";
import { NANOSECONDS, UNIT_NAMES } from "./cells/units";
import type { Layout } from "./columns/layouts";
import type { Column } from "./columns/names";
import { mostly, type Sample } from "./columns/sample";
import type { Plan } from "./items/plan";
import { isEpoch } from "./items/time-column";
import type { ColumnReading, Trace, Understood } from "./trace";

const BASES = {
  option: "as given",
  header: "by its name",
  size: "by their size",
  duration: "to agree with the durations",
  departure: "to agree with the departures",
  times: "as the times are",
  assumed: "assumed",
};
/** JavaScript has no dates more than 8.64e12 seconds from 1970. */
const MOST_DATE_SECONDS = 8e12;

/** How each column was read, in words. */
export function columnReadings(
  plan: Plan,
  origin: Instant,
  sample: Sample,
  layout: Layout | undefined,
): ColumnReading[] {
  const nameOf = (columns: readonly Column[]) => columns.map(({ name }) => name).join("+");
  const readings: ColumnReading[] = [];
  for (const time of [plan.arrival, plan.departure]) {
    if (!time) continue;
    const { columns, form } = time;
    const { role } = columns[0];
    const since = form.basis === "size" && form.unit !== "excel" ? " since 1970" : "";
    const stamps = {
      "a number": "times with their units",
      "a time of day": "times of day",
      "a date with no zone": "dates and times",
      "a date with a zone": "dates and times with zones",
    }[origin.kind];
    const readAs =
      form.unit && form.basis !== "cells"
        ? `${UNIT_NAMES[form.unit]}${since}, ${BASES[form.basis]}`
        : stamps;
    readings.push({ role, name: nameOf(columns), unit: form.unit ?? null, readAs });
  }
  if (plan.duration) {
    const { column, form } = plan.duration;
    const clocks =
      mostly(sample, column, isShortClock) &&
      (form.unit === "h" ? "hours:minutes" : "minutes:seconds");
    const basis =
      form.basis === "layout"
        ? `as ${layout?.name} writes it`
        : form.basis !== "cells" && BASES[form.basis];
    const readAs = basis
      ? `${clocks || UNIT_NAMES[form.unit]}, ${basis}`
      : "lengths of time, in the units that they show";
    readings.push({ role: "duration", name: column.name, unit: basis ? form.unit : null, readAs });
  }
  if (plan.work) {
    const unit = plan.work.units.find(Boolean) ?? null;
    const readAs = unit ? `${UNIT_NAMES[unit]} of service` : "units of work";
    readings.push({ role: "work", name: nameOf(plan.work.columns), unit, readAs });
  }
  return readings;
}

/** Which end of an item its stamp was taken for, where that is not plain from the column's name. */
export function stampNote(
  { arrival, departure }: Plan,
  layout: Layout | undefined,
): string | undefined {
  const [name] = (arrival ?? departure)?.columns.map((column) => column.name).reverse() ?? [];
  const known = layout?.endStamp?.includes(name) || layout?.startStamp === name;
  const asWritten = known && Boolean(arrival) === (layout?.startStamp === name);
  const other = arrival ? "departure" : "arrival";
  const source = asWritten
    ? `, as ${layout?.name} writes it. If it is the ${arrival ? "end" : "start"}, set \`${other}\` to ${name}`
    : "";
  if (!arrival)
    return `Arrivals are counted back from ${describeValue(name)}, the end of each item${source}.`;
  return asWritten
    ? `${describeValue(name)} is taken for the start of each item${source}.`
    : undefined;
}

/** The size of a trace in a few figures. */
export function figuresOf({
  arrivals,
  sizes,
  held,
}: Trace): Pick<Understood, "items" | "span" | "arrivalRate" | "meanHoldingTime" | "meanWork"> {
  const items = arrivals.length;
  const span = arrivals[items - 1];
  let total = 0;
  for (let i = 0; i < items; i++) total += sizes[i];
  return {
    items,
    span,
    arrivalRate: span > 0 ? (items - 1) / span : null,
    meanHoldingTime: held ? total / items : null,
    meanWork: held ? null : total / items,
  };
}

/** A time so many seconds after the origin, as a person would write it. */
export function timeText(origin: Instant, after: number): string {
  const seconds = origin.seconds + (origin.nanoseconds / NANOSECONDS.s + after);
  const isCount = origin.kind === "a number" && !isEpoch(origin.seconds);
  if (isCount || Math.abs(seconds) > MOST_DATE_SECONDS) return `${formatNumber(seconds, 10)} s`;
  const iso = new Date(Math.round(1000 * seconds)).toISOString().replace(".000", "");
  if (origin.kind !== "a time of day")
    return origin.kind === "a date with no zone" ? iso.slice(0, -1) : iso;
  return iso.slice(iso.indexOf("T") + 1, -1);
}
