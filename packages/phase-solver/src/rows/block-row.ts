import {
  arrivalPhases,
  type Model,
  type Phases,
  type SpeedCurve,
  speedCurve,
} from "@firstfit/model";

/** Blocks start at 2^HEADROOM, so that a kernel with no exponents still holds cells far under k = m. */
export const HEADROOM = 400;
/** The exponent of a block of zeros. It is under any other, and sums with it stay exact. */
export const NO_EXPONENT = -(2 ** 40);

/**
 * The working row of the block sweep. Every block is p × p, held by rows, and vectors are rows.
 * With π(k,r) the vector over the phases, π(k,r) = π(m,r) Z[k] and π(m,r) = π(m,r−1) T.
 */
export interface BlockRow {
  readonly m: number;
  readonly curve: SpeedCurve;
  readonly phases: Phases;
  /** The band runs from this k to m, and Z is 0 under it. It only ever widens. */
  low: number;
  /** Z[k] is the block at k p², times 2^exponents[k]. */
  Z: Float64Array;
  /** The Z of the row above, so that a band which proves too narrow can be done again. */
  above: Float64Array;
  readonly exponents: Float64Array;
  /** The pivots' inverses U[k], between a kernel's two passes. */
  readonly U: Float64Array;
  /** The step from the row below to this one. The sweep sets it, once a kernel has made the row. */
  readonly T: Float64Array;
  /** The rates at which the chain leaves (m, r) and next comes back to it, by the phases at each end. */
  readonly returns: Float64Array;
  /** Σ Z[k]·1, Σ k Z[k]·1, and the rates of falling to the row below. Row 0 does not give them. */
  readonly mass: Float64Array;
  readonly primary: Float64Array;
  readonly falling: Float64Array;
}

/** Replaces row r + 1 by row r. */
export type Kernel = (row: BlockRow, r: number) => void;

/** A row to stand above `top`, which sends every arrival at (m, top) straight back. That is a cap. */
export function rowAboveCap(model: Model, top: number): BlockRow {
  const { m } = model;
  const curve = speedCurve(model);
  const phases = arrivalPhases(model);
  const p = phases.count;
  const vector = (length: number) => new Float64Array(length);
  const [Z, T] = [vector((m + 1) * p * p), vector(p * p)];
  const leaving = (top + 1) * curve.each(m + top + 1);
  for (let j = 0; j < p; j++) {
    Z[m * p * p + j * p + j] = 2 ** HEADROOM;
    T[j * p + j] = phases.arrivalRates[j] / leaving;
  }
  const exponents = vector(m + 1).fill(-HEADROOM);
  const sums = { mass: vector(p), primary: vector(p), falling: vector(p) };
  return {
    m,
    curve,
    phases,
    low: m,
    Z,
    above: Z.slice(),
    exponents,
    U: vector(m * p * p),
    T,
    returns: vector(p * p),
    ...sums,
  };
}

/** Copies all that the rows below need of a row. The result puts that into a fresh one. */
export function saveRow(row: BlockRow): (fresh: BlockRow) => void {
  const { low } = row;
  const from = low * row.T.length;
  const [Z, exponents, T] = [row.Z.slice(from), row.exponents.slice(low), row.T.slice()];
  return (fresh) => {
    fresh.low = low;
    fresh.Z.set(Z, from);
    fresh.exponents.set(exponents, low);
    fresh.T.set(T);
  };
}
