import { createLoad, partOfWork, type WorkloadFile, type WorkOptions } from "@firstfit/model";
import { type Candidates, withPace } from "./candidates";
import { slotsByPace } from "./long-queues";
import { simulatedSlots } from "./slots-needed";

/** Events in each run. That is precise enough to choose by. */
const EVENTS = 6e5;
/** A gap of a slot or two is within the chance of any log, so m is compared with this added. */
const SLACK_SLOTS = 2;
/** A later trial, which has no fewer phases, must be nearer by this much in the logarithm of m. */
const NEAR_TIE = 0.05;
/** While no trial is this near, the fits to work are tried, and then the pace of the nearest is tuned. */
const NEAR_ENOUGH = 0.2;
/** The paces between which a search goes, and its number of halvings. A formula costs nothing to try. */
const BY_SIMULATION = { slow: 0.25, fast: 256, halvings: 5 };
const BY_FORMULA = { slow: 0.25, fast: 4096, halvings: 12 };

/** How far one m is over another, as a logarithm. */
export function logGap(m: number, wanted: number): number {
  return Math.log((m + SLACK_SLOTS) / (wanted + SLACK_SLOTS));
}

interface Trial {
  readonly workload: WorkloadFile;
  readonly slots: readonly number[];
  /** The worse of the gaps at the two targets, and whether the two are too high on the whole. */
  readonly gap: number;
  readonly isHigh: boolean;
}

/**
 * The candidate that needs most nearly the slots that the trace does.
 *
 * A phase lasts an exponential time, so it sometimes lasts far longer than any in the log did. Slow
 * drifts near capacity then ask for too many slots. Quickening all changes of phase alike mends that,
 * and keeps the rates and the share of time at each.
 */
export function choose(
  { byArrivals, byWork }: Candidates,
  processors: number,
  traceSlots: readonly number[],
  options: WorkOptions & { readonly seed?: number },
): WorkloadFile {
  function judge(workload: WorkloadFile, slots: readonly number[]): Trial {
    const gaps = slots.map((m, i) => logGap(m, traceSlots[i]));
    const gap = Math.max(...gaps.map(Math.abs));
    return { workload, slots, gap, isHigh: gaps.reduce((a, b) => a + b) > 0 };
  }
  const trials: Trial[] = [];
  function attempt(workload: WorkloadFile): Trial {
    const [from, to] = [trials.length, trials.length + 1].map(
      (i) => i / (byArrivals.length + byWork.length + BY_SIMULATION.halvings),
    );
    const slots = simulatedSlots(createLoad({ workload, processors }), EVENTS, {
      ...options,
      ...partOfWork(options, from, to),
    });
    trials.push(judge(workload, slots));
    return trials[trials.length - 1];
  }

  for (const candidate of byArrivals) if (attempt(candidate()).gap <= NEAR_TIE) break;
  for (const candidate of byWork) if (nearest(trials).gap > NEAR_ENOUGH) attempt(candidate());
  const [poisson, ...bursty] = trials;
  if (bursty.length === 0) return poisson.workload;

  // A short run understates a long queue, so there the nearest of each number of phases is judged afresh.
  const counts = new Set(bursty.map(phasesOf));
  const finalists = [...counts].map((count) => {
    const trial = nearest(bursty.filter((each) => phasesOf(each) === count));
    const { workload, slots } = trial;
    const slotsAt = slotsByPace(workload, processors, slots, options);
    return {
      trial,
      atPace: slotsAt && ((pace: number) => judge(withPace(workload, pace), slotsAt(pace))),
    };
  });
  if (finalists.some(({ atPace }) => atPace)) {
    const best = nearest([poisson, ...finalists.map(({ trial, atPace }) => atPace?.(1) ?? trial)]);
    if (best.gap <= NEAR_ENOUGH) return best.workload;
    const tuned = finalists.map(({ trial, atPace }) => (atPace ? tune(atPace, BY_FORMULA) : trial));
    return nearest([...tuned, best]).workload;
  }
  if (nearest(trials).gap > NEAR_ENOUGH) {
    const { workload } = nearest(bursty);
    tune((pace) => attempt(withPace(workload, pace)), BY_SIMULATION);
  }
  return nearest(trials).workload;
}

const phasesOf = ({ workload }: Trial) => workload.arrivalRates.length;

function nearest(trials: readonly Trial[]): Trial {
  return trials.reduce((best, trial) => (trial.gap < best.gap - NEAR_TIE ? trial : best));
}

/** Searches for the pace at which the two gaps balance, and gives the last trial. */
function tune(atPace: (pace: number) => Trial, search: typeof BY_FORMULA): Trial {
  let { slow, fast } = search;
  for (let left = search.halvings - 1; ; left--) {
    const pace = Math.sqrt(slow * fast);
    const trial = atPace(pace);
    if (left === 0) return trial;
    if (trial.isHigh) slow = pace;
    else fast = pace;
  }
}
