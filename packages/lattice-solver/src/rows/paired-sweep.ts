import { type Model, reportProgress, totalLaw } from "@firstfit/model";
import { layOut, scaledValue, timesPowerOfTwo } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { sweepRates } from "./rates";
import { type RowSpan, rowsPerScale } from "./sweep";
import { kernelPool } from "./wasm-kernels";

/** Where a cell may underflow, rows are worked at this many times their size. */
const RAISE = 2 ** 300;
/** The product of pivots grows by two bits a cell at most, and must fit a double beside RAISE. */
const MOST_SLOTS = 350;
/** Above this logarithm a cell is a normal double, with room for the terms that make it up. */
const LEAST_LOG = -660;
/** Cells that one call writes for each lane: few enough to stay in the cache. */
const CALL_CELLS = 2048;
/** The doubles in one of the kernel's columns, and the place of k + 1 among them. */
const COLUMN = 6;
const COUNT = 4;

/** Whether a paired sweep can start from row r, where the speed is level. */
export function fitsPairedSweep(model: Model, r: number): boolean {
  return model.m <= MOST_SLOTS && totalLaw(model).logProbability(model.m + r) > LEAST_LOG;
}

/**
 * Whether every cell of the level rows up to r is a normal double. The least is π(0,r), which is reached from
 * k = m if the primary items leave before anything else happens:
 *
 *     π(0,r) ≥ P(N = m + r) · r/(m+r) · Π_{k=1..m} k / (2(k+r)).
 */
function staysNormal(model: Model, r: number): boolean {
  const { m } = model;
  let share = r / (m + r);
  for (let k = 1; k <= m; k++) share *= k / (2 * (k + r));
  return totalLaw(model).logProbability(m + r) + Math.log(share) > LEAST_LOG;
}

/**
 * Writes rows `bottom` to `top` into `table`, sweeping the lower and the upper half at once, or returns
 * false if there is no kernel. They start where the speed is level, and the first row of the lead-in must fit.
 */
export function pairedSweep(model: Model, span: RowSpan, table: Float64Array): boolean {
  const kernels = kernelPool.take();
  if (!kernels) return false;
  const { m, processors } = model;
  const { bottom, top, leadIn } = span;
  // In this unit of time the processors together serve at a rate from 1 to 2.
  const unit = timesPowerOfTwo(1, -Math.floor(Math.log2(processors)));
  const rates = sweepRates(model);
  const [arrival, capacity] = [rates.arrival * unit, rates.service * processors * unit];
  const width = m + 1;
  const callRows = Math.ceil(CALL_CELLS / width);
  // A pair holds one value for each lane. These are in the order in which the kernel takes them.
  const parts = layOut(kernels, {
    /** The running sum along a line k + r = N. */
    lineSum: 2,
    /** The working row, by k. */
    columns: COLUMN * width,
    /** The speed of an item, for each N that the rows reach. */
    speeds: 2 * (width + callRows),
    /** The finished rows of each lane. */
    low: callRows * width,
    high: callRows * width,
  });
  const { lineSum, columns, low, high } = parts;
  const addresses = Object.values(parts).map((part) => part.byteOffset);

  const raise = staysNormal(model, top + leadIn + 2) ? 1 : RAISE;
  const massOf = lineMass(model);
  const half = Math.ceil((top - bottom + 1) / 2);
  const apart = top - bottom + 1 - half;
  /** The mass of the line through k = m in row i of a lane. Rows count up from the bottom of each. */
  const massAt = (lane: number, i: number) =>
    raise * scaledValue(massOf(m + bottom + lane * apart + i));
  for (const lane of [0, 1]) {
    lineSum[lane] = 0;
    for (let k = 0; k <= m; k++) {
      columns[COLUMN * k + lane] = k === m ? massAt(lane, half + leadIn + 1) : 0;
      columns[COLUMN * k + COUNT + lane] = k + 1;
    }
  }

  // The first line ends just above the rows wanted.
  let line = half;
  for (let i = half + leadIn; i >= 0; ) {
    const rows = Math.min(callRows, i - Math.max(line, 0) + 1);
    const [rLow, rHigh] = [bottom + i, bottom + apart + i];
    kernels.advance(raise, m, arrival, capacity, rLow, rHigh, rows, i - line, ...addresses);
    i -= rows;
    if (i + 1 < half) {
      table.set(rows < callRows ? low.subarray(0, rows * width) : low, (i + 1) * width);
      table.set(rows < callRows ? high.subarray(0, rows * width) : high, (i + 1 + apart) * width);
    }
    reportProgress(span, 1 - (i + 1) / (half + leadIn + 1));
    if (i + 1 !== line) continue;
    for (const lane of [0, 1]) {
      const correction = massAt(lane, line) / lineSum[lane];
      for (let k = 0; k <= m; k++) columns[COLUMN * k + lane] *= correction;
      lineSum[lane] = 0;
    }
    line -= rowsPerScale(m);
  }
  kernelPool.release(kernels);
  return true;
}
