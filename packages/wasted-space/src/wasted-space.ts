import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkCount,
  type DiscreteLaw,
  discreteLaw,
  featureSupport,
  type Load,
  type LoadInput,
  limits,
  logComplement,
  requireTolerance,
  SMALLEST_NORMAL,
  type SolveOptions,
  type Support,
  totalLaw,
  withSlots,
} from "@firstfit/model";
import { highestSlotLaw, lastTwo } from "./highest-slot";
import { fromLog, logDifference } from "./logs";
import type { Estimate } from "./sums";

/** The moments of W. A logarithm is finite where its value underflows. */
interface Moments {
  readonly mean: number;
  readonly variance: number;
  readonly logMean: number;
  readonly logVariance: number;
  /** An estimate that the relative errors of the mean and the variance stay under. */
  readonly relativeError: number;
}

/** The law of W = max S − |S|: the empty slots under the highest one in use. */
export interface WastedSpace extends Required<DiscreteLaw>, Moments {
  readonly load: Load;
  readonly solver: string;
  /** An estimate that the relative error of P(W > L) stays under. */
  exceedanceError(holes: number): number;
  /** The same for P(W = L), which is a difference of two exceedances. */
  probabilityError(holes: number): number;
  /** The law of max S, the highest slot in use, which is 0 when none is. */
  readonly highestSlot: Required<DiscreteLaw> & { readonly mean: number };
  /** The chance that a slot is occupied. Slots are numbered from 1. */
  occupancy(slot: number): number;
  logOccupancy(slot: number): number;
}

/** What a route to the law of W must find. The rest follows from it. */
export interface WasteCore extends Moments {
  /** P(W > L). */
  estimate(holes: number): Estimate;
}

/** Wasted space is solved for Poisson arrivals and unlimited slots only. */
export function wasteSupport(load: LoadInput): Support {
  return featureSupport(load, ["curve"], "`simulate` does, with an estimate of the mean");
}

/** The core for ρ = 0. */
export const NO_WASTE: WasteCore = {
  mean: 0,
  variance: 0,
  logMean: -Infinity,
  logVariance: -Infinity,
  relativeError: 0,
  estimate: () => ({ log: -Infinity, error: 0 }),
};

/** Completes the answer from its core. */
export function wastedSpace(
  load: Load,
  solver: string,
  { estimate, ...moments }: WasteCore,
  { tolerance, onProgress, signal }: SolveOptions,
): WastedSpace {
  requireTolerance(moments.relativeError, tolerance, "Wasted space");
  const work = { onProgress, signal };
  const checked = (holes: number) => checkCount(holes, "holes", limits.maxM);

  function logAbove(holes: number): number {
    if (holes < 0) return 0;
    const { log, error } = estimate(holes);
    requireTolerance(error, tolerance, `P(W > ${holes})`);
    return Math.min(0, log);
  }

  function probabilityError(holes: number): number {
    const before = checked(holes) === 0 ? { log: 0, error: 0 } : estimate(holes - 1);
    const after = estimate(holes);
    if (after.error === 0) return before.error;
    const ratio = Math.exp(after.log - before.log);
    return ratio < 1
      ? (before.error + ratio * after.error) / (1 - ratio) + Number.EPSILON
      : Infinity;
  }

  const solved = lastTwo((m) => latticeSolver.solve(withSlots(load, m), work));

  /** A slot adds to E[N₁] what it takes from E[N₂]. The smaller pair of means cancels less. */
  function occupancy(slot: number): { value: number; log: () => number } {
    checkCount(slot, "slot", limits.maxM, 1);
    const solutions = [solved(slot - 1), solved(slot)];
    const [without, within] = solutions.map((solution) => solution.measures());
    const value =
      within.meanPrimary < without.meanSecondary
        ? within.meanPrimary - without.meanPrimary
        : without.meanSecondary - within.meanSecondary;
    function log(): number {
      if (value >= SMALLEST_NORMAL) return Math.log(value);
      const [more, less] = solutions.map((solution) => solution.logMeasures().meanSecondary);
      return logDifference(more, less);
    }
    return { value: Math.min(1, value), log };
  }

  const law = discreteLaw(
    {
      at: (holes) => fromLog(logDifference(logAbove(holes - 1), logAbove(holes))),
      above: (holes) => fromLog(logAbove(holes)),
      upTo: (holes) => fromLog(logComplement(logAbove(holes))),
    },
    "holes",
    limits.maxM,
  );
  return {
    ...moments,
    ...law,
    load,
    solver,
    exceedanceError: (holes) => estimate(checked(holes)).error,
    probabilityError,
    highestSlot: { ...highestSlotLaw(load, work), mean: moments.mean + totalLaw(load).mean },
    occupancy: (slot) => occupancy(slot).value,
    logOccupancy: (slot) => occupancy(slot).log(),
  };
}
