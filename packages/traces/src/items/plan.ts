import type { Cursor } from "../cells/cursor";
import { isShortClock } from "../cells/durations";
import { looksLikeNumber, looksLikeSerialDate } from "../cells/looks";
import { decimalsOf, plainNumber } from "../cells/numbers";
import { DURATION_UNITS, type DurationUnit, NANOSECONDS, type TimeUnit } from "../cells/units";
import type { TimeColumns } from "../columns/date-pairs";
import type { Column } from "../columns/names";
import type { Roles } from "../columns/roles";
import { cellsOf, mostly, type Sample } from "../columns/sample";
import { splitName } from "../columns/spelling";
import type { TraceOptions } from "../options";
import type { Program } from "../programs/program";
import type { Remarks } from "../remarks";
import { type DurationColumn, durationForm, hasGuessedUnit } from "./size-column";
import { type TimeForm, timeForm } from "./time-column";

/** What the steps from columns to items share. */
export interface Context {
  readonly sample: Sample;
  readonly program: Program | undefined;
  readonly options: TraceOptions;
  readonly cursor: Cursor;
  readonly remarks: Remarks;
}

/** The columns to read, each with its form. */
export interface Plan {
  readonly arrival?: { readonly columns: TimeColumns; readonly form: TimeForm };
  readonly departure?: { readonly columns: TimeColumns; readonly form: TimeForm };
  /** Columns to add. */
  readonly duration?: readonly DurationColumn[];
  readonly work?: {
    readonly columns: readonly Column[];
    readonly units: readonly (DurationUnit | undefined)[];
  };
}

/** Every column that a plan reads. */
export function columnsOf({ arrival, departure, duration = [], work }: Plan): Column[] {
  const listed = [arrival, departure, work].flatMap((each) => each?.columns ?? []);
  return [...listed, ...duration.map(({ column }) => column)];
}

/** Gives each column the form that it shows on its own. */
export function firstPlan(
  roles: Roles,
  sample: Sample,
  options: TraceOptions,
  program: Program | undefined,
): Plan {
  const timed = (columns: TimeColumns | undefined) =>
    columns && { columns, form: timeForm(columns, sample, options.timeUnit, program) };
  const arrival = timed(roles.arrival);
  let departure = timed(roles.departure ?? roles.witness);
  // Both ends are on one clock, unless the departure says otherwise. It may also be empty throughout.
  const isEmpty = departure && cellsOf(sample, departure.columns[0]).length === 0;
  const follows =
    departure?.form.basis === "assumed" ||
    (departure?.form.basis === "size" && arrival?.form.basis !== "cells");
  if (departure && arrival && (isEmpty || (follows && arrival.form.unit)))
    departure = { ...departure, form: arrival.form };
  const clock = (arrival ?? departure)?.form ?? { basis: "cells" };
  return {
    arrival,
    departure,
    duration: roles.duration?.map((column) => ({
      column,
      form: durationForm(column, sample, options.durationUnit, program, clock),
    })),
    work: roles.work && {
      columns: roles.work,
      // A rate is in the column's own units. Without one, work is the seconds that it takes alone.
      units: roles.work.map(
        ({ name }) =>
          (roles.duration ? undefined : options.durationUnit) ??
          (options.rate === undefined ? splitName(name).unit : undefined),
      ),
    },
  };
}

/** The plan, and those that differ from it in a unit that nothing has settled, the likeliest first. */
export function rivalPlans(plan: Plan, sample: Sample): Plan[] {
  const { arrival, departure, duration } = plan;
  if (!arrival || !departure || !duration) return [plan];
  const withDuration = (base: Plan, unit: DurationUnit): Plan => ({
    ...base,
    duration: duration.map((each) =>
      hasGuessedUnit(each) ? { ...each, form: { unit, basis: "departure" } } : each,
    ),
  });
  const withTimes = (unit: TimeUnit): Plan => {
    const form = { unit, basis: "duration" } as const;
    return { ...plan, arrival: { ...arrival, form }, departure: { ...departure, form } };
  };
  const clocks =
    arrival.form.basis === "assumed" ? [...DURATION_UNITS, "excel" as const].map(withTimes) : [];
  const guessed = duration.find(hasGuessedUnit);
  if (!guessed) return [plan, ...clocks];
  const lengths = (base: Plan) =>
    [guessed.form.unit, ...DURATION_UNITS].map((unit) => withDuration(base, unit));
  if (clocks.length === 0) return lengths(plan);
  // Bare times and bare durations that agree as they stand show one unit, but not which.
  const serial = mostly(sample, arrival.columns[0], looksLikeSerialDate);
  return [plan, ...(serial ? lengths(withTimes("excel")) : []), ...lengths(plan), ...clocks];
}

/** The nanoseconds that the last digit of a duration stands for. */
export function durationStep(
  { column, form }: DurationColumn,
  sample: Sample,
  cursor: Cursor,
): number {
  const cells = cellsOf(sample, column);
  const finest = (decimals: (cell: string) => number) => 10 ** -Math.max(0, ...cells.map(decimals));
  if (mostly(sample, column, looksLikeNumber))
    return NANOSECONDS[form.unit] * finest((cell) => decimalsOf(plainNumber(cell, cursor) ?? ""));
  const inMinutes = (cell: string) =>
    /\d ?(m|min\w*|h\w*)$/i.test(cell) || (form.unit === "h" && isShortClock(cell));
  if (cells.every(inMinutes)) return NANOSECONDS.min;
  return (
    NANOSECONDS.s *
    finest((cell) => (/[mnuµμ]s$/.test(cell) ? 3 : (/[.,](\d+)\D*$/.exec(cell)?.[1].length ?? 0)))
  );
}
