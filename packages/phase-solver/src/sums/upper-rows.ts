import { timesPowerOfTwo } from "@firstfit/numerics";
import type { BlockRow } from "../rows/block-row";
import { rescale } from "./vectors";

const NEGLIGIBLE = 1e-100;

/** Averages over a set of rows. */
export interface Averages {
  /** The mean of k. */
  primary: number;
  /** The rate of arrivals that find k = m. */
  overflowing: number;
  /** The share of the mass that lies in the last few rows of the sweep. */
  nearTop: number;
  /** The mean of r less the lowest row, and the variance of r. */
  offset: number;
  spread: number;
}

const noAverages = (): Averages => ({
  primary: 0,
  overflowing: 0,
  nearTop: 0,
  offset: 0,
  spread: 0,
});

/**
 * Sums over all the rows from r up, for each unit of mass at (m, r) in each phase. They are carried
 * down the sweep by S ← (the row's own sum) + T S, so no row need be kept.
 *
 * All but the mass are held as averages, and variances are pooled as those of samples are. So one
 * exponent serves, and the variance does not cancel when all of the mass is far from row 0.
 */
export class UpperRows {
  /** The mass is this times 2^exponent. */
  readonly mass: Float64Array;
  exponent = 0;
  private averages: Averages[];
  private spare: Averages[];
  /** T of the row that was added last, times the mass from there up. */
  private readonly weights: Float64Array;
  private readonly nearTopFrom: number;

  /** @param nearTopFrom Rows from this one up count toward `nearTop`, which shows what the cut-off has cost. */
  constructor(p: number, nearTopFrom: number) {
    this.mass = new Float64Array(p);
    this.weights = new Float64Array(p * p);
    this.averages = Array.from(this.mass, noAverages);
    this.spare = Array.from(this.mass, noAverages);
    this.nearTopFrom = nearTopFrom;
  }

  /** Sums that go on from the same rows, apart from these. */
  copy(): UpperRows {
    const copy = new UpperRows(this.mass.length, this.nearTopFrom);
    copy.exponent = this.exponent;
    copy.weights.set(this.weights);
    copy.averages = this.averages.map((each) => ({ ...each }));
    return copy;
  }

  /** Takes in row r, which lies just under those so far. */
  add(r: number, row: BlockRow): void {
    const { mass, weights } = this;
    const p = mass.length;
    for (let i = 0; i < p; i++) {
      const own = timesPowerOfTwo(row.mass[i], -this.exponent);
      const pooled = this.spare[i];
      mass[i] = this.pool(weights, i * p, own, pooled);
      const ownShare = mass[i] > 0 ? own / mass[i] : 1;
      pooled.primary += (ownShare * row.primary[i]) / row.mass[i];
      pooled.overflowing += (ownShare * row.phases.arrivalRates[i]) / row.mass[i];
      if (r >= this.nearTopFrom) pooled.nearTop += ownShare;
    }
    const { averages } = this;
    this.averages = this.spare;
    this.spare = averages;
    this.exponent += rescale(mass);
    for (let i = 0; i < p; i++)
      for (let j = 0; j < p; j++) weights[i * p + j] = row.T[i * p + j] * mass[j];
  }

  /** The rows so far, from the share of each phase at k = m in the row under them. */
  above(shares: readonly number[]): { mass: number; averages: Averages } {
    const p = shares.length;
    const weights = this.mass.map((_, j) =>
      shares.reduce((sum, share, i) => sum + share * this.weights[i * p + j], 0),
    );
    const averages = noAverages();
    return { mass: this.pool(weights, 0, 0, averages), averages };
  }

  /** Pools the rows so far, by the p weights at `from`, with a mass `own` one row lower. Returns the total. */
  private pool(weights: Float64Array, from: number, own: number, out: Averages): number {
    const { averages } = this;
    let total = own;
    for (let j = 0; j < averages.length; j++) total += weights[from + j];
    let primary = 0;
    let overflowing = 0;
    let nearTop = 0;
    let offset = 0;
    let spread = 0;
    for (let j = 0; total > 0 && j < averages.length; j++) {
      const share = weights[from + j] / total;
      primary += share * averages[j].primary;
      overflowing += share * averages[j].overflowing;
      nearTop += share * averages[j].nearTop;
      offset += share * (averages[j].offset + 1);
    }
    for (let j = 0; total > 0 && j < averages.length; j++) {
      spread +=
        (weights[from + j] / total) * (averages[j].spread + (averages[j].offset + 1 - offset) ** 2);
    }
    out.primary = primary;
    out.overflowing = overflowing;
    // Once it is too small to matter, it must not linger as a slow subnormal.
    out.nearTop = nearTop > NEGLIGIBLE ? nearTop : 0;
    out.offset = offset;
    out.spread = total > 0 ? spread + (own / total) * offset ** 2 : 0;
    return total;
  }
}
