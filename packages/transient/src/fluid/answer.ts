import type { Model, Overload } from "@firstfit/model";

/** The fluid at one time. A figure that it cannot tell is null, and the others are rounded to three digits. */
export interface FluidPoint {
  readonly time: number;
  /** The load up to this time, or from it at time 0. */
  readonly rho: number;
  readonly overflowProbability: number | null;
  readonly meanPrimary: number | null;
  readonly meanSecondary: number | null;
  /** The backlog: the mean number of items in the system. */
  readonly meanTotal: number | null;
  /** Present under a cap. */
  readonly lossProbability?: number | null;
  /** The fluid never tells this. */
  readonly anyOverflowProbability: null;
  readonly expectedOverflows: number | null;
}

/** What a large surge does, roughly. Fields that a `Surge` has too mean the same here. */
export interface FluidSurge {
  readonly model: Model;
  readonly solver: string;
  readonly approximate: true;
  readonly peak: readonly number[];
  readonly lasting: readonly number[];
  readonly start: "steady" | "empty";
  readonly overload: Overload | null;
  readonly points: readonly FluidPoint[];
  readonly curve: readonly FluidPoint[];
  readonly endTime: number;
  /** This is exact, and null if it is too much work to find. */
  readonly longRunOverflowProbability: number | null;
  readonly worst: { readonly time: number | null; readonly overflowProbability: number | null };
  /** If the load stays under capacity: the exact long-run overflow of its highest step, which overflow never passes. */
  readonly overflowBound: number | null;
  /** When the backlog is back within 10% of its long-run mean, or null if none was seen. Overflow recovers later. */
  readonly drainedTime: number | null;
  /** The fluid never tells this, nor has it a bound on its error. */
  readonly recoveryTime: null;
  readonly relativeError: null;
  readonly expectedOverflows: number | null;
  readonly usualOverflows: number | null;
  /** Under a cap, the arrivals that are lost until `countedUntil`. */
  readonly expectedLosses?: number | null;
  /** The later of `endTime` and `drainedTime`. */
  readonly countedUntil: number;
}
