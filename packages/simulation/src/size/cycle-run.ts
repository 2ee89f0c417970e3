import { reportProgress, withSlots } from "@firstfit/model";
import { startRun } from "../run";
import type { CyclePlan } from "./cycle-plan";
import type { SizeOptions } from "./question";
import { retimer, type Schedule } from "./schedule";
import { SlotCounts } from "./slot-counts";

const EVENTS_AT_ONCE = 256;
const EVENTS_PER_REPORT = 2 ** 16;
/** Multiples of this, less their whole parts, spread evenly from 0 to 1. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** What a run saw in one of several equal shares of its time. */
export class Seen {
  readonly slots = new SlotCounts();
  /** The time average of the slots in use. */
  meanInUse = 0;
}

/** Runs the periods of a plan, and sorts what it sees both by batch and by step of the period. */
export function runCycle(
  schedule: Schedule,
  { period: seconds, warmUp, batches: batchCount, batchLength }: CyclePlan,
  stepCount: number,
  options: SizeOptions,
): { batches: Seen[]; steps: Seen[]; events: number } {
  const period = seconds * schedule.serviceRate;
  const counted = batchCount * batchLength;
  const [batches, steps] = [batchCount, stepCount].map((length) =>
    Array.from({ length }, () => new Seen()),
  );
  // Here time is in periods since the warm-up.
  const isCounted = (time: number) => time >= 0 && time < counted;
  const batchAt = (time: number) => batches[Math.floor(time / batchLength)];
  const stepAt = (time: number) => steps[Math.floor((time - Math.floor(time)) * stepCount)];
  const clock = { now: -warmUp, share: 0 };

  function onArrival(time: number, _: number, slot: number): void {
    clock.now = time / period - warmUp;
    if (!isCounted(clock.now)) return;
    batchAt(clock.now).slots.add(slot);
    stepAt(clock.now).slots.add(slot);
  }
  // A stay in one state may span many steps. All of it goes to the step of one evenly drawn moment, which is right on average.
  function onStay(k: number, r: number, time: number): void {
    const length = time / period;
    clock.share += GOLDEN_RATIO;
    clock.share -= Math.floor(clock.share);
    const moment = clock.now + clock.share * length;
    clock.now += length;
    if (!isCounted(moment)) return;
    const area = ((k + r) * length) / counted;
    batchAt(moment).meanInUse += area * batchCount;
    stepAt(moment).meanInUse += area * stepCount;
  }

  const { seed, work, gaps } = options;
  const { engine, advance } = startRun(
    withSlots(schedule.load, 0),
    { seed, work, gaps, onArrival },
    retimer(schedule, period),
  );
  engine.onStay = onStay;
  let events = 0;
  for (; clock.now < counted; events += EVENTS_AT_ONCE) {
    if (events % EVENTS_PER_REPORT === 0)
      reportProgress(options, (warmUp + clock.now) / (warmUp + counted));
    advance(EVENTS_AT_ONCE);
  }
  return { batches, steps, events };
}
