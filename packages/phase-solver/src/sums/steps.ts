import { dot, rescale, timesColumn } from "./vectors";

/** π(m,r) in each phase, times 2^exponent. */
export interface Corner {
  readonly values: Float64Array;
  readonly exponent: number;
}

/** The product T[r] ⋯ T[s] of consecutive rows, which a sweep meets from the last to the first. */
export class Steps {
  /** By columns, times 2^exponent. */
  private readonly product: Float64Array;
  private exponent = 0;
  private readonly column: Float64Array;

  constructor(p: number) {
    this.product = new Float64Array(p * p).map((_, at) => Number(at % (p + 1) === 0));
    this.column = new Float64Array(p);
  }

  /** Takes in the T of the row just under those so far. */
  add(T: Float64Array): void {
    const { product, column } = this;
    for (let at = 0; at < product.length; at += column.length) {
      timesColumn(T, product, column, at);
      for (let i = 0; i < column.length; i++) product[at + i] = column[i];
    }
    this.exponent += rescale(product);
  }

  /** π(m,s), from π(m, r − 1). */
  climb(corner: Corner): Corner {
    const p = this.column.length;
    const values = this.column.map((_, j) => dot(corner.values, this.product, j * p));
    return { values, exponent: corner.exponent + this.exponent + rescale(values) };
  }
}
