import { createLoad, partOfWork, type WorkloadFile, type WorkOptions } from "@firstfit/model";
import { type Candidates, withPace } from "./candidates";
import { simulatedSlots } from "./slots-needed";

/** Events in each run. That is precise enough to choose by. */
const EVENTS = 6e5;
/** A gap of a slot or two is within the chance of any log, so m is compared with this added. */
const SLACK_SLOTS = 2;
/** A later trial, which has no fewer phases, must be nearer by this much in the logarithm of m. */
const NEAR_TIE = 0.05;
/** While no trial is this near, the fits to work are tried, and then the pace of the nearest is tuned. */
const NEAR_ENOUGH = 0.2;
/** The pace is searched from a quarter as fast to this many times as fast, in so many halvings. */
const [SLOWEST_PACE, FASTEST_PACE] = [0.25, 256];
const HALVINGS = 5;

/** How far one m is over another, as a logarithm. */
export function logGap(m: number, wanted: number): number {
  return Math.log((m + SLACK_SLOTS) / (wanted + SLACK_SLOTS));
}

interface Trial {
  readonly workload: WorkloadFile;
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
  const trials: Trial[] = [];
  function attempt(workload: WorkloadFile): Trial {
    const [from, to] = [trials.length, trials.length + 1].map(
      (i) => i / (byArrivals.length + byWork.length + HALVINGS),
    );
    const slots = simulatedSlots(createLoad({ workload, processors }), EVENTS, {
      ...options,
      ...partOfWork(options, from, to),
    });
    const gaps = slots.map((m, i) => logGap(m, traceSlots[i]));
    const trial = {
      workload,
      gap: Math.max(...gaps.map(Math.abs)),
      isHigh: gaps.reduce((a, b) => a + b) > 0,
    };
    trials.push(trial);
    return trial;
  }
  const nearest = (list: readonly Trial[]) =>
    list.reduce((best, trial) => (trial.gap < best.gap - NEAR_TIE ? trial : best));

  for (const candidate of byArrivals) if (attempt(candidate()).gap <= NEAR_TIE) break;
  for (const candidate of byWork) if (nearest(trials).gap > NEAR_ENOUGH) attempt(candidate());
  if (nearest(trials).gap > NEAR_ENOUGH && trials.length > 1) {
    const { workload } = nearest(trials.slice(1));
    let [slow, fast] = [SLOWEST_PACE, FASTEST_PACE];
    for (let i = 0; i < HALVINGS; i++) {
      const pace = Math.sqrt(slow * fast);
      if (attempt(withPace(workload, pace)).isHigh) slow = pace;
      else fast = pace;
    }
  }
  return nearest(trials).workload;
}
