import type { Model } from "@firstfit/model";
import { type Scaled, scaled, timesPowerOfTwo } from "@firstfit/numerics";
import { type Rates, sweepRates } from "./rates";
import type { Row } from "./row";

/** x(m,r) is kept near 2^HEADROOM, so that cells far below it are still normal doubles. */
export const HEADROOM = 400;
const RESCALE_ABOVE = 2 ** 450;
const RESCALE_BELOW = 2 ** 350;
/** The bits by which the product of pivots may grow before it is divided out. */
const PIVOT_BITS = 256;
/** The depth, in bits below x(m,r), past which a cell cannot affect any that fits a double. */
export const FULL_DEPTH = 1200;

/**
 * A row in plain doubles with one shared exponent. It holds only the band of holes whose cells are
 * within `depth` bits of x(m,r), and widens the band whenever its edge shows mass.
 */
export class BandedRow implements Row {
  /** The row is x[holes] × 2^exponent for holes < width, and negligible beyond. */
  x = Float64Array.of(2 ** HEADROOM);
  exponent = 0;
  width = 1;
  private offset = new Float64Array(1);
  private slope = new Float64Array(1);
  private readonly model: Model;
  private readonly rates: Rates;
  private readonly halfFloor: number;

  constructor(model: Model, depth: number) {
    this.model = model;
    this.rates = sweepRates(model);
    this.halfFloor = 2 ** (-depth / 2);
  }

  descend(r: number): void {
    const { m } = this.model;
    this.rescale();
    let edge = Math.min(m, this.width + 1 + (this.width >> 5));
    for (; ; edge = Math.min(m, edge + 8 + (edge >> 2))) {
      if (edge >= this.x.length) this.grow(Math.min(m, 2 * edge) + 1);
      this.eliminate(r, edge);
      const width = this.substitute(edge);
      if (width > edge && edge < m) continue;
      // The new row was built in `offset`, so that a band too narrow could be tried again.
      const next = this.offset;
      this.offset = this.x;
      this.x = next;
      this.width = width;
      return;
    }
  }

  cell(holes: number): Scaled {
    return scaled(holes < this.width ? this.x[holes] : 0, this.exponent);
  }

  sum(holes: number): Scaled {
    let sum = 0;
    for (let h = Math.min(holes, this.width) - 1; h >= 0; h--) sum += this.x[h];
    return scaled(sum, this.exponent);
  }

  snapshot(): (holes: number) => Scaled {
    const x = this.x.slice(0, this.width);
    const { exponent } = this;
    return (holes) => scaled(x[holes] ?? 0, exponent);
  }

  /**
   * Reduces row r to x(k) = offset + slope × x(k+1). The pivot of cell k is P[k+1]/P[k], and its
   * right-hand side B[k]/P[k]: that takes the division off the chain of dependent operations.
   */
  private eliminate(r: number, edge: number): void {
    const { x, offset, slope, width, model } = this;
    const { m, processors } = model;
    const { arrival, service } = this.rates;
    const capacity = service * processors;
    const largestPivot = 1 + arrival + Math.min(m + r, processors);
    const stretch = processors === 1 ? PIVOT_BITS : (PIVOT_BITS / Math.log2(largestPivot)) | 0;
    const inflow = arrival * (r + 1);
    for (let h = width; h <= edge; h++) x[h] = 0;

    let k = m - edge;
    let g = r * Math.min(service, capacity / (k + r));
    let b = 0;
    let flow = 0;
    for (let h = edge | 0; h > 0; ) {
      let p = 1;
      let inverse = 1;
      for (const stop = Math.max(0, h - stretch) | 0; h > stop; h--) {
        k += 1;
        const speed = k + r <= processors ? service : capacity / (k + r);
        const t = speed * x[h];
        const next = arrival * p + g;
        const down = k * speed;
        inverse = 1 / next;
        flow += t;
        b = inflow * t * p + arrival * b;
        g = r * speed * next + down * g;
        offset[h] = b * inverse;
        slope[h] = down * p * inverse;
        p = next;
      }
      g *= inverse;
      b *= inverse;
    }
    // The cut between the rows is crossed upward only out of (m, r).
    offset[0] = (r + 1) * (flow + Math.min(service, capacity / (m + r + 1)) * x[0]);
  }

  /** Solves for the cells in place, and returns how many of them are above the floor. */
  private substitute(edge: number): number {
    const { offset, slope } = this;
    let value = offset[0];
    const floor = value * this.halfFloor * this.halfFloor;
    for (let h = 1; h <= edge; h++) {
      value = offset[h] + slope[h] * value;
      if (value < floor) return h;
      offset[h] = value;
    }
    return edge + 1;
  }

  private rescale(): void {
    const { x } = this;
    if (x[0] > RESCALE_BELOW && x[0] < RESCALE_ABOVE) return;
    const shift = HEADROOM - Math.round(Math.log2(x[0]));
    const factor = timesPowerOfTwo(1, shift);
    for (let h = 0; h < this.width; h++) x[h] *= factor;
    this.exponent -= shift;
  }

  private grow(length: number): void {
    const x = new Float64Array(length);
    x.set(this.x);
    this.x = x;
    this.offset = new Float64Array(length);
    this.slope = new Float64Array(length);
  }
}
