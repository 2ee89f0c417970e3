import { NANOSECONDS } from "./units";

/** Times of different kinds cannot be compared. */
export type TimeKind = "a number" | "a time of day" | "a date with no zone" | "a date with a zone";

/** Whole seconds and the rest apart, since one double would lose the last digits of a date. */
export interface Instant {
  readonly seconds: number;
  /** Whole, unless the cell has more than nine decimals of a second. */
  readonly nanoseconds: number;
  readonly kind: TimeKind;
}

/** The nanoseconds from one time to another: exact over a hundred days, and rounded once beyond. */
export function between(from: Instant, to: Instant): number {
  return (to.seconds - from.seconds) * NANOSECONDS.s + (to.nanoseconds - from.nanoseconds);
}
