import type { Bounds } from "./bounds";

/** Under this a cell may have lost digits to underflow, so no relative check can use it. */
export const LEAST_CHECKED = 1e-290;
/** Bounds further apart than this factor agree with almost anything, so agreement shows nothing. */
const WIDEST_TELLING = 2;

/** A check is inconclusive if it had nothing to compare. */
export type Verdict = "pass" | "fail" | "inconclusive";

/** The outcome of one check. */
export interface Check {
  readonly name: string;
  /** False if it found a fault. It is true for an inconclusive check too: see `verdict`. */
  readonly ok: boolean;
  /** How many comparisons it made. Values that underflow, or are hardly known, do not count. */
  readonly count: number;
  /** The largest relative error that it found, and where. */
  readonly worst: number;
  readonly where: string;
  readonly verdict: Verdict;
}

/** The outcomes of several checks. */
export interface Report {
  /** True only for a pass. */
  readonly ok: boolean;
  readonly verdict: Verdict;
  readonly tolerance: number;
  /** The rows that were checked. */
  readonly rMin: number;
  readonly rMax: number;
  readonly checks: readonly Check[];
}

/** Names a place. A check of every cell passes k and r along, as a closure for each would double its time. */
type Place = (k: number, r: number) => string;

/** What a check records its findings with. `where` is called only for a new worst case. */
export interface Notes {
  /** Something that must be so. */
  holds(fact: boolean, where: Place, k?: number, r?: number): void;
  /** Two values that must be equal. The error is the relative gap between their bounds. */
  equal(a: Bounds, b: Bounds, where: Place, k?: number, r?: number): void;
}

/** Runs one check. */
export function runCheck(name: string, tolerance: number, body: (notes: Notes) => void): Check {
  const { notes, outcome } = startCheck(name, tolerance);
  body(notes);
  return outcome();
}

/** Opens a check, which keeps the worst error that is noted. NaN is the worst of all. */
export function startCheck(name: string, tolerance: number): { notes: Notes; outcome(): Check } {
  let count = 0;
  let worst = 0;
  let where = "";
  function note(noted: number, telling: boolean, place: Place, k = 0, r = 0): void {
    const error = Number.isNaN(noted) ? Infinity : noted;
    if (telling || error > tolerance) count++;
    if (error <= worst) return;
    worst = error;
    where = place(k, r);
  }
  const isNarrow = ({ low, high }: Bounds) => low === high || high <= WIDEST_TELLING * low;
  const notes: Notes = {
    holds: (fact, place, k, r) => note(fact ? 0 : Infinity, true, place, k, r),
    equal(a, b, place, k, r) {
      const greater = Math.max(a.low, b.low);
      const lesser = Math.min(a.high, b.high);
      const size = Math.max(Math.abs(greater), Math.abs(lesser));
      if (size < LEAST_CHECKED) return;
      note(Math.max(0, greater - lesser) / size, isNarrow(a) && isNarrow(b), place, k, r);
    },
  };
  function outcome(): Check {
    const ok = worst <= tolerance;
    return { name, ok, count, worst, where, verdict: verdictOf(!ok, count > 0) };
  }
  return { notes, outcome };
}

/** A fault outweighs everything, and a pass needs evidence. */
export function verdictOf(faulty: boolean, conclusive: boolean): Verdict {
  if (faulty) return "fail";
  return conclusive ? "pass" : "inconclusive";
}

/** A report with more checks, any of which can turn it to a failure. */
export function withChecks(report: Report, more: readonly Check[]): Report {
  const verdict = more.every(({ ok }) => ok) ? report.verdict : "fail";
  return { ...report, ok: verdict === "pass", verdict, checks: [...report.checks, ...more] };
}
