import type { Load } from "@firstfit/model";
import { leastInteger, memoized } from "@firstfit/numerics";
import { uniformSource } from "@firstfit/simulation";

/** Blocks are long, so that a burst stays whole within one. */
const BLOCKS = 20;
const RESAMPLES = 200;
/** The resamples left out at each end of a 95% interval. */
const TAIL = 5;
/** A block starts at one of this many places in its own length, so that only the parts between need counting. */
const STARTS_PER_BLOCK = 20;
const SEED = 1;
/** Fewer overflows than this at the target are too few for a trace to vouch for it. */
const FEWEST_OVERFLOWS = 10;
/** Resampling takes the blocks for independent, which needs each to outlast the slots' memory several times. */
const MEMORIES_PER_BLOCK = 5;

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
  /** The number of items in each part that took a slot above m. */
  const overflowsAt = memoized((m: number) =>
    parts.map(
      (part) => part.length - leastInteger(0, part.length, (i) => i === part.length || part[i] > m),
    ),
  );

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

/**
 * Why the least m of a trace, and its interval, may well be too low, if there is a reason.
 * @param load The trace's fitted load and its processors, unless it is overloaded or has no span.
 */
export function leastMCaution(
  items: number,
  share: number,
  load: Pick<Load, "rho" | "processors"> | null,
): string | undefined {
  const longer = "A longer one may ask for more slots than the interval allows.";
  if (items * share < FEWEST_OVERFLOWS)
    return `The trace is too short to say much of so rare an overflow. ${longer}`;
  if (load && items / BLOCKS >= MEMORIES_PER_BLOCK * memoryOf(load)) return undefined;
  return `The trace is too short for the slots to settle at this load. ${longer}`;
}

/** The arrivals that it takes the slots to forget their state: ρ with no waiting, and u/(1 − √u)² at a utilisation u. */
export function memoryOf({ rho, processors }: Pick<Load, "rho" | "processors">): number {
  const utilisation = rho / processors;
  return Math.max(rho, utilisation / (1 - Math.sqrt(utilisation)) ** 2);
}
