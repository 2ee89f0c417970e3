import type { WorkloadFile } from "../phases/workload";

/** What takes a model beyond the paper's: a server's own speed curve, arrivals that come in bursts, and a cap on the slots. */
export interface Extensions {
  /**
   * The mean time for which an item holds its slot without using a processor, as in waiting for a
   * database. It is in the rates' unit of time if there are rates, and else in mean service times.
   * `rho`, `epsilon` and `utilisation` count processor time alone.
   */
  readonly meanDelay?: number;
  /**
   * In place of `processors` and `meanDelay`: the total speed with 1, 2, … items, in units of the
   * service rate. The last holds from there on, and is the capacity.
   */
  readonly speeds?: readonly number[];
  /** In a burst, arrivals come this many times as fast as between bursts. Give all three of these. */
  readonly burstFactor?: number;
  /** The share of the time that bursts take. */
  readonly burstShare?: number;
  /** The mean length of a burst: in the rates' unit of time if there are rates, and else in mean service times. */
  readonly burstLength?: number;
  /**
   * Any number of phases, in place of the three above. It gives the load, unless that is given
   * beside it: then its arrival rates are all scaled alike, and its service rate may be replaced.
   */
  readonly workload?: WorkloadFile;
  /** The number of secondary slots. An arrival that finds every slot taken is lost, so any load is stable. */
  readonly secondarySlots?: number;
}

/**
 * The traffic, as `rho`, `epsilon`, `utilisation`, or `arrivalRate` with `serviceRate` or
 * `meanService`. With one of the first three, a service rate or time is optional, and only sets the unit of time.
 */
export interface LoadInput extends Extensions {
  /** λ/μ, where μ is the rate of one processor. With bursts, λ is the long-run mean. */
  readonly rho?: number;
  /** The spare share of capacity, 1 − ρ/processors. It is kept exactly. */
  readonly epsilon?: number;
  /** ρ/processors: the share of their time that the processors are busy. */
  readonly utilisation?: number;
  /** λ, in items per unit of time. */
  readonly arrivalRate?: number;
  /** μ: the items that one processor finishes per unit of time. */
  readonly serviceRate?: number;
  /** 1/μ: the time that an item needs with a processor to itself. */
  readonly meanService?: number;
  /** A whole number or `Infinity`. The default is 1. */
  readonly processors?: number | "infinite";
}

/** Checked, stable traffic: a model without its m. */
export interface Load extends Extensions {
  readonly rho: number;
  /** 1 − ρ/processors, and so 1 with infinitely many. Under a cap it may be 0 or less. */
  readonly epsilon: number;
  /** The capacity. With `speeds` it is the last of them, and need not be whole. */
  readonly processors: number;
  /**
   * Which of `rho` and `epsilon` is exact; the other is rounded from it. From rates both may be
   * rounded, and this names the one that says more.
   */
  readonly exact: "rho" | "epsilon";
  /** Present when the load was given as rates. */
  readonly arrivalRate?: number;
  /** Present when it or the mean service time was given. */
  readonly serviceRate?: number;
  /** Present when it was given. `serviceRate` is then rounded from it. */
  readonly meanService?: number;
}

/** The fields that each say how much traffic there is. @internal */
export const TRAFFIC_FIELDS = ["rho", "epsilon", "utilisation", "arrivalRate"] as const;
/** The fields that each say how long an item needs. */
export const SERVICE_FIELDS = ["serviceRate", "meanService"] as const;

/**
 * μ in items a second, or nothing if the load's times are in mean service times.
 * @example serviceRateOf(createLoad({ rho: 0.5, meanService: 0.25 })) // 4
 * @internal
 */
export function serviceRateOf({ serviceRate, workload }: Load): number | undefined {
  return serviceRate ?? workload?.serviceRate;
}
