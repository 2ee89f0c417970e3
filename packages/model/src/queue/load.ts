/** The traffic, as `rho`, as `epsilon`, or as `arrivalRate` with `serviceRate` or `meanService`. */
export interface LoadInput {
  /** λ/μ, where μ is the rate of one processor. */
  readonly rho?: number;
  /** The spare share of capacity, 1 − ρ/processors. It is kept exactly. */
  readonly epsilon?: number;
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
export interface Load {
  readonly rho: number;
  /** 1 − ρ/processors, and so 1 with infinitely many. */
  readonly epsilon: number;
  readonly processors: number;
  /**
   * Which of `rho` and `epsilon` is exact; the other is rounded from it. From rates both may be
   * rounded, and this names the one that says more.
   */
  readonly exact: "rho" | "epsilon";
  /** Present when the load was given as rates. */
  readonly arrivalRate?: number;
  readonly serviceRate?: number;
  /** Present when it was given. `serviceRate` is then rounded from it. */
  readonly meanService?: number;
}

/** The fields that can give the load. */
export const LOAD_FIELDS = ["rho", "epsilon", "arrivalRate", "serviceRate", "meanService"] as const;
