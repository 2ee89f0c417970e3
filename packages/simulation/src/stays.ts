/** A bin keeps this many bits of a time, so its middle is within 0.05% of all that it holds. */
const KEPT_BITS = 10;
const DROPPED_BITS = 23 - KEPT_BITS;

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** The response times that half, 90%, 95% and 99% of the items stayed within. */
export type ObservedPercentiles = Record<"p50" | "p90" | "p95" | "p99", number>;

/** How long items stayed, as a histogram of fixed size. A time's bin is the leading bits of its single-precision form. */
export class Stays {
  private readonly counts = new Float64Array(2 ** (8 + KEPT_BITS));

  add(time: number): void {
    single[0] = time;
    this.counts[(singleBits[0] + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS]++;
  }

  /** Null if no item has left. */
  percentiles(convert = (time: number) => time): ObservedPercentiles | null {
    const { counts } = this;
    const total = counts.reduce((a, b) => a + b);
    if (total === 0) return null;
    let [bin, seen] = [0, counts[0]];
    const [p50, p90, p95, p99] = [0.5, 0.9, 0.95, 0.99].map((share) => {
      while (seen < share * total) seen += counts[++bin];
      singleBits[0] = bin << DROPPED_BITS;
      return convert(single[0]);
    });
    return { p50, p90, p95, p99 };
  }
}
