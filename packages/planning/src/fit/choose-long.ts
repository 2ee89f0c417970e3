import type { WorkloadFile, WorkOptions } from "@firstfit/model";
import { withPace, withPeak } from "./candidates";
import { EFFORT, slotsByPace } from "./long-queues";
import { type Judge, NEAR_ENOUGH, NEAR_TIE, nearest, phasesOf, type Trial, tune } from "./trials";

/** A formula costs nothing to try, so its search for a pace is wide and fine. */
const BY_FORMULA = { slow: 0.25, fast: 4096, halvings: 12 };
/** A long queue is judged and tuned again at most this often, until the formula is not carried far. */
const MOST_ROUNDS = 3;
/** If no pace asks for enough slots, the busiest phase is raised to this many times the capacity. */
const PEAK = 1.05;

/** A trial whose workload is one that was fitted, at some pace. */
interface Paced extends Trial {
  readonly fitted: WorkloadFile;
  readonly pace: number;
}

/** The best of some trials where queues are long, which a simulation understates. They are judged afresh, by formula. */
export function chooseLong(
  finalists: readonly Trial[],
  processors: number,
  judge: Judge,
  work: WorkOptions,
): Trial {
  /** A finalist at the pace that it has, and at the one that then seems best. Where the formula is too dear, its simulation has to stand. */
  function byFormula(trial: Paced, effort: number): { own: Paced; tuned: Paced } {
    const { workload, fitted, pace: now } = trial;
    const slotsAt = phasesOf(trial) > 1 && slotsByPace(workload, processors, effort, work);
    if (!slotsAt) return { own: trial, tuned: trial };
    const atPace = (pace: number) => ({
      ...judge(withPace(fitted, pace), slotsAt(pace / now)),
      fitted,
      pace,
      isTuned: trial.isTuned || pace !== 1,
    });
    const paced = tune(atPace, BY_FORMULA);
    return { own: atPace(now), tuned: paced[paced.length - 1] };
  }
  const asFitted = (trial: Trial): Paced => ({ ...trial, fitted: trial.workload, pace: 1 });
  /** The formula is roughest far from the pace that it was found at, so it is found again at each new one. */
  function settle(start: Paced): Paced {
    let best = start;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { own, tuned } = byFormula(best, EFFORT.toJudge);
      const needsNoTuning = own.gap <= Math.max(NEAR_ENOUGH, tuned.gap + NEAR_TIE);
      if (needsNoTuning) return own;
      const isShortStep = own.gap <= tuned.gap + NEAR_ENOUGH;
      if (isShortStep) return tuned;
      best = tuned;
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
  if (!peaked) return best;
  const { tuned } = byFormula(
    asFitted({ ...best, workload: peaked, isTuned: true }),
    EFFORT.toCompare,
  );
  return nearest([best, settle(tuned)]);
}
