import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkCount,
  checkNumber,
  type DiscreteLaw,
  type Load,
  limits,
  totalLaw,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { beyond } from "./beyond";
import type { Estimate } from "./sums";

/** The law of W = max S − |S|: the empty slots under the highest one in use. */
export interface WastedSpace extends DiscreteLaw {
  readonly load: Load;
  readonly solver: string;
  readonly mean: number;
  readonly variance: number;
  /** An estimate that the relative errors of the mean and the variance stay under. */
  readonly relativeError: number;
  /** log P(W > L), finite where the exceedance underflows. */
  logExceedance(holes: number): number;
  /** An estimate that the relative error of P(W > L) stays under. */
  exceedanceError(holes: number): number;
  /** The law of max S, the highest slot in use, which is 0 when none is. */
  readonly highestSlot: DiscreteLaw & { readonly mean: number };
  /** The chance that a slot is occupied. Slots are numbered from 1. */
  occupancy(slot: number): number;
}

/** What a route to the law of W must find. The rest follows from it. */
export interface WasteCore {
  readonly mean: number;
  readonly variance: number;
  readonly relativeError: number;
  exceedance(holes: number): Estimate;
}

/** Completes the answer from its core. */
export function wastedSpace(
  load: Load,
  solver: string,
  core: WasteCore,
  work: WorkOptions,
): WastedSpace {
  const law = totalLaw(load);
  const estimate = (holes: number) => core.exceedance(checkCount(holes, "holes", limits.maxM));

  function highestExceeds(slots: number): number {
    const { logScale, first } = beyond(load, slots, work);
    return Math.exp(law.logTail(slots + 1)) + Math.exp(logScale) * first;
  }

  function occupancy(slot: number): number {
    checkCount(slot, "slot", limits.maxM, 1);
    const [without, within] = [slot - 1, slot].map((m) =>
      latticeSolver.solve(withSlots(load, m), work).measures(),
    );
    // Both differences are the answer, and that of the smaller pair cancels less.
    return within.meanPrimary < without.meanSecondary
      ? within.meanPrimary - without.meanPrimary
      : without.meanSecondary - within.meanSecondary;
  }

  return {
    ...core,
    ...fromExceedance((holes) => Math.exp(estimate(holes).log)),
    load,
    solver,
    logExceedance: (holes) => estimate(holes).log,
    exceedanceError: (holes) => estimate(holes).error,
    highestSlot: { ...fromExceedance(highestExceeds), mean: core.mean + law.mean },
    occupancy,
  };
}

function fromExceedance(tail: (n: number) => number): DiscreteLaw {
  const exceedance = (n: number) => Math.min(1, tail(checkCount(n, "n")));
  return {
    exceedance,
    probability: (n) =>
      Math.max(0, (checkCount(n, "n") === 0 ? 1 : exceedance(n - 1)) - exceedance(n)),
    quantile(p) {
      checkNumber(p, "p", "at least 0 and below 1", (x) => x >= 0 && x < 1);
      const enough = (n: number) => exceedance(n) <= 1 - p;
      // Small steps, because a far tail costs more and is known less well.
      let [low, high] = [0, 0];
      while (!enough(high)) [low, high] = [high + 1, Math.ceil(1.25 * high) + 1];
      return leastInteger(low, high, enough);
    },
  };
}
