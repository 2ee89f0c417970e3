import type { Model, Overload } from "@firstfit/model";

/** The state of the slots at one time. */
export interface SurgePoint {
  readonly time: number;
  /** The load up to this time, or from it at time 0. */
  readonly rho: number;
  /** P(N₁ = m): the chance that an arrival now would overflow. */
  readonly overflowProbability: number;
  readonly meanPrimary: number;
  readonly meanSecondary: number;
  /** Under a cap, the chance that an arrival now would be lost. It is 0 if there is a `lossBound`. */
  readonly lossProbability?: number;
  /** Under a cap, a bound on a loss that is too small to find, and that `relativeError` then leaves out. Otherwise null. */
  readonly lossBound?: number | null;
  /** The chance that some arrival has overflowed since time 0, and how many are expected to have. */
  readonly anyOverflowProbability: number;
  readonly expectedOverflows: number;
  /** An estimate that the relative error of each figure stays under. */
  readonly relativeError: number;
  /** The same for the absolute error of a probability, which is all that is known of one under about 1e-280. */
  readonly absoluteError: number;
}

/** The joint law π(k,r;t) at one time. */
export interface TransientLaw {
  readonly time: number;
  probability(k: number, r: number): number;
  /** Rows 0 to `rMax`, with π(k,r;t) at r * (m + 1) + k. */
  table(rMax: number): Float64Array;
  /** The last row that holds any mass. */
  readonly lastRow: number;
  /** Each cell is within `relativeError` of itself plus this, which is the mass that was let go. */
  readonly absoluteError: number;
  readonly relativeError: number;
}

/** What a surge does. Times count from 0, when the first step starts. */
export interface Surge {
  readonly model: Model;
  readonly solver: string;
  readonly peak: readonly number[];
  readonly lasting: readonly number[];
  readonly start: "steady" | "empty";
  /** How far the load passes the capacity, or null if it never does. */
  readonly overload?: Overload | null;
  readonly points: readonly SurgePoint[];
  /** Points close enough together to draw. */
  readonly curve: readonly SurgePoint[];
  /** When the base load returns. */
  readonly endTime: number;
  readonly longRunOverflowProbability: number;
  /** The greatest overflow and its time. The time is null if overflow only climbs toward its long-run value. */
  readonly worst: { readonly time: number | null; readonly overflowProbability: number };
  /** Present if the long run was too deep to follow: the long-run overflow of the highest load, which overflow never passes. */
  readonly overflowBound?: number;
  /**
   * The time after which overflow stays within 10% of its long-run value: 0 if it never leaves. It is
   * null if that would take too much work to find, or the long-run value is too small for a double.
   */
  readonly recoveryTime: number | null;
  /** The items expected to overflow from time 0 to `countedUntil`, and how many would in the long run in as much time. */
  readonly expectedOverflows: number;
  readonly usualOverflows: number;
  /** The later of `endTime` and `recoveryTime`. */
  readonly countedUntil: number;
  /** The largest estimate among the points and the figures above. */
  readonly relativeError: number;
  /** The whole law at any time. It is solved afresh. */
  law(time: number): TransientLaw;
}
