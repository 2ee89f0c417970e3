import { arrivalPhases, formatCount, LimitError, limits, type Model } from "@firstfit/model";
import { type Scaled, scaled, scaledProduct } from "@firstfit/numerics";
import type { Plan } from "../rows/sweep";
import { type Totals, totals } from "./totals";
import { dot, rescale, timesColumn, writeTimes } from "./vectors";

/** The rows to keep from a sweep, and whether to keep their cells or only their masses. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly cells: boolean;
}

/** Consecutive rows of π. A row that is asked for must be in the span, or be row 0. */
export interface Stretch extends Span {
  readonly totals: Totals;
  cell(k: number, r: number): Scaled;
  /** For r ≥ 1: the mass of row r, that of all rows from r up, and the rate of arrivals at (m, r). */
  rowMass(r: number): Scaled;
  massFrom(r: number): Scaled;
  arrivals(r: number): Scaled;
}

/**
 * Sweeps a model and keeps some rows. The sweep runs down, but π(m,r) = π(m,0) T[1] ⋯ T[r] is known
 * only at its end. So the kept rows' T are stored, and those below them are multiplied up as they come.
 * @throws {LimitError} if that is too much to keep.
 */
export function stretch(model: Model, plan: Plan, span: Span): Stretch {
  const { count: p, arrivalRates } = arrivalPhases(model);
  const first = Math.max(1, span.first);
  const rows = Math.max(0, span.last - first + 1);
  const width = span.cells ? model.m + 1 : 0;
  const numbersPerRow = width * (p + 1) + (p + 2) ** 2;
  if (rows * numbersPerRow > limits.maxPhaseNumbers) {
    throw new LimitError(
      `With bursts or a cap, ${formatCount(rows)} rows at once are over the limit of ` +
        `${formatCount(Math.floor(limits.maxPhaseNumbers / numbersPerRow))}. Ask for fewer.`,
    );
  }
  const perRow = (length: number) => new Float64Array(rows * length);
  const [steps, own, above, aboveExponents] = [p * p, p, p, 1].map(perRow);
  const [times, timeExponents] = [width * p, width].map(perRow);
  // T[r] ⋯ T[first − 1], by columns.
  const below = new Float64Array(p * p).map((_, at) => Number(at % (p + 1) === 0));
  const column = new Float64Array(p);
  let belowExponent = 0;

  const found = totals(model, plan, (r, row, upper) => {
    const i = r - first;
    if (r < first) {
      for (let j = 0; j < p; j++) {
        timesColumn(row.T, below, column, j * p);
        below.set(column, j * p);
      }
      belowExponent += rescale(below);
    } else if (i < rows) {
      steps.set(row.T, i * p * p);
      own.set(row.mass, i * p);
      above.set(upper.mass, i * p);
      aboveExponents[i] = upper.exponent;
      for (let k = 0; k < width; k++) writeTimes(row, k, times, (i * width + k) * p);
      if (width > 0) timeExponents.set(row.exponents, i * width);
    }
  });

  // π(m,r) in each phase, upward from the row under the first.
  const [corners, cornerExponents] = [p, 1].map(perRow);
  let corner = column.map((_, j) => found.scale.mantissa * dot(found.shares, below, j * p));
  let exponent = found.scale.exponent + belowExponent + rescale(corner);
  for (let i = 0; i < rows; i++) {
    const next = corners.subarray(i * p, (i + 1) * p);
    for (let from = 0; from < p; from++) {
      for (let j = 0; j < p; j++) next[j] += corner[from] * steps[(i * p + from) * p + j];
    }
    exponent += rescale(next);
    cornerExponents[i] = exponent;
    corner = next;
  }

  function weigh(r: number, values: Float64Array, from: number, shift = 0): Scaled {
    const i = r - first;
    let sum = 0;
    for (let j = 0; j < p; j++) sum += corners[i * p + j] * values[from + j];
    return scaled(sum, cornerExponents[i] + shift);
  }
  return {
    ...span,
    totals: found,
    cell(k, r) {
      const at = (r - first) * width + k;
      return r === 0 ? found.rowZero[k] : weigh(r, times, at * p, timeExponents[at]);
    },
    rowMass: (r) => weigh(r, own, (r - first) * p),
    massFrom: (r) => weigh(r, above, (r - first) * p, aboveExponents[r - first]),
    arrivals: (r) =>
      r === 0
        ? scaledProduct(found.scale, scaled(dot(found.shares, arrivalRates)))
        : weigh(r, arrivalRates, 0),
  };
}
