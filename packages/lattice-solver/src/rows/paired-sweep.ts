import { type Model, reportProgress } from "@firstfit/model";
import { scaledValue } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { type RowSpan, rowsPerScale } from "./sweep";
import { createKernel, type Kernel } from "./wasm-kernel";

/** Rows start at this size, and no cell falls under FLOOR: 1200 bits lower, as in a banded row. */
const START = 2 ** 300;
const FLOOR = 2 ** -900;
/** Down to this log P(N = m + r), the weight of row r is a normal double. */
export const LEAST_PAIRED_LOG = -450;
/** Cells that one call writes for each lane: few enough to stay in the cache. */
const CALL_CELLS = 4096;
/** Doubles in the kernel's memory before the row: the line sums, then the weights. */
const LINE = 0;
const WEIGHT = 2;
const ROW = 4;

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
  const { m, rho } = model;
  const { bottom, top, leadIn } = span;
  const width = m + 1;
  const callRows = Math.ceil(CALL_CELLS / width);
  const outLow = ROW + 2 * (3 * width + callRows + 1);
  const outHigh = outLow + callRows * width;
  const bytes = 8 * (outHigh + callRows * width);
  const kernel = spare && spare.memory.buffer.byteLength >= bytes ? spare : createKernel(bytes);
  if (!kernel) return undefined;
  spare = undefined;
  const memory = new Float64Array(kernel.memory.buffer);
  memory.fill(0, 0, ROW + 2 * m).fill(START, ROW + 2 * m, ROW + 2 * width);

  const massOf = lineMass(model);
  const half = Math.ceil((top - bottom + 1) / 2);
  const apart = top - bottom + 1 - half;
  // Rows count up from the bottom of each lane. The first line ends just above the rows wanted.
  let line = half;
  for (let i = half + leadIn; i >= 0; ) {
    const rows = Math.min(callRows, i - Math.max(line, 0) + 1);
    kernel.advance(
      m,
      rho,
      bottom + i,
      bottom + apart + i,
      rows,
      i - line,
      FLOOR,
      8 * outLow,
      8 * outHigh,
    );
    i -= rows;
    if (i + 1 < half) {
      table.set(memory.subarray(outLow, outLow + rows * width), (i + 1) * width);
      table.set(memory.subarray(outHigh, outHigh + rows * width), (i + 1 + apart) * width);
    }
    reportProgress(span, 1 - (i + 1) / (half + leadIn + 1));
    if (i + 1 !== line) continue;
    for (const lane of [0, 1]) {
      const mass = scaledValue(massOf(m + bottom + lane * apart + line));
      memory[WEIGHT + lane] = mass / memory[LINE + lane];
      memory[LINE + lane] = 0;
    }
    line -= rowsPerScale(m);
  }
  spare = kernel;
  return Float64Array.from({ length: width }, (_, k) => memory[ROW + 2 * k]);
}
