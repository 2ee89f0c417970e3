import { formatTime } from "@firstfit/model";

/** Give no estimate until a step has been timed for this long. */
const LEAST_TIMED_MS = 500;
/** Use the recent pace, since the start of a step is often far quicker or slower than the rest. */
const RECENT = { leastMs: 2000, shareOfStep: 1 / 4 };

/** The share of a step that was done at a time. */
interface Mark {
  readonly ms: number;
  readonly fraction: number;
}

/**
 * Makes a function that is given each report of progress with its time, and returns the milliseconds
 * that the present step has left, or nothing if it cannot tell yet. Progress that falls back starts a new step.
 * @example
 * const timeLeft = timeLeftEstimator();
 * timeLeft(0, 0);
 * timeLeft(0.25, 1000) // 3000
 */
export function timeLeftEstimator(): (fraction: number, ms: number) => number | undefined {
  /** The pace is measured from `older`. When `newer` is old enough, it takes that place. */
  let step: { start: Mark; older: Mark; newer: Mark } | undefined;
  let previous = 0;
  return (fraction, ms) => {
    const now = { ms, fraction };
    // One item of a long job may take several passes, so a small fall is not a new step.
    const hasFallenBack = (start: Mark) =>
      fraction < previous && fraction <= (start.fraction + previous) / 2;
    if (!step || hasFallenBack(step.start)) step = { start: now, older: now, newer: now };
    previous = fraction;

    const recentMs = Math.max(RECENT.leastMs, RECENT.shareOfStep * (ms - step.start.ms));
    if (ms - step.newer.ms >= recentMs) step = { ...step, older: step.newer, newer: now };
    const timed = ms - step.older.ms;
    const gained = fraction - step.older.fraction;
    return timed >= LEAST_TIMED_MS && gained > 0 ? (timed * (1 - fraction)) / gained : undefined;
  };
}

/**
 * A time left in words, to no finer than a second.
 * @example describeTimeLeft(38_500) // "about 39 s left"
 */
export function describeTimeLeft(ms: number): string {
  return `about ${formatTime(Math.max(1, Math.ceil(ms / 1000)), 2)} left`;
}
