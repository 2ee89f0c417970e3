import { uniformSource } from "@firstfit/simulation";
import { leastSlots } from "@firstfit/sizing";

const TARGET = 0.001;
const BATCHES = 20;
const ARRIVALS_PER_BATCH = 1.5e6;
/** The 97.5% point of Student's t with BATCHES − 1 degrees of freedom. */
const STUDENT_T = 2.093;
const MOST_SLOTS = 2000;

/** Times are in mean service times. */
const SERVERS = [
  { rho: 14.4, processors: 16, meanDelay: 3.33 },
  { rho: 8, processors: 16, meanDelay: 3.33 },
  { rho: 3.2, processors: 4, meanDelay: 1 },
  { rho: 3.6, processors: 4, meanDelay: 20 },
  { rho: 0.8, processors: 1, meanDelay: 5 },
  { rho: 0.9, processors: 1, meanDelay: 50 },
];
type Server = (typeof SERVERS)[number];

/**
 * The two real stages, with no speed curve: an item shares the processors, and then keeps its slot for a delay.
 * Work is exponential, so the next item to finish is any one of those on the processors.
 * @returns For each batch after a first that is left out, the arrivals that took each slot.
 */
function simulateStages({ rho, processors, meanDelay }: Server, isFixed: boolean): Float64Array[] {
  const uniform = uniformSource(1);
  const taken = new Uint8Array(MOST_SLOTS);
  const working: number[] = [];
  const delayed: number[] = [];
  /** When each fixed delay ends, in the order of `delayed`. */
  const ends: number[] = [];
  function removeAny(slots: number[]): number {
    const i = Math.floor(uniform() * slots.length);
    const slot = slots[i];
    slots[i] = slots[slots.length - 1];
    slots.pop();
    return slot;
  }

  let now = 0;
  function runBatch(): Float64Array {
    const counts = new Float64Array(MOST_SLOTS);
    for (let arrivals = 0; arrivals < ARRIVALS_PER_BATCH; ) {
      const finishing = Math.min(working.length, processors);
      const rate = rho + finishing + (isFixed ? 0 : delayed.length / meanDelay);
      now -= Math.log(uniform()) / rate;
      for (; ends[0] <= now; ends.shift()) taken[delayed.shift() as number] = 0;
      const event = uniform() * rate;
      if (event < rho) {
        const slot = taken.indexOf(0);
        taken[slot] = 1;
        working.push(slot);
        counts[slot]++;
        arrivals++;
      } else if (event < rho + finishing) {
        delayed.push(removeAny(working));
        if (isFixed) ends.push(now + meanDelay);
      } else taken[removeAny(delayed)] = 0;
    }
    return counts;
  }
  return Array.from({ length: BATCHES + 1 }, runBatch).slice(1);
}

function overflowAt(batches: readonly Float64Array[], m: number) {
  const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b);
  const shares = batches.map((counts) => sum(counts.subarray(m)) / ARRIVALS_PER_BATCH);
  const mean = sum(shares) / BATCHES;
  const variance = sum(shares.map((share) => (share - mean) ** 2)) / (BATCHES - 1);
  return { mean, halfWidth: STUDENT_T * Math.sqrt(variance / BATCHES) };
}

/** How near the overflow under the speed curve of a delay is to that of the two stages that it stands for. */
export function benchTwoStages(): void {
  console.log(
    `the least m for an overflow of ${TARGET}, and at the curve's m, the overflow over the curve's`,
  );
  console.log("  ρ | processors | delay | curve | exponential delay | fixed delay");
  for (const server of SERVERS) {
    const curve = leastSlots(server, { maxOverflow: TARGET });
    const cells = [false, true].map((isFixed) => {
      const batches = simulateStages(server, isFixed);
      let m = 0;
      while (overflowAt(batches, m).mean > TARGET) m++;
      const { mean, halfWidth } = overflowAt(batches, curve.m);
      const [ratio, error] = [mean, halfWidth].map((x) =>
        (x / curve.overflowProbability).toFixed(2),
      );
      return `${m}, ${ratio} ± ${error}`;
    });
    console.log(`  ${[...Object.values(server), curve.m, ...cells].join(" | ")}`);
  }
}
