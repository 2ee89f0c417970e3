import type { Cursor } from "../cells/cursor";
import { isShortClock, readSpelledDuration } from "../cells/durations";
import { looksLikeNumber } from "../cells/looks";
import { cellValue } from "../cells/numbers";
import { type DurationUnit, NANOSECONDS, toNanoseconds } from "../cells/units";
import type { Column } from "../columns/names";
import { cellsOf, mostly, type Sample } from "../columns/sample";
import { splitName } from "../columns/spelling";
import type { Program } from "../programs/program";
import { programUnit } from "../programs/recognise";
import type { TimeForm } from "./time-column";

/** How the cells of a duration column are written. */
export interface DurationForm {
  /** The unit of its bare numbers. In hours, 03:20 is also hours and minutes. */
  readonly unit: DurationUnit;
  /** How that is known. `times` and `assumed` may yet be overruled by a departure. */
  readonly basis: "cells" | "option" | "header" | "program" | "departure" | "times" | "assumed";
}

/** A column of durations, and its form. */
export interface DurationColumn {
  readonly column: Column;
  readonly form: DurationForm;
}

/** Whether nothing but a default gave a column its unit. */
export function hasGuessedUnit({ form }: DurationColumn): boolean {
  return form.basis === "times" || form.basis === "assumed";
}

/** The name of a column, or of several that are added or joined. */
export function jointName(columns: readonly (Column | DurationColumn)[]): string {
  return columns.map((each) => ("column" in each ? each.column : each).name).join("+");
}

/** The form of a column of durations, from the option, its name, its program, or the unit of the times. */
export function durationForm(
  column: Column,
  sample: Sample,
  option: DurationUnit | undefined,
  program: Program | undefined,
  times: TimeForm,
): DurationForm {
  if (option) return { unit: option, basis: "option" };
  const { unit } = splitName(column.name);
  if (unit) return { unit, basis: "header" };
  if (/\bh+:mm?\b(?!:)/i.test(column.name)) return { unit: "h", basis: "header" };
  if (/(?<!:)\bmm?:ss?\b/i.test(column.name)) return { unit: "min", basis: "header" };
  const known = programUnit(program, column.name);
  if (known) return { unit: known, basis: "program" };
  const cells = cellsOf(sample, column);
  if (!mostly(sample, column, looksLikeNumber))
    return {
      unit: "s",
      basis: cells.length > 0 && cells.every(isShortClock) ? "assumed" : "cells",
    };
  const shared = times.unit !== undefined && times.unit !== "excel" && times.basis !== "assumed";
  return shared ? { unit: times.unit, basis: "times" } : { unit: "s", basis: "assumed" };
}

/**
 * A reader of the duration in a row, in nanoseconds: the sum of its columns. It stops at a cell that is
 * no duration, which gives nothing, or is negative.
 */
export function durationReader(columns: readonly DurationColumn[], cursor: Cursor) {
  const readers = columns.map((column) => cellReader(column, cursor));
  if (readers.length === 1) return readers[0];
  return (cells: readonly string[]): number | undefined => {
    let sum = 0;
    for (const read of readers) {
      const length = read(cells);
      if (length === undefined || length < 0) return length;
      sum += length;
    }
    return sum;
  };
}

function cellReader({ column, form: { unit, basis } }: DurationColumn, cursor: Cursor) {
  const lead = unit === "h" ? "h" : "min";
  return (cells: readonly string[]): number | undefined => {
    const cell = cursor.take(cells, column);
    const value = cellValue(cell, cursor);
    if (value === undefined) return readSpelledDuration(cell, lead, cursor);
    if (value === -1) return undefined;
    if (basis === "cells" && value !== 0) cursor.bareAmongSpelled ??= cursor.line;
    return toNanoseconds(value, unit);
  };
}

/**
 * A reader of the work in a row: the sum of its columns. Work that is a length of time is in seconds.
 * @param units The unit of each column's bare numbers, if they are to be turned into seconds.
 */
export function workReader(
  columns: readonly Column[],
  units: readonly (DurationUnit | undefined)[],
  cursor: Cursor,
) {
  return (cells: readonly string[]): number => {
    let sum = 0;
    for (let i = 0; i < columns.length; i++) {
      const cell = cursor.take(cells, columns[i]);
      const value = cellValue(cell, cursor);
      const unit = units[i];
      if (value !== undefined) {
        if (value < 0) throw cursor.badCell("is negative");
        sum += unit ? toNanoseconds(value, unit) / NANOSECONDS.s : value;
        continue;
      }
      const spelled = readSpelledDuration(cell, unit === "h" ? "h" : "min", cursor);
      if (spelled === undefined) throw cursor.badCell("is not a number");
      sum += spelled / NANOSECONDS.s;
    }
    return sum;
  };
}
