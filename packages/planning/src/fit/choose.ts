import { partOfWork, type WorkloadFile, type WorkOptions } from "@firstfit/model";
import { type Candidates, changesPerArrival, withPace } from "./candidates";
import { chooseLong } from "./choose-long";
import { isLong } from "./long-queues";
import { roughSlots } from "./slots-needed";
import { judgeAgainst, NEAR_ENOUGH, NEAR_TIE, nearest, phasesOf, type Trial, tune } from "./trials";

/** Events in each run. That is precise enough to choose by. */
const EVENTS = 6e5;
const BY_SIMULATION = { slow: 0.25, fast: 256, halvings: 5 };
/** Phases that change more often than this for each arrival are slow to simulate, and nearly Poisson. */
const MOST_CHANGES = 20;

/**
 * The candidate that needs most nearly the slots that the trace does.
 *
 * A phase lasts an exponential time, so it sometimes lasts far longer than any in the log did. Slow
 * drifts near capacity then ask for too many slots. Quickening all changes of phase alike mends that,
 * and keeps the rates and the share of time at each.
 */
export function choose(
  { byArrivals, byWork, byClumps }: Candidates,
  processors: number,
  traceSlots: readonly number[],
  options: WorkOptions & { readonly seed?: number },
): Trial {
  const judge = judgeAgainst(traceSlots);
  const trials: Trial[] = [];
  function attempt(workload: WorkloadFile): Trial {
    const [from, to] = [trials.length, trials.length + 1].map(
      (i) => i / (byArrivals.length + byClumps.length + byWork.length + 2 * BY_SIMULATION.halvings),
    );
    const slots = roughSlots(workload, processors, EVENTS, {
      ...options,
      ...partOfWork(options, from, to),
    });
    trials.push(judge(workload, slots));
    return trials[trials.length - 1];
  }

  for (const candidate of byArrivals) if (attempt(candidate()).gap <= NEAR_TIE) break;
  const whileFar = (more: Candidates["byWork"]) =>
    more.flatMap((candidate) => (nearest(trials).gap > NEAR_ENOUGH ? [attempt(candidate())] : []));
  const clumped = whileFar(byClumps);
  whileFar(byWork);
  const [poisson, ...bursty] = trials;
  if (bursty.length === 0) return poisson;

  const finalists = [...new Set(bursty.map(phasesOf))].map((count) =>
    nearest(bursty.filter((each) => phasesOf(each) === count)),
  );
  if (
    [traceSlots, ...finalists.map(({ slots }) => slots)].some((slots) => isLong(slots, processors))
  )
    return chooseLong([poisson, ...finalists], processors, judge, options);
  if (nearest(trials).gap <= NEAR_ENOUGH) return nearest(trials);
  // Clumps of random size ask for too many slots where the log's are of one size, so theirs is tuned too.
  const starts = new Set([nearest(bursty), ...(clumped.length > 0 ? [nearest(clumped)] : [])]);
  const paced = [...starts].flatMap(({ workload }) => {
    const quickest = Math.max(1, MOST_CHANGES / changesPerArrival(workload));
    const search = { ...BY_SIMULATION, fast: Math.min(BY_SIMULATION.fast, quickest) };
    return tune((pace) => ({ ...attempt(withPace(workload, pace)), isTuned: true }), search);
  });
  return nearest([poisson, ...bursty, ...paced]);
}
