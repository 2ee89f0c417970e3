import type { Schedule } from "./problem";

/** Round numbers in each decade, about evenly spaced in their logarithm. */
const ROUND = [1, 2, 3, 5, 7];
/** The shares of a step at which it is reported, if there are few steps. */
const SHARES_OF_STEP = [0.1, 0.25, 0.5, 0.75];
const MOST_STEPS_IN_DETAIL = 3;
/** The times reported after the last step start at this share of the recovery, and run this far past it. */
const EARLIEST = 0.03;
export const LATEST = 1.5;
/** In mean service times. Nothing is reported sooner after the last step, nor later. */
const [SOONEST_WAIT, LONGEST_WAIT] = [1e-4, 1e12];

/** Removes the noise of binary sums. */
export const clean = (time: number) => Number(time.toPrecision(12));

/** Times worth reporting, in order. The recovery is not known beforehand, so they run over every scale. */
export function candidateTimes({ steps, end, rate }: Schedule): number[] {
  const within = steps.length - 1 <= MOST_STEPS_IN_DETAIL ? SHARES_OF_STEP : [];
  const during = steps
    .slice(0, -1)
    .flatMap(({ from, to }) => [...within.map((share) => clean(from + share * (to - from))), to]);
  const after: number[] = [];
  for (
    let power = Math.floor(Math.log10(SOONEST_WAIT / rate));
    10 ** power < LONGEST_WAIT / rate;
    power++
  ) {
    after.push(...ROUND.map((round) => clean(end + round * 10 ** power)));
  }
  return [...new Set([0, ...during, ...after])].sort((a, b) => a - b);
}

/** Whether a candidate helps to show a recovery that takes `wait` after the last step. */
export function showsRecovery({ end }: Schedule, wait: number, time: number): boolean {
  return time <= end || (time - end >= EARLIEST * wait && time - end <= LATEST * wait);
}
