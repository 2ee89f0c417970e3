import {
  createLoad,
  FirstfitError,
  type Load,
  type WorkloadFile,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { measuresWork } from "@firstfit/phase-solver";
import { simulate } from "@firstfit/simulation";
import { leastSlots } from "@firstfit/sizing";
import { leastM } from "../traces/least-m";
import { changesPerArrival } from "./candidates";

/** The shares of overflow at which a workload is held against its trace. */
export const TARGETS = [0.1, 0.01];
/** A size is solved exactly if one solve is under this much work. It then takes about a second. */
const MOST_EXACT_WORK = 8e7;

/** Phases that change at every arrival are slow to simulate. They are solved, if this many slots take this little work. */
const QUICK_CHANGES = { perArrival: 1, slots: 100, mostWork: 8e6 };

/** The least m for each target, about as precisely as a run of so many events gives it. */
export function roughSlots(
  workload: WorkloadFile,
  processors: number,
  events: number,
  options: WorkOptions & { readonly seed?: number },
): number[] {
  const load = createLoad({ workload, processors });
  const { perArrival, slots, mostWork } = QUICK_CHANGES;
  if (changesPerArrival(workload) > perArrival && measuresWork(load, slots) <= mostWork) {
    const exact = TARGETS.map((target) => exactSlots(load, target, options));
    if (exact.every((m) => m !== null)) return exact;
  }
  return simulatedSlots(load, events, options);
}

/** The same from one seeded run. The slot that an item takes does not depend on m. */
function simulatedSlots(
  load: Load,
  events: number,
  options: WorkOptions & { readonly seed?: number },
): number[] {
  const taken: number[] = [];
  let arrivals = 0;
  function onArrival(_time: number, _work: number, slot: number): void {
    taken[slot - 1] = (taken[slot - 1] ?? 0) + 1;
    arrivals++;
  }
  const { seed, onProgress, signal } = options;
  simulate(withSlots(load, 0), { seed, events, onArrival, onProgress, signal });
  let beyond = arrivals;
  const overflowByM = [0, ...taken].map((count) => {
    beyond -= count;
    return beyond / arrivals;
  });
  return TARGETS.map((target) => leastM(overflowByM, target));
}

/** Whether the exact size, which is about `m`, is quick to find. */
export function isQuick(load: Load, m: number): boolean {
  return measuresWork(load, m) <= MOST_EXACT_WORK;
}

/** The least m for a target, or null if that is over a limit. */
export function exactSlots(
  load: Load,
  maxOverflow: number,
  { signal }: WorkOptions,
): number | null {
  try {
    return leastSlots(load, { maxOverflow }, { signal }).m;
  } catch (error) {
    if (error instanceof FirstfitError && error.code === "over-limit") return null;
    throw error;
  }
}
