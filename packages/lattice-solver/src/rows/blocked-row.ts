import type { Model } from "@firstfit/model";
import { layOut, type Scaled, scaled, scaledSum, timesPowerOfTwo } from "@firstfit/numerics";
import { ExtendedRow } from "./extended-row";
import { sweepRates } from "./rates";
import type { Row } from "./row";
import { crowdsForKernel, sharingOf } from "./sharing";
import { type Kernels, kernelPool } from "./wasm-kernels";

/** A shorter row has too few blocks to gain by them. */
const FEWEST_SLOTS = 64;
/** The bits that the cells of one block may span, and by which the kernel's pivots may grow in it. */
const BLOCK_BITS = 400;
/** A block is rescaled when its last cell leaves 2^±100. */
const RESCALE_ABOVE = 2 ** 100;
const RESCALE_BELOW = 2 ** -100;
/** Blocks are looked at this often. Beside the first, one drifts by under 40 bits a row. */
const ROWS_PER_LOOK = 4;
/** A block this far under the first adds nothing to the row's sum, and would bring subnormals into it. */
const NEGLIGIBLE_EXPONENT = -800;

type Parts = Record<"y" | "steps" | "blocks" | "crowds", Float64Array>;

/**
 * A row of every cell, however small, in the fastest form that there is.
 * @param holesAfter The holes that matter after so many rows, where fewer do at first. It must rise in a few steps, to m.
 * Without WebAssembly every row is worked whole.
 */
export function wholeRow(model: Model, holesAfter = (_rows: number) => model.m): Row {
  const kernels = model.m >= FEWEST_SLOTS ? kernelPool.take() : undefined;
  return kernels ? new BlockedRow(model, kernels, holesAfter) : new ExtendedRow(model);
}

/**
 * A whole row for kernel/twisted-row.ts, in which each block of cells has its own exponent. Block 2b + 1
 * is the b-th from k = m, and block 2b is the b-th from the other end: they are the kernel's two lanes.
 */
class BlockedRow implements Row {
  private readonly model: Model;
  private readonly kernels: Kernels;
  private readonly holesAfter: (rows: number) => number;
  private readonly crowdsOf: ReturnType<typeof crowdsForKernel>;
  /** The greatest index of the row, which the kernel needs odd, and the cells in each lane. */
  private edge = 0;
  private half = 0;
  private parts?: Parts;
  private blockSteps = 0;
  private exponents = new Float64Array(0);
  /** The exponent that all blocks have besides their own. */
  private common = 0;
  private rows = 0;
  private total = 0;
  private r = 0;

  constructor(model: Model, kernels: Kernels, holesAfter: (rows: number) => number) {
    this.model = model;
    this.kernels = kernels;
    this.holesAfter = holesAfter;
    this.crowdsOf = crowdsForKernel(model);
  }

  descend(r: number): void {
    const edge = this.holesAfter(this.rows++) | 1;
    if (!this.parts || edge > this.edge) {
      this.parts = this.start(r, edge);
      for (let block = 0; block < this.exponents.length; block++) this.link(this.parts, block);
      return;
    }
    this.r = r;
    const { m, processors } = this.model;
    const { arrival, service } = sweepRates(this.model);
    const { y, steps, blocks, crowds } = this.parts;
    if (this.rows % ROWS_PER_LOOK === 0) this.rescale(this.parts);
    // The first block is held in place, so that the others drift only as the row changes shape.
    const shift = Math.round(Math.log2(y[this.lastOf(1)]));
    this.common += shift;
    this.total = this.kernels.solveRow(
      m,
      processors,
      arrival,
      service,
      r,
      this.edge,
      this.total,
      timesPowerOfTwo(1, -shift),
      y.byteOffset,
      y.byteOffset,
      steps.byteOffset,
      blocks.byteOffset,
      this.blockSteps,
      this.crowdsOf(crowds, r, this.edge),
    );
  }

  cell(holes: number): Scaled {
    return this.reader(this.parts?.y, this.exponents)(holes);
  }

  sum(holes: number): Scaled {
    let sum = scaled(0);
    for (let h = Math.min(holes - 1, this.model.m); h >= 0; h--) sum = scaledSum(sum, this.cell(h));
    return sum;
  }

  snapshot(): (holes: number) => Scaled {
    return this.reader(this.parts?.y.slice(), this.exponents.slice());
  }

  release(): void {
    kernelPool.release(this.kernels);
  }

  private reader(y: Float64Array | undefined, exponents: Float64Array) {
    const { model, r, common, edge } = this;
    const { slowdown } = sharingOf(model);
    return (holes: number) =>
      holes > edge
        ? scaled(0)
        : scaled(
            (y?.[holes] ?? 0) * slowdown(model.m - holes + r),
            common + exponents[this.blockOf(holes)],
          );
  }

  /** Cell 0 goes with the first block beside it, and the middle cell with the last. */
  private blockOf(holes: number): number {
    const { edge, half, blockSteps } = this;
    if (holes > half + 1) return 2 * Math.floor((edge - holes) / blockSteps);
    return 2 * Math.floor(Math.max(0, Math.min(half, holes) - 1) / blockSteps) + 1;
  }

  /** The cell of a block that is nearest to the middle of the row. */
  private lastOf(block: number): number {
    const steps = Math.min(this.half, ((block >> 1) + 1) * this.blockSteps);
    return block & 1 ? steps : this.edge + 1 - steps;
  }

  /** Nothing is known yet of the new cells' sizes, so the first row of each width has an exponent for each. */
  private start(r: number, edge: number): Parts {
    const { model } = this;
    const { slowdown, usualItems } = sharingOf(model);
    const first = new ExtendedRow(model);
    if (this.parts) first.copy((holes) => this.cell(holes));
    first.descend(r);
    const half = edge >> 1;
    // The old cells are copied, so the fields that describe them may now change.
    [this.r, this.edge, this.half, this.common, this.total] = [r, edge, half, 0, 0];
    // No pivot, and no ratio of neighbouring cells, is over the greatest rate of a cell.
    this.blockSteps = Math.floor(BLOCK_BITS / Math.log2(4 * (model.m + r) + 2 * usualItems));
    const count = 2 * Math.ceil(half / this.blockSteps);
    this.exponents = Float64Array.from({ length: count }, (_, block) => {
      const { mantissa, exponent } = first.cell(this.lastOf(block));
      return exponent + Math.round(Math.log2(mantissa));
    });
    const parts = layOut(this.kernels, {
      y: edge + 1,
      steps: 4 * half,
      blocks: 2 * count,
      crowds: edge + 1,
    });
    parts.y[edge] = 0;
    for (let h = Math.min(model.m, edge); h >= 0; h--) {
      const { mantissa, exponent } = first.cell(h);
      const y = mantissa / slowdown(model.m - h + r);
      parts.y[h] = timesPowerOfTwo(y, exponent - this.exponents[this.blockOf(h)]);
      this.total += timesPowerOfTwo(y, exponent - this.exponents[1]);
    }
    return parts;
  }

  /** Brings back the blocks that have drifted from the first. */
  private rescale(parts: Parts): void {
    const { exponents, blockSteps, half } = this;
    const { y } = parts;
    for (let block = 0; block < exponents.length; block++) {
      const last = this.lastOf(block);
      if (block === 1 || (y[last] > RESCALE_BELOW && y[last] < RESCALE_ABOVE)) continue;
      const shift = Math.round(Math.log2(y[last]));
      const factor = timesPowerOfTwo(1, -shift);
      const before = (block >> 1) * blockSteps;
      const from = block & 1 ? before + 1 : last;
      const to = block & 1 ? last + Number(last === half) : this.edge - before;
      for (let h = from; h <= to; h++) y[h] *= factor;
      exponents[block] += shift;
      for (let near = Math.max(0, block - 2); near <= block; near++) this.link(parts, near);
    }
  }

  /** Writes the factor from a block's unit to the next block's, and to that of cell 0. */
  private link({ blocks }: Parts, block: number): void {
    const { exponents } = this;
    const next = Math.min(block + 2, exponents.length - 1);
    const weight = exponents[block] - exponents[1];
    const at = 2 * block - (block & 1);
    blocks[at] = timesPowerOfTwo(1, exponents[block] - exponents[next]);
    blocks[at + 2] = weight < NEGLIGIBLE_EXPONENT ? 0 : timesPowerOfTwo(1, weight);
  }
}
