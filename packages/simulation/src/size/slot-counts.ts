import { formatCount, LimitError, limits } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { type Interval, ratio } from "../intervals";

/** An overflow probability whose interval reaches further than this share of it rests on too few episodes. */
const WIDEST_INTERVAL = 0.5;

/** The slots that some arrivals took. An item's slot does not depend on m, so this gives the overflow at every m. */
export class SlotCounts {
  /** At i, the arrivals that took slot i + 1. The last place holds all that are past the limit on m. */
  private counts = new Float64Array(64);

  add(slot: number): void {
    const place = Math.min(slot - 1, limits.maxM);
    if (place >= this.counts.length) {
      const wider = new Float64Array(Math.min(2 * place, limits.maxM + 1));
      wider.set(this.counts);
      this.counts = wider;
    }
    this.counts[place]++;
  }

  /** At m, the arrivals that took a slot above m. So the first entry is all of them. */
  overflows(): Float64Array {
    const sums = this.counts.slice();
    for (let m = sums.length - 2; m >= 0; m--) sums[m] += sums[m + 1];
    return sums;
  }
}

/** What the batches of a run say of the least m. */
export interface LeastSlots {
  /** The least m at which no more than the target's share of the simulated arrivals overflowed. */
  readonly m: number;
  /** A 95% interval for the true least m. */
  readonly mInterval: { readonly low: number; readonly high: number };
  /** The share of the simulated arrivals that overflowed m slots. */
  readonly overflowProbability: number;
  /** The arrivals that were counted, after the warm-up. */
  readonly arrivals: number;
  readonly warnings: readonly string[];
}

/**
 * The least m for a target. Its interval holds each m at which the overflow's own interval has the target in it.
 * @throws {LimitError} if m is over its limit.
 */
export function leastSlotsIn(batches: readonly SlotCounts[], target: number): LeastSlots {
  const overflows = batches.map((batch) => batch.overflows());
  const above = (m: number) => overflows.map((counts) => counts[m] ?? 0);
  const arrivals = above(0);
  function overflowAt(m: number): Interval {
    const { value, halfWidth } = ratio(above(m), arrivals);
    // A count of rare episodes is skewed, and its logarithm much less so.
    const factor = Math.exp(halfWidth / value || 0);
    return { value, low: value / factor, high: value * factor };
  }

  const m = leastInteger(1, limits.maxM + 1, (each) => overflowAt(each).value <= target);
  if (m > limits.maxM) {
    throw new LimitError(
      `It takes more than the limit of ${formatCount(limits.maxM)} primary slots to meet \`maxOverflow\`. Check the units of the load, or add \`processors\`.`,
      "maxOverflow",
    );
  }
  let [low, high] = [m, m];
  while (overflowAt(low - 1).low <= target) low--;
  while (overflowAt(high).high > target) high++;

  const missed = ratio(above(m - 1), arrivals);
  const isRare = missed.halfWidth > WIDEST_INTERVAL * missed.value;
  return {
    m,
    mInterval: { low, high },
    overflowProbability: overflowAt(m).value,
    arrivals: arrivals.reduce((a, b) => a + b),
    warnings: isRare
      ? [
          "Overflow as rare as `maxOverflow` came up too seldom in this run, so the true m may well be above the interval. Raise `events`.",
        ]
      : [],
  };
}
