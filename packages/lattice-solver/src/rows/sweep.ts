import {
  leadInRows,
  type Model,
  reportProgress,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { type Scaled, scaled, scaledProduct, scaledQuotient, scaledSum } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { sweepRates } from "./rates";
import type { Row } from "./row";

/** The scale is taken afresh this often, so that rounding cannot drift along a long table. */
const ROWS_PER_SCALE = 512;
const ROWS_PER_REPORT = 256;

/** The rows wanted from a sweep. They are above 0 and a whole number apart, but need not be whole. */
export interface RowSpan extends WorkOptions {
  readonly bottom: number;
  readonly top: number;
  /** Rows swept above `top`. */
  readonly leadIn: number;
  /** Called at every row, those of the lead-in too, before any weight is known. */
  readonly onRow?: (r: number) => void;
}

/** How many rows lie between one line sum and the next, when each takes `lineLength` rows. */
export function rowsPerScale(lineLength: number): number {
  return Math.max(ROWS_PER_SCALE, lineLength + 1);
}

/**
 * Sweeps down through the rows, and visits each wanted one: π(k,r) = weight × row.cell(m − k).
 * The weight comes from the line k + r = N, whose mass is known: Sohn–Knessl (2.8).
 * The row is released at the end, so it can be read only during a visit.
 */
export function sweep(
  model: Model,
  row: Row,
  span: RowSpan,
  visit: (r: number, weight: Scaled) => void,
): void {
  const { m } = model;
  const { bottom } = span;
  const arrival = scaled(sweepRates(model).arrival);
  const massOf = lineMass(model);
  const top = Math.round(span.top - bottom);
  const start = top + span.leadIn;
  // A line below the mode of N has its mass in cells that a banded row drops, so is never used.
  const lowestLine = Math.max(0, Math.ceil(totalLaw(model).mode - m - bottom));
  let line = Math.max(top, lowestLine);
  let lineLength = Math.min(m, start - line);

  let sum = scaled(0);
  let weight = sum;
  for (let i = start; i >= 0; i--) {
    if (i % ROWS_PER_REPORT === 0) reportProgress(span, 1 - i / start);
    const r = bottom + i;
    row.descend(r);
    span.onRow?.(r);
    if (i - line <= lineLength && line >= lowestLine) {
      sum = scaledSum(scaledProduct(sum, arrival), row.cell(i - line));
    }
    if (i === line && line >= lowestLine) {
      weight = scaledQuotient(massOf(m + r), sum);
      sum = scaled(0);
      // A lead-in may be short because its rows have little mass. Lower lines need a full one.
      lineLength = Math.min(m, Math.max(lineLength, Math.ceil(leadInRows(m, 1))));
      line -= rowsPerScale(lineLength);
    } else if (weight.mantissa > 0) weight = scaledQuotient(weight, arrival);
    if (i <= top) visit(r, weight);
  }
  row.release();
}
