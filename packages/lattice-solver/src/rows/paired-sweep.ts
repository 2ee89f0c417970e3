import { type Model, reportProgress } from "@firstfit/model";
import { scaledValue } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { sweepRates } from "./rates";
import { type RowSpan, rowsPerScale } from "./sweep";
import { addressesOf, createKernel, type Kernel, layOut } from "./wasm-kernel";

/** Rows start at this size, and no cell falls under FLOOR: 1200 bits lower, as in a banded row. */
const START = 2 ** 300;
const FLOOR = 2 ** -900;
/** Rows that have shrunk by this much are scaled up again. They lose less from one line to the next. */
const REGAIN = 2 ** 40;
/** Down to this log P(N = m + r), the weight of row r is a normal double. */
export const LEAST_PAIRED_LOG = -450;
/** Cells that one call writes for each lane: few enough to stay in the cache. */
const CALL_CELLS = 4096;

/** An idle kernel. It is taken while in use, as a progress callback may start another table. */
let spare: Kernel | undefined;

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
  const at = layOut(m, callRows);
  const addresses = addressesOf(at);
  const bytes = at.end * Float64Array.BYTES_PER_ELEMENT;
  const kernel = spare && spare.memory.buffer.byteLength >= bytes ? spare : createKernel(bytes);
  if (!kernel) return undefined;
  spare = undefined;
  const memory = new Float64Array(kernel.memory.buffer);
  const corner = at.row + 2 * m;
  memory.fill(0, 0, corner).fill(START, corner, corner + 2);

  const massOf = lineMass(model);
  const half = Math.ceil((top - bottom + 1) / 2);
  const apart = top - bottom + 1 - half;
  // Rows count up from the bottom of each lane. The first line ends just above the rows wanted.
  let line = half;
  for (let i = half + leadIn; i >= 0; ) {
    const rows = Math.min(callRows, i - Math.max(line, 0) + 1);
    const [rLow, rHigh] = [bottom + i, bottom + apart + i];
    kernel.advance(m, arrival, service, rLow, rHigh, rows, i - line, FLOOR, ...addresses);
    i -= rows;
    if (i + 1 < half) {
      table.set(memory.subarray(at.low, at.low + rows * width), (i + 1) * width);
      table.set(memory.subarray(at.high, at.high + rows * width), (i + 1 + apart) * width);
    }
    reportProgress(span, 1 - (i + 1) / (half + leadIn + 1));
    if (i + 1 !== line) continue;
    for (const lane of [0, 1]) {
      const mass = scaledValue(massOf(m + bottom + lane * apart + line));
      // Each row is smaller than the last by the service rate, which would add up to an underflow.
      const gain = memory[corner + lane] < START / REGAIN ? REGAIN : 1;
      for (let k = 0; gain > 1 && k <= m; k++) memory[at.row + 2 * k + lane] *= gain;
      memory[at.weight + lane] = mass / memory[at.line + lane] / gain;
      memory[at.line + lane] = 0;
    }
    line -= rowsPerScale(m);
  }
  spare = kernel;
  return Float64Array.from({ length: width }, (_, k) => memory[at.row + 2 * k]);
}
