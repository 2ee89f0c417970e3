import {
  BadInputError,
  checkCount,
  checkPositive,
  checkProcessors,
  limits,
  reportProgress,
  type SpeedCurve,
  speedCurve,
  type WorkOptions,
} from "@firstfit/model";
import type { Trace } from "@firstfit/traces";
import { Engine } from "./engine";

/** Two times are one instant if they differ by less than rounding in the clock or the work can explain. */
const CLOCK_ROUNDING = 8 * Number.EPSILON;
const WORK_ROUNDING = 64 * Number.EPSILON;
const ITEMS_PER_REPORT = 2 ** 15;

/** How a trace is served. */
export interface ReplayOptions extends WorkOptions {
  readonly m: number;
  /** Work units a second, for one processor. The default is 1. */
  readonly rate?: number;
  /** The default is 1. */
  readonly processors?: number;
  /** For a trace of work: any speed curve, in the place of `processors`. */
  readonly curve?: SpeedCurve;
}

/** Functions that follow a replay as it goes. */
export interface ReplayWatchers {
  /** Told the slot that each item takes, in order of arrival. */
  readonly onSlot?: (slot: number) => void;
  /** Told of each stretch of time, in order, with the number of slots in use during it. */
  readonly onStay?: (inUse: number, seconds: number) => void;
  /** Told of each item that leaves: its place in the trace, its slot, and the seconds for which it held that. */
  readonly onDeparture?: (item: number, slot: number, seconds: number) => void;
}

/** What happened in the slots. */
export interface Replay {
  readonly items: number;
  readonly rate: number;
  /** Infinite for a trace of holding times, in which no item delays another. */
  readonly processors: number;
  /** Means are over the time from the first arrival to the last departure. */
  readonly observed: Record<
    "overflowProbability" | "meanPrimary" | "meanSecondary" | "meanWaste" | "peakSlot",
    number
  >;
  /** The mean seconds for which an item held its slot. */
  readonly meanHoldingTime: number;
  /** The share of arrivals that would overflow, for each m from 0 to the peak slot. */
  readonly overflowByM: readonly number[];
}

/**
 * Puts a trace through the slots. At one instant, departures come first.
 * @example replayTrace(readTrace("arrival,work\n0,1\n0.5,1"), { m: 1 }).observed.peakSlot // 2
 * @throws {BadInputError} for bad options, or a rate or processors given with holding times.
 */
export function replayTrace(
  { arrivals, sizes, held }: Trace,
  options: ReplayOptions,
  { onSlot, onStay, onDeparture }: ReplayWatchers = {},
): Replay {
  const rate = checkPositive(options.rate ?? 1, "rate");
  const processors = checkProcessors(options.processors ?? (held ? Infinity : 1));
  if (held && (options.rate !== undefined || processors !== Infinity)) {
    const field = options.rate === undefined ? "processors" : "rate";
    throw new BadInputError(
      `\`${field}\` has no effect on recorded holding times. Leave it out, or name a \`work\` column.`,
      field,
    );
  }
  const engine = new Engine(
    checkCount(options.m, "m", limits.maxM),
    options.curve ?? speedCurve({ processors }),
  );

  engine.onStay = onStay && ((k, r, seconds) => onStay(k + r, seconds));
  const takenBySlot: number[] = [];
  const itemBySlot: number[] = [];
  /** @param since The arrival that the clock last passed. @param elapsed The seconds after it. */
  function depart(since: number, elapsed: number): void {
    const slot = engine.depart();
    const item = itemBySlot[slot - 1];
    onDeparture?.(item, slot, arrivals[since] - arrivals[item] + elapsed);
  }

  for (let i = 0; i < arrivals.length; i++) {
    if (i % ITEMS_PER_REPORT === 0) reportProgress(options, i / arrivals.length);
    let gap = i === 0 ? 0 : arrivals[i] - arrivals[i - 1];
    let elapsed = 0;
    for (let until = engine.untilDeparture(); until < Infinity; until = engine.untilDeparture()) {
      if (until > gap + CLOCK_ROUNDING * arrivals[i] + WORK_ROUNDING * engine.departureScale())
        break;
      const step = Math.min(until, gap);
      engine.wait(step);
      elapsed += step;
      depart(i - 1, elapsed);
      gap -= step;
    }
    engine.wait(gap);
    const slot = engine.arrive(checkFinite(sizes[i] / rate));
    takenBySlot[slot - 1] = (takenBySlot[slot - 1] ?? 0) + 1;
    itemBySlot[slot - 1] = i;
    onSlot?.(slot);
  }
  for (let elapsed = 0; engine.slots.highest > 0; ) {
    const step = engine.untilDeparture();
    engine.wait(step);
    elapsed += step;
    depart(arrivals.length - 1, elapsed);
  }

  const { time, overflows, primary, secondary, waste } = engine.tally;
  const items = arrivals.length;
  const mean = (area: number) => (time === 0 ? 0 : checkFinite(area / time));
  let beyond = items;
  const overflowByM = [0, ...takenBySlot].map((taken) => {
    beyond -= taken;
    return beyond / items;
  });
  const observed = {
    overflowProbability: overflows / items,
    meanPrimary: mean(primary),
    meanSecondary: mean(secondary),
    meanWaste: mean(waste),
    peakSlot: takenBySlot.length,
  };
  const meanHoldingTime = (primary + secondary) / items;
  return { items, rate, processors, observed, meanHoldingTime, overflowByM };
}

function checkFinite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new BadInputError(
    "The trace's times are too large for a double. Check its units and `rate`.",
    "rate",
  );
}
