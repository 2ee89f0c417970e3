import { describeValue, formatNumber } from "@firstfit/model";
import { isShortClock } from "./cells/durations";
import type { Instant } from "./cells/instant";
import { NANOSECONDS, UNIT_NAMES } from "./cells/units";
import { mostly, type Sample } from "./columns/sample";
import type { Plan } from "./items/plan";
import { type DurationColumn, jointName } from "./items/size-column";
import { holdsGaps, isEpoch } from "./items/time-column";
import type { Program } from "./programs/program";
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
  program: Program | undefined,
): ColumnReading[] {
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
    const summed = holdsGaps(columns) ? "gaps between arrivals, added up; " : "";
    readings.push({
      role,
      name: jointName(columns),
      unit: form.unit ?? null,
      readAs: summed + readAs,
    });
  }
  if (plan.duration) {
    const [{ form }] = plan.duration;
    const isOneUnit = plan.duration.every(
      (each) => each.form.basis !== "cells" && each.form.unit === form.unit,
    );
    const forms = new Set(plan.duration.map((each) => durationText(each, sample, program)));
    readings.push({
      role: "duration",
      name: jointName(plan.duration),
      unit: isOneUnit ? form.unit : null,
      readAs: [...forms].join("; "),
    });
  }
  if (plan.work) {
    const unit = plan.work.units.find(Boolean) ?? null;
    const readAs = unit ? `${UNIT_NAMES[unit]} of service` : "units of work";
    readings.push({ role: "work", name: jointName(plan.work.columns), unit, readAs });
  }
  return readings;
}

function durationText(
  { column, form }: DurationColumn,
  sample: Sample,
  program: Program | undefined,
): string {
  if (form.basis === "cells") return "lengths of time, in the units that they show";
  const clocks =
    mostly(sample, column, isShortClock) &&
    (form.unit === "h" ? "hours:minutes" : "minutes:seconds");
  const basis = form.basis === "program" ? `as ${program?.name} writes it` : BASES[form.basis];
  return `${clocks || UNIT_NAMES[form.unit]}, ${basis}`;
}

/** Which end of an item its stamp was taken for, where that is not plain from the column's name. */
export function stampNote(
  { arrival, departure }: Plan,
  program: Program | undefined,
): string | undefined {
  if (arrival && departure) return undefined;
  const name = jointName((arrival ?? departure)?.columns ?? []);
  const asWritten = (arrival ? program?.start : program?.end)?.includes(name);
  const source = asWritten
    ? `, as ${program?.name} writes it. If it is not, set \`stamp\` to ${arrival ? "end" : "start"}`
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
