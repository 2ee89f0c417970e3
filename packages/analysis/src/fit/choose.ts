import { createLoad, partOfWork, type WorkloadFile, type WorkOptions } from "@firstfit/model";
import { type Candidates, withPace, withPeak } from "./candidates";
import { EFFORT, isLong, slotsByPace } from "./long-queues";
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
/** A long queue is judged and tuned again at most this often, until the formula is not carried far. */
const MOST_ROUNDS = 3;
/** If no pace asks for enough slots, the busiest phase is raised to this many times the capacity. */
const PEAK = 1.05;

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

/** A trial whose workload is one that was fitted, at some pace. */
interface Paced extends Trial {
  readonly fitted: WorkloadFile;
  readonly pace: number;
}

type Judge = (workload: WorkloadFile, slots: readonly number[]) => Trial;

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
  const judge: Judge = (workload, slots) => {
    const gaps = slots.map((m, i) => logGap(m, traceSlots[i]));
    const gap = Math.max(...gaps.map(Math.abs));
    return { workload, slots, gap, isHigh: gaps.reduce((a, b) => a + b) > 0 };
  };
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

  const finalists = [...new Set(bursty.map(phasesOf))].map((count) =>
    nearest(bursty.filter((each) => phasesOf(each) === count)),
  );
  if (
    [traceSlots, ...finalists.map(({ slots }) => slots)].some((slots) => isLong(slots, processors))
  )
    return chooseLong([poisson, ...finalists], processors, judge, options);
  if (nearest(trials).gap <= NEAR_ENOUGH) return nearest(trials).workload;
  const { workload } = nearest(bursty);
  const paced = tune((pace) => attempt(withPace(workload, pace)), BY_SIMULATION);
  return nearest([poisson, ...bursty, ...paced]).workload;
}

/** The same where queues are long. The trials are judged afresh, by formula. */
function chooseLong(
  finalists: readonly Trial[],
  processors: number,
  judge: Judge,
  work: WorkOptions,
): WorkloadFile {
  /** A finalist at the pace that it has, and at the one that then seems best. */
  function byFormula(trial: Paced, effort: number): { own: Paced; tuned: Paced } {
    const { workload, fitted, pace: now } = trial;
    const slotsAt = phasesOf(trial) > 1 && slotsByPace(workload, processors, effort, work);
    if (!slotsAt) return { own: trial, tuned: trial };
    const atPace = (pace: number) => ({
      ...judge(withPace(fitted, pace), slotsAt(pace / now)),
      fitted,
      pace,
    });
    const paced = tune(atPace, BY_FORMULA);
    return { own: atPace(now), tuned: paced[paced.length - 1] };
  }
  const asFitted = (trial: Trial): Paced => ({ ...trial, fitted: trial.workload, pace: 1 });
  function settle(start: Paced): Paced {
    let best = start;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { own, tuned } = byFormula(best, EFFORT.toJudge);
      if (own.gap <= Math.max(NEAR_ENOUGH, tuned.gap + NEAR_TIE)) return own;
      best = tuned;
      if (own.gap <= tuned.gap + NEAR_ENOUGH) break;
    }
    return best;
  }

  const compared = finalists.map((trial) => byFormula(asFitted(trial), EFFORT.toCompare));
  const untuned = nearest(compared.map(({ own }) => own));
  const best = settle(
    untuned.gap <= NEAR_ENOUGH ? untuned : nearest(compared.map(({ tuned }) => tuned)),
  );
  // A phase is an average, so the top one of a smooth cycle can stay under a capacity that the log passed.
  const isLow = !best.isHigh && best.gap > NEAR_ENOUGH;
  const peaked = isLow && withPeak(best.fitted, PEAK * processors * best.fitted.serviceRate);
  if (!peaked) return best.workload;
  const { tuned } = byFormula(asFitted({ ...best, workload: peaked }), EFFORT.toCompare);
  return nearest([best, settle(tuned)]).workload;
}

const phasesOf = ({ workload }: Trial) => workload.arrivalRates.length;

function nearest<T extends Trial>(trials: readonly T[]): T {
  return trials.reduce((best, trial) => (trial.gap < best.gap - NEAR_TIE ? trial : best));
}

/** The trials of a search for the pace at which the two gaps balance. */
function tune<T extends Trial>(atPace: (pace: number) => T, search: typeof BY_FORMULA): T[] {
  let { slow, fast } = search;
  return Array.from({ length: search.halvings }, () => {
    const pace = Math.sqrt(slow * fast);
    const trial = atPace(pace);
    if (trial.isHigh) slow = pace;
    else fast = pace;
    return trial;
  });
}
