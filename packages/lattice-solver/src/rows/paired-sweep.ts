import { type Model, reportProgress } from "@firstfit/model";
import { scaledValue } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { sweepRates } from "./rates";
import { type RowSpan, rowsPerScale } from "./sweep";
import { layOut, releaseKernels, takeKernels } from "./wasm-kernels";

/** Rows start at this size, and no cell falls under FLOOR: 1200 bits lower, as in a banded row. */
const START = 2 ** 300;
const FLOOR = 2 ** -900;
/** Rows that have shrunk by this much are scaled up again. They lose less from one line to the next. */
const REGAIN = 2 ** 40;
/** Down to this log P(N = m + r), the weight of row r is a normal double. */
export const LEAST_PAIRED_LOG = -450;
/** Cells that one call writes for each lane: few enough to stay in the cache. */
const CALL_CELLS = 4096;

/**
 * Writes rows `bottom` to `top` of a one-processor model into `table`, sweeping the lower and the
 * upper half at once. Returns row `bottom` up to a factor, or nothing if there is no kernel.
 */
export function pairedSweep(
  model: Model,
  span: RowSpan,
  table: Float64Array,
): Float64Array | undefined {
  const { m } = model;
  const { arrival, service } = sweepRates(model);
  const { bottom, top, leadIn } = span;
  const width = m + 1;
  const callRows = Math.ceil(CALL_CELLS / width);
  const kernels = takeKernels();
  if (!kernels) return undefined;
  // A pair holds one value for each lane. These are in the order in which the kernel takes them.
  const parts = layOut(kernels, {
    /** The running sum along a line k + r = N, and the factor from the working row to π. */
    lineSum: 2,
    weight: 2,
    /** The working row, by k, and the slopes of its elimination. */
    row: 2 * width,
    slopes: 2 * m,
    /** The speed of an item, for each N that the rows reach. */
    speeds: 2 * (width + callRows),
    /** The finished rows of each lane. */
    low: callRows * width,
    high: callRows * width,
  });
  const { lineSum, weight, row, low, high } = parts;
  const addresses = Object.values(parts).map((part) => part.byteOffset);
  for (const part of [lineSum, weight, row]) part.fill(0);
  row.fill(START, 2 * m);

  const massOf = lineMass(model);
  const half = Math.ceil((top - bottom + 1) / 2);
  const apart = top - bottom + 1 - half;
  // Rows count up from the bottom of each lane. The first line ends just above the rows wanted.
  let line = half;
  for (let i = half + leadIn; i >= 0; ) {
    const rows = Math.min(callRows, i - Math.max(line, 0) + 1);
    const [rLow, rHigh] = [bottom + i, bottom + apart + i];
    kernels.advance(m, arrival, service, rLow, rHigh, rows, i - line, FLOOR, ...addresses);
    i -= rows;
    if (i + 1 < half) {
      table.set(low.subarray(0, rows * width), (i + 1) * width);
      table.set(high.subarray(0, rows * width), (i + 1 + apart) * width);
    }
    reportProgress(span, 1 - (i + 1) / (half + leadIn + 1));
    if (i + 1 !== line) continue;
    for (const lane of [0, 1]) {
      const mass = scaledValue(massOf(m + bottom + lane * apart + line));
      // Each row is smaller than the last by the service rate, which would add up to an underflow.
      const gain = row[2 * m + lane] < START / REGAIN ? REGAIN : 1;
      for (let k = 0; gain > 1 && k <= m; k++) row[2 * k + lane] *= gain;
      weight[lane] = mass / lineSum[lane] / gain;
      lineSum[lane] = 0;
    }
    line -= rowsPerScale(m);
  }
  const first = Float64Array.from({ length: width }, (_, k) => row[2 * k]);
  releaseKernels(kernels);
  return first;
}
