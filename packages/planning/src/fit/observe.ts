import { limits, type WorkOptions } from "@firstfit/model";
import { packedOverflow } from "@firstfit/phase-solver";
import { replayTrace } from "@firstfit/simulation";
import type { Trace } from "@firstfit/traces";
import { leastM } from "../traces/least-m";

/** The shares of overflow at which a workload is held against its log. */
export const TARGETS = [0.1, 0.01];
/** A log is too short to show the long run if its processors are busier than this, or if one stretch with all of them busy holds this share of its items. */
const UNSETTLED = { utilisation: 0.98, stretch: 0.25 };

/** How a log is served: its load in processors, and the work units that one of them does in a second. */
export interface Service {
  readonly rho: number;
  readonly rate: number;
  readonly processors: number;
}

/** What a log needs when it is served some factor as fast. The lists have an entry for each target. */
export interface Observation {
  readonly factor: number;
  readonly settles: boolean;
  readonly slots: readonly number[];
  /** The fractional slots if items could move down into holes. A fit matches these, as they are quick to find for phases. */
  readonly packedSlots: readonly number[];
  /** The most items that an arrival found. */
  readonly peak: number;
}

/** Replays a log at a multiple of its rate. Holding times are work for which no item has to share a processor. */
export function observe(
  trace: Trace,
  { rho, rate, processors }: Service,
  factor: number,
  work: WorkOptions,
): Observation {
  const found: number[] = [];
  let [items, stretch, longest] = [0, 0, 0];
  function onSlot(): void {
    found[items] = (found[items] ?? 0) + 1;
    stretch = items++ < processors ? 0 : stretch + 1;
    longest = Math.max(longest, stretch);
  }
  const replay = replayTrace(
    { ...trace, held: false },
    { ...work, m: 0, rate: factor * rate, processors },
    { onSlot, onDeparture: () => items-- },
  );
  for (let n = found.length - 2; n >= 0; n--) found[n] += found[n + 1];
  const tails = found.slice(1).map((count) => count / replay.items);
  const packed = packedOverflow({ counts: tails.map((_, i) => i + 1), tails });
  const mostLoad = Math.min(limits.maxRho, UNSETTLED.utilisation * processors);
  return {
    factor,
    settles: rho / factor <= mostLoad && longest <= UNSETTLED.stretch * replay.items,
    slots: TARGETS.map((target) => leastM(replay.overflowByM, target)),
    packedSlots: TARGETS.map(packed.slotsFor),
    peak: tails.length,
  };
}
