import { checkLoad, seal } from "../queue/create-load";
import type { Load, LoadInput } from "../queue/load";
import { checkModel, type Model, type ModelInput } from "../queue/model";
import { delayOf } from "../queue/speed-curve";
import { longRun } from "./workload";

/** The ways in which a model can go beyond the paper's. */
export type Feature = "bursts" | "cap" | "curve";

/** Arrivals at a rate that depends on a hidden phase. Every rate is in units of μ. */
export interface Phases {
  readonly count: number;
  readonly arrivalRates: Float64Array;
  /** The rate from phase i to phase j, at i × count + j. The diagonal is 0. */
  readonly switchRates: Float64Array;
  /** The long-run share of the time in each phase. */
  readonly shares: readonly number[];
}

/**
 * What a load has beyond Poisson arrivals, unlimited slots and the speed min(N, c).
 * @example featuresOf({ rho: 1.2, secondarySlots: 10 }) // ["cap"]
 */
export function featuresOf(input: LoadInput): Feature[] {
  const load = checkLoad(input);
  const { burstFactor, workload, secondarySlots, speeds } = load;
  return [
    ...((burstFactor ?? workload) === undefined ? [] : ["bursts" as const]),
    ...(secondarySlots === undefined ? [] : ["cap" as const]),
    ...(speeds || 1 + delayOf(load) > 1 ? ["curve" as const] : []),
  ];
}

/**
 * Whether a load has bursts or a cap. Its distribution then takes the slower sweep of the `phases` solver.
 * @example hasBurstsOrCap({ rho: 0.5, meanDelay: 2 }) // false
 */
export function hasBurstsOrCap(input: LoadInput): boolean {
  return featuresOf(input).some((feature) => feature !== "curve");
}

/**
 * The phases of any load. Poisson arrivals are one phase, and bursts are two: calm, then burst.
 * @example arrivalPhases({ rho: 0.6, burstFactor: 3, burstShare: 0.5, burstLength: 10 }).arrivalRates[1] // 0.9
 */
export function arrivalPhases(input: LoadInput): Phases {
  const {
    rho,
    serviceRate,
    workload,
    burstFactor,
    burstShare = 0,
    burstLength = 0,
  } = checkLoad(input);
  if (workload) {
    const { shares, arrivalRate } = longRun(workload);
    const unit = serviceRate ?? workload.serviceRate;
    return {
      count: shares.length,
      arrivalRates: Float64Array.from(
        workload.arrivalRates,
        (rate) => rate && rho * (rate / arrivalRate),
      ),
      switchRates: Float64Array.from(workload.switchRates.flat(), (rate) => rate / unit),
      shares,
    };
  }
  if (burstFactor === undefined) {
    return {
      count: 1,
      arrivalRates: Float64Array.of(rho),
      switchRates: Float64Array.of(0),
      shares: [1],
    };
  }
  const calmRate = rho / (1 - burstShare + burstShare * burstFactor);
  const ending = 1 / (burstLength * (serviceRate ?? 1));
  return {
    count: 2,
    arrivalRates: Float64Array.of(calmRate, calmRate * burstFactor),
    switchRates: Float64Array.of(0, (ending * burstShare) / (1 - burstShare), ending, 0),
    shares: [1 - burstShare, burstShare],
  };
}

/**
 * The same load or model with Poisson arrivals at the same mean rate. A cap and a speed curve stay.
 * @example featuresOf(withoutBursts({ m: 3, rho: 0.6, burstFactor: 3, burstShare: 0.1, burstLength: 10 })) // []
 */
export function withoutBursts(input: ModelInput): Model;
export function withoutBursts(input: LoadInput): Load;
export function withoutBursts(input: LoadInput): Load {
  const { burstFactor, burstShare, burstLength, workload, ...steady } =
    "m" in input ? checkModel(input as ModelInput) : checkLoad(input);
  // The workload's service rate may have been all that gave the delay its unit.
  const losesUnit = workload && steady.meanDelay && steady.serviceRate === undefined;
  return seal(losesUnit ? { ...steady, meanDelay: delayOf({ ...steady, workload }) } : steady);
}
