import { type Bounds, fromEstimate } from "./bounds";

/** Rows `first` to `last` of a window. Its table starts at row `from`, and has the window's next row on either side. */
export class Batch {
  readonly first: number;
  readonly last: number;
  private readonly from: number;
  private readonly width: number;
  private readonly values: Float64Array;
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;

  /** @param errorAt The estimate for each place in the table, if a cell may be as far off as that. */
  constructor(
    { first, last, from, width }: Record<"first" | "last" | "from" | "width", number>,
    values: Float64Array,
    errorAt: false | ((i: number) => number),
  ) {
    this.first = first;
    this.last = last;
    this.from = from;
    this.width = width;
    this.values = values;
    this.lows = errorAt ? values.slice() : values;
    this.highs = errorAt ? values.slice() : values;
    for (let i = 0; errorAt && i < values.length; i++) {
      ({ low: this.lows[i], high: this.highs[i] } = fromEstimate(values[i], errorAt(i)));
    }
  }

  /** π(k,r) as the solver gave it. */
  value(k: number, r: number): number {
    return this.values[(r - this.from) * this.width + k];
  }

  /** Where that puts the true π(k,r). Off the lattice it is 0. */
  at(k: number, r: number): Bounds {
    const isOff = k < 0 || k >= this.width || r < 0;
    const i = (r - this.from) * this.width + k;
    return { low: isOff ? 0 : this.lows[i], high: isOff ? 0 : this.highs[i] };
  }
}
