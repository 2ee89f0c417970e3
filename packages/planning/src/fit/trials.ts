import type { WorkloadFile } from "@firstfit/model";

/** A gap of a slot or two is within the chance of any log, so m is compared with this added. */
const SLACK_SLOTS = 2;
/** A later trial, which has no fewer phases, must be nearer by this much in the logarithm of m. */
export const NEAR_TIE = 0.05;
/** While no trial is this near, the fits to clumps and to work are tried, and then the pace of the nearest is tuned. */
export const NEAR_ENOUGH = 0.2;

/** How far one m is over another, as a logarithm. */
function logGap(m: number, wanted: number): number {
  return Math.log((m + SLACK_SLOTS) / (wanted + SLACK_SLOTS));
}

export interface Trial {
  readonly workload: WorkloadFile;
  readonly slots: readonly number[];
  /** The worse of the gaps at the two targets, and whether the two are too high on the whole. */
  readonly gap: number;
  readonly isHigh: boolean;
  /** Whether the phases were changed after they were fitted. */
  readonly isTuned?: boolean;
}

export type Judge = (workload: WorkloadFile, slots: readonly number[]) => Trial;

/** Holds the slots that a workload needs against those of the trace. */
export function judgeAgainst(traceSlots: readonly number[]): Judge {
  return (workload, slots) => {
    const gaps = slots.map((m, i) => logGap(m, traceSlots[i]));
    const gap = Math.max(...gaps.map(Math.abs));
    return { workload, slots, gap, isHigh: gaps.reduce((a, b) => a + b) > 0 };
  };
}

export const phasesOf = ({ workload }: Trial): number => workload.arrivalRates.length;

/** The nearest trial, of some that are in order of preference: a near tie goes to the earlier. */
export function nearest<T extends Trial>(trials: readonly T[]): T {
  return trials.reduce((best, trial) => (trial.gap < best.gap - NEAR_TIE ? trial : best));
}

/** The trials of a search for the pace at which the two gaps balance, between a slow one and a fast one. */
export function tune<T extends Trial>(
  atPace: (pace: number) => T,
  search: Record<"slow" | "fast" | "halvings", number>,
): T[] {
  let { slow, fast } = search;
  return Array.from({ length: search.halvings }, () => {
    const pace = Math.sqrt(slow * fast);
    const trial = atPace(pace);
    if (trial.isHigh) slow = pace;
    else fast = pace;
    return trial;
  });
}
