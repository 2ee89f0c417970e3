import { LEAST_CHECKED } from "./window";

/** The outcome of one check. */
export interface Check {
  readonly name: string;
  readonly ok: boolean;
  /** How many comparisons it made. None, if all that it could compare has underflowed. */
  readonly count: number;
  /** The largest relative error that it found, and where. */
  readonly worst: number;
  readonly where: string;
}

/** The outcomes of several checks. */
export interface Report {
  readonly ok: boolean;
  readonly tolerance: number;
  readonly checks: readonly Check[];
}

/** Records one error. `where` is called only for a new worst case. */
export type Note = (error: number, where: () => string) => void;

/** Runs one check, and keeps the worst error that it notes. NaN is the worst of all. */
export function runCheck(name: string, tolerance: number, body: (note: Note) => void): Check {
  let count = 0;
  let worst = 0;
  let where = "";
  body((noted, place) => {
    count++;
    const error = Number.isNaN(noted) ? Infinity : noted;
    if (error <= worst) return;
    worst = error;
    where = place();
  });
  return { name, ok: worst <= tolerance, count, worst, where };
}

/** Notes the relative difference of two values that should be equal, unless both have underflowed. */
export function noteDifference(note: Note, a: number, b: number, where: () => string): void {
  const size = Math.max(Math.abs(a), Math.abs(b));
  if (!(size < LEAST_CHECKED)) note(Math.abs(a - b) / size, where);
}

/** Gathers checks into a report. */
export function report(checks: readonly Check[], tolerance: number): Report {
  return { ok: checks.every((check) => check.ok), tolerance, checks };
}
