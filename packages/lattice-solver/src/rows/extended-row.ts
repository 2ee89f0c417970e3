import type { Model } from "@firstfit/model";
import { type Scaled, scaled, scaledSum, timesPowerOfTwo } from "@firstfit/numerics";
import { sweepRates } from "./rates";
import type { Row } from "./row";
import { sharingOf } from "./sharing";

/** A mantissa that leaves 2^±STEP moves to the next exponent. */
const STEP = 128;
const UP = 2 ** 128;
const DOWN = 2 ** -128;

/**
 * A whole row in which each cell has its own exponent, for the logarithms of cells that underflow.
 * Neighbouring cells are within a double's range of each other, so a running value can always be
 * moved to the exponent of the next cell.
 */
export class ExtendedRow implements Row {
  private readonly x: Float64Array;
  private readonly exponents: Float64Array;
  private readonly slope: Float64Array;
  private readonly model: Model;

  constructor(model: Model) {
    this.model = model;
    this.x = new Float64Array(model.m + 1);
    this.exponents = new Float64Array(model.m + 1);
    this.slope = new Float64Array(model.m + 1);
    this.x[0] = 1;
  }

  /** Takes over the cells of another row, which may be 0 from some number of holes on. */
  copy(cell: (holes: number) => Scaled): void {
    for (let h = 0; h < this.x.length; h++) {
      const { mantissa, exponent } = cell(h);
      this.x[h] = mantissa;
      this.exponents[h] = mantissa === 0 ? this.exponents[h - 1] : exponent;
    }
  }

  descend(r: number): void {
    this.eliminate(r);
    this.substitute();
  }

  cell(holes: number): Scaled {
    return scaled(this.x[holes], this.exponents[holes]);
  }

  sum(holes: number): Scaled {
    let sum = scaled(0);
    for (let h = Math.min(holes, this.x.length) - 1; h >= 0; h--)
      sum = scaledSum(sum, this.cell(h));
    return sum;
  }

  snapshot(): (holes: number) => Scaled {
    const x = this.x.slice();
    const exponents = this.exponents.slice();
    return (holes) => scaled(x[holes], exponents[holes]);
  }

  release(): void {}

  /** The pivots are ρ + g, with g built from positive terms alone: the textbook form subtracts. */
  private eliminate(r: number): void {
    const { x, exponents, slope, model } = this;
    const { m } = model;
    const { arrival, service } = sweepRates(model);
    const capacity = service * model.processors;
    const { crowds, curve } = sharingOf(model);
    const { levelFrom } = curve;
    const speedOf = (n: number) =>
      n >= levelFrom ? capacity / n : crowds ? capacity / crowds[n] : service;
    let g = r * speedOf(r);
    let carried = 0;
    let flow = 0;
    let exponent = exponents[m];
    for (let h = m; h >= 0; h--) {
      if (exponents[h] !== exponent) {
        carried = timesPowerOfTwo(carried, exponent - exponents[h]);
        flow = timesPowerOfTwo(flow, exponent - exponents[h]);
        exponent = exponents[h];
      }
      const k = m - h;
      const speed = speedOf(k + r + 1);
      const t = (r + 1) * speed * x[h];
      const inverse = 1 / (arrival + g);
      flow += t;
      carried = arrival * inverse * (t + carried);
      x[h] = carried;
      slope[h] = (k + 1) * speed * inverse;
      g = r * speed + slope[h] * g;
    }
    x[0] = flow;
  }

  private substitute(): void {
    const { x, exponents, slope } = this;
    let value = 0;
    let exponent = exponents[0];
    for (let h = 0; h < x.length; h++) {
      value = timesPowerOfTwo(x[h], exponents[h] - exponent) + slope[h] * value;
      for (; value > UP; exponent += STEP) value *= DOWN;
      for (; value < DOWN; exponent -= STEP) value *= UP;
      x[h] = value;
      exponents[h] = exponent;
    }
  }
}
