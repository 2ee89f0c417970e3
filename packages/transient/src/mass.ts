import { formatCount, LimitError, limits } from "@firstfit/model";

/** One row of a law. Its cells from `low` to `high` may hold mass, and the others are 0. */
export interface Row {
  /** Indexed by k, with one more 0 at the end, so that every cell has a neighbour on its right. */
  readonly cells: Float64Array;
  low: number;
  high: number;
}

/** Probability on the states (k, r). It keeps only the rows that hold any, and that window moves. */
export class Mass {
  /** Row r is at r − `first`. */
  readonly rows: Row[] = [];
  first = 0;
  /** The mass that has been let go as too small to matter. */
  dropped = 0;
  readonly m: number;
  private readonly spare: Row[] = [];

  constructor(m: number) {
    this.m = m;
  }

  get last(): number {
    return this.first + this.rows.length - 1;
  }

  cell(k: number, r: number): number {
    return this.rows[r - this.first]?.cells[k] ?? 0;
  }

  /** Row r, which is added to the window if it is not there. */
  row(r: number): Row {
    if (this.rows.length === 0) this.first = r;
    for (; r < this.first; this.first--) this.rows.unshift(this.emptyRow());
    while (r > this.last) this.rows.push(this.emptyRow());
    return this.rows[r - this.first];
  }

  /** Adds a multiple of some cells, from `low` to `high`, to row r. */
  addCells(r: number, { cells, low, high }: Row, factor: number): void {
    if (low > high) return;
    const row = this.row(r);
    for (let k = low; k <= high; k++) row.cells[k] += factor * cells[k];
    row.low = Math.min(row.low, low);
    row.high = Math.max(row.high, high);
  }

  add(other: Mass, factor: number): void {
    for (let i = 0; i < other.rows.length; i++)
      this.addCells(other.first + i, other.rows[i], factor);
  }

  /** A multiple of this law. All that this one has let go counts for that one too. */
  times(factor: number): Mass {
    const product = new Mass(this.m);
    product.add(this, factor);
    product.dropped = this.dropped;
    return product;
  }

  /** Lets go the cells under `least` at the ends of each row, and those with more than `mostItems` items. */
  trim(least: number, mostItems = Infinity): void {
    const { rows } = this;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const { cells } = row;
      const mostK = mostItems - this.first - i;
      for (
        ;
        row.low <= row.high && (cells[row.high] < least || row.high > mostK);
        cells[row.high--] = 0
      )
        this.dropped += cells[row.high];
      for (; row.low <= row.high && cells[row.low] < least; cells[row.low++] = 0)
        this.dropped += cells[row.low];
      if (row.low > row.high) [row.low, row.high] = [this.m + 1, -1];
    }
    while (rows.length > 0 && rows[rows.length - 1].high < 0) this.spare.push(rows.pop() as Row);
    for (; rows.length > 0 && rows[0].high < 0; this.first++) this.spare.push(rows.shift() as Row);
  }

  /** The greatest number of items in any state that holds mass. */
  mostItems(): number {
    return this.rows.reduce((most, { high }, i) => Math.max(most, this.first + i + high), 0);
  }

  private emptyRow(): Row {
    checkRows(this.m, this.rows.length + 1);
    return this.spare.pop() ?? { cells: new Float64Array(this.m + 2), low: this.m + 1, high: -1 };
  }
}

/** @throws {LimitError} if so many rows are too much to hold. */
export function checkRows(m: number, rows: number): void {
  if (rows * (m + 1) <= limits.maxSurgeCells) return;
  throw new LimitError(
    `This surge spreads over more than the limit of ${formatCount(limits.maxSurgeCells)} states. Use a smaller \`m\`, or a lighter load.`,
    "m",
  );
}

/** Sums over the states of a law: P(N₁ = m), the two means, and the chance that every slot is taken. */
export interface Sums {
  readonly full: number;
  readonly primary: number;
  readonly secondary: number;
  readonly lost: number;
}

export function sumsOf(mass: Mass, cap: number): Sums {
  const sums = { full: 0, primary: 0, secondary: 0, lost: mass.cell(mass.m, cap) };
  mass.rows.forEach(({ cells, low, high }, i) => {
    sums.full += cells[mass.m];
    for (let k = low; k <= high; k++) {
      sums.primary += k * cells[k];
      sums.secondary += (mass.first + i) * cells[k];
    }
  });
  return sums;
}
