import { arrivalPhases, formatCount, LimitError, limits, type Model } from "@firstfit/model";
import { type Scaled, scaled, scaledSum } from "@firstfit/numerics";
import type { Ladder } from "./ladder";
import { rescale, writeTimes } from "./vectors";

/** The rows to keep from a sweep, and whether to keep their cells or only their masses. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly cells: boolean;
}

/** Consecutive rows of π. A row that is asked for must be in the span, or be row 0. */
export interface Stretch extends Span {
  cell(k: number, r: number): Scaled;
  /** The mass of row r, and that of all rows from r up. */
  rowMass(r: number): Scaled;
  massFrom(r: number): Scaled;
}

/** @throws {LimitError} if a span is too much to keep. */
export function checkSpan(model: Model, { first, last, cells }: Span): void {
  const p = arrivalPhases(model).count;
  const rows = last - Math.max(1, first) + 1;
  const numbersPerRow = (cells ? model.m + 1 : 0) * (p + 1) + (p + 2) ** 2;
  if (rows * numbersPerRow <= limits.maxPhaseNumbers) return;
  throw new LimitError(
    `With bursts or a cap, ${formatCount(rows)} rows at once are over the limit of ` +
      `${formatCount(Math.floor(limits.maxPhaseNumbers / numbersPerRow))}. Ask for fewer.`,
  );
}

/** Keeps some of the rows within a ladder's reach. */
export function stretch({ model, totals, revisit }: Ladder, span: Span): Stretch {
  const p = arrivalPhases(model).count;
  const first = Math.max(1, span.first);
  const rows = Math.max(0, span.last - first + 1);
  const width = span.cells ? model.m + 1 : 0;
  const perRow = (length: number) => new Float64Array(rows * length);
  const [steps, own, above, aboveExponents] = [p * p, p, p, 1].map(perRow);
  const [times, timeExponents] = [width * p, width].map(perRow);
  const [corners, cornerExponents] = [p, 1].map(perRow);

  if (rows > 0) {
    let { values: corner, exponent } = revisit(first, span.last, (r, row, upper) => {
      const i = r - first;
      steps.set(row.T, i * p * p);
      own.set(row.mass, i * p);
      above.set(upper.mass, i * p);
      aboveExponents[i] = upper.exponent;
      for (let k = row.low; k < width; k++) writeTimes(row, k, times, (i * width + k) * p);
      if (width > 0) timeExponents.set(row.exponents, i * width);
    });
    // π(m,r) in each phase, upward from the row under the first.
    for (let i = 0; i < rows; i++) {
      const next = corners.subarray(i * p, (i + 1) * p);
      for (let from = 0; from < p; from++) {
        for (let j = 0; j < p; j++) next[j] += corner[from] * steps[(i * p + from) * p + j];
      }
      exponent += rescale(next);
      cornerExponents[i] = exponent;
      corner = next;
    }
  }

  function weigh(r: number, values: Float64Array, from: number, shift = 0): Scaled {
    const i = r - first;
    let sum = 0;
    for (let j = 0; j < p; j++) sum += corners[i * p + j] * values[from + j];
    return scaled(sum, cornerExponents[i] + shift);
  }
  const noSecondary = totals.measures.noSecondaryProbability;
  return {
    ...span,
    cell(k, r) {
      const at = (r - first) * width + k;
      return r === 0 ? totals.rowZero[k] : weigh(r, times, at * p, timeExponents[at]);
    },
    rowMass: (r) => (r === 0 ? noSecondary : weigh(r, own, (r - first) * p)),
    massFrom: (r) =>
      r === 0
        ? scaledSum(noSecondary, totals.anySecondary)
        : weigh(r, above, (r - first) * p, aboveExponents[r - first]),
  };
}
