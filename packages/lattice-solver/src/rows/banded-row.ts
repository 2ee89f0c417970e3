import type { Model } from "@firstfit/model";
import { type Scaled, scaled, timesPowerOfTwo } from "@firstfit/numerics";
import type { BandSolver, Row } from "./row";
import { scalarSolver } from "./scalar-solver";
import { type Sharing, sharingOf } from "./sharing";
import { simdSolver } from "./simd-solver";

/** The cell at k = m is kept near 2^HEADROOM, so that cells far below it are still normal doubles. */
export const HEADROOM = 400;
const RESCALE_ABOVE = 2 ** 450;
const RESCALE_BELOW = 2 ** 350;
/** The depth, in bits below x(m,r), past which a cell cannot affect any that fits a double. */
export const FULL_DEPTH = 1200;
/** Room for this many cells serves most bands from the start. */
const FIRST_LENGTH = 512;

/**
 * A row in plain doubles with one shared exponent. It holds only the band of holes whose cells are
 * within `depth` bits of x(m,r), and widens the band whenever its edge shows mass.
 */
export class BandedRow implements Row {
  /** The row is y[holes] × w × 2^exponent for holes < width, and negligible beyond. */
  exponent = 0;
  width = 1;
  private y: Float64Array;
  private spare: Float64Array;
  private total = 2 ** HEADROOM;
  private r = 0;
  private readonly model: Model;
  private readonly sharing: Sharing;
  private readonly solver: BandSolver;
  private readonly halfFloor: number;

  constructor(model: Model, depth: number) {
    this.model = model;
    this.sharing = sharingOf(model);
    this.solver = simdSolver(model) ?? scalarSolver(model);
    [this.y, this.spare] = this.solver.allocate(Math.min(FIRST_LENGTH, model.m + 2));
    this.y[0] = this.total;
    this.halfFloor = 2 ** (-depth / 2);
  }

  descend(r: number): void {
    const { m } = this.model;
    const isInRange = this.y[0] > RESCALE_BELOW && this.y[0] < RESCALE_ABOVE;
    const shift = isInRange ? 0 : HEADROOM - Math.round(Math.log2(this.y[0]));
    const gain = timesPowerOfTwo(1, shift);
    this.exponent -= shift;
    let edge = Math.min(m, this.width + 1 + (this.width >> 6)) | 1;
    for (; ; edge = Math.min(m, edge + 8 + (edge >> 2)) | 1) {
      if (edge >= this.y.length) this.grow(Math.min(m, 2 * edge) + 2);
      const { y, spare } = this;
      for (let h = this.width; h <= edge; h++) y[h] = 0;
      // The new row is built apart from the old, so that a band too narrow can be tried again.
      const total = this.solver.solve(y, spare, r, edge, this.total, gain);
      const floor = spare[0] * this.halfFloor * this.halfFloor;
      if (edge < m && spare[edge] >= floor) continue;
      while (spare[edge] < floor) edge--;
      this.y = spare;
      this.spare = y;
      this.width = edge + 1;
      this.total = total;
      this.r = r;
      return;
    }
  }

  cell(holes: number): Scaled {
    const items = this.model.m - holes + this.r;
    const cell = holes < this.width ? this.y[holes] * this.sharing.slowdown(items) : 0;
    return scaled(cell, this.exponent);
  }

  sum(holes: number): Scaled {
    const { y, model, r, sharing } = this;
    let sum = 0;
    for (let h = Math.min(holes, this.width) - 1; h >= 0; h--)
      sum += y[h] * sharing.slowdown(model.m - h + r);
    return scaled(sum, this.exponent);
  }

  snapshot(): (holes: number) => Scaled {
    const y = this.y.slice(0, this.width);
    const { exponent, model, r, sharing } = this;
    return (holes) => scaled((y[holes] ?? 0) * sharing.slowdown(model.m - holes + r), exponent);
  }

  /**
   * Adds each cell with `fewest` holes or more to target[origin − holes], and returns all that it added.
   * The cells are taken without their exponent, times `factor` and then times `second`.
   */
  addTo(target: Float64Array, origin: number, factor: number, second = 1, fewest = 0): number {
    const { y } = this;
    const { m, processors } = this.model;
    const { crowds, curve } = this.sharing;
    const c = crowds ? processors : Math.min(processors, m + this.r);
    const level = crowds ? curve.levelFrom : c;
    const each = factor / c;
    let sum = 0;
    for (let h = this.width - 1, items = m - h + this.r; h >= fewest; h--, items++) {
      const value = y[h] * (items >= level ? items : crowds ? crowds[items] : c) * each * second;
      target[origin - h] += value;
      sum += value;
    }
    return sum;
  }

  /** Writes the cells to target[origin − holes], scaled as {@link addTo} scales them. */
  writeTo(target: Float64Array, origin: number, factor: number, second = 1): void {
    const { y, width } = this;
    const { m, processors } = this.model;
    const { crowds, curve } = this.sharing;
    // Only the cells with under this many holes are past where the speed levels off.
    const shared = Math.max(0, Math.min(width, Math.ceil(m + this.r - curve.levelFrom))) | 0;
    const each = factor / processors;
    const end = origin | 0;
    for (let h = 0, items = m + this.r; h < shared; h++, items--)
      target[end - h] = y[h] * items * each * second;
    if (!crowds) for (let h = shared; h < width; h++) target[end - h] = y[h] * factor * second;
    else
      for (let h = shared, items = m + this.r - h; h < width; h++, items--)
        target[end - h] = y[h] * (items < crowds.length ? crowds[items] : items) * each * second;
  }

  release(): void {
    this.solver.release();
  }

  private grow(length: number): void {
    const kept = this.y.slice(0, this.width);
    [this.y, this.spare] = this.solver.allocate(length);
    this.y.set(kept);
  }
}
