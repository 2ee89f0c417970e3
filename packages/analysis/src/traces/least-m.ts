import { leastInteger } from "@firstfit/numerics";
import { uniformSource } from "@firstfit/simulation";

/** Blocks are long, so that a burst stays whole within one. */
const BLOCKS = 20;
const RESAMPLES = 200;
/** The resamples left out at each end of a 95% interval. */
const TAIL = 5;
/** A block starts at one of this many places in its own length, so that only the parts between need counting. */
const STARTS_PER_BLOCK = 20;
const SEED = 1;

/** The least m at which no more than a share of the arrivals overflow. */
export function leastM(overflowByM: readonly number[], share: number): number {
  return overflowByM.findIndex((overflow) => overflow <= share);
}

/**
 * A 95% interval for the least m, by resampling the slots that the items took in circular blocks.
 * @param slots In order of arrival. They are left in another order.
 */
export function leastMInterval(
  slots: Int32Array,
  share: number,
  estimate: number,
): { low: number; high: number } {
  const count = Math.min(slots.length, BLOCKS * STARTS_PER_BLOCK);
  const edge = (i: number) => Math.floor((i * slots.length) / count);
  const parts = Array.from({ length: count }, (_, i) =>
    slots.subarray(edge(i), edge(i + 1)).sort(),
  );
  const peak = Math.max(...parts.map((part) => part[part.length - 1]));
  const overflows = new Map<number, number[]>();
  /** The number of items in each part that took a slot above m. */
  function overflowsAt(m: number): number[] {
    const known =
      overflows.get(m) ??
      parts.map(
        (part) =>
          part.length - leastInteger(0, part.length, (i) => i === part.length || part[i] > m),
      );
    overflows.set(m, known);
    return known;
  }

  const uniform = uniformSource(SEED);
  const blockLength = Math.ceil(count / BLOCKS);
  const answers = Array.from({ length: RESAMPLES }, () => {
    const drawn: number[] = [];
    while (drawn.length < count) {
      const start = Math.floor(uniform() * count);
      for (let i = 0; i < blockLength && drawn.length < count; i++) drawn.push((start + i) % count);
    }
    const total = (values: readonly number[]) => drawn.reduce((sum, part) => sum + values[part], 0);
    const items = total(overflowsAt(0));
    return leastInteger(0, peak, (m) => total(overflowsAt(m)) / items <= share);
  }).sort((a, b) => a - b);
  return {
    low: Math.min(estimate, answers[TAIL]),
    high: Math.max(estimate, answers[RESAMPLES - 1 - TAIL]),
  };
}
