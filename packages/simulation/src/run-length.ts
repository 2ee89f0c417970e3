import { formatCount } from "@firstfit/model";

export const FEWEST_EVENTS = 1000;
/** The warm-up, and a batch that is long enough, in relaxation times. */
export const WARM_UP = 10;
const LONG_BATCH = 20;
/** Independent batches are correlated by more than this once in several hundred runs. */
export const MOST_CORRELATION = 0.5;

/** The events that a warm-up and so many independent batches take, from the events in one relaxation time. */
export function eventsToSettle(relaxation: number, batches: number): number {
  return Math.ceil((WARM_UP + batches * LONG_BATCH) * relaxation);
}

export const CORRELATED =
  "The run is too short for this workload: its batches are correlated. Raise `events`.";

export function tooShort(needed: number): string {
  return `The run is too short for this load, so the intervals are too narrow. ${raiseEvents(needed)}.`;
}

/** Advice to run for a round number of events, a little over those needed. */
export function raiseEvents(needed: number): string {
  return `Raise \`events\` to ${formatCount(Number((1.05 * needed).toPrecision(2)))}`;
}
