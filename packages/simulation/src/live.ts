import { checkModel, itemSpeed, type ModelInput, totalLaw } from "@firstfit/model";
import { variates } from "./distributions";
import { BATCHES, type Estimates, estimate } from "./intervals";
import { uniformSource } from "./random";
import { relaxationEvents } from "./relaxation";
import { startRun } from "./run";
import { combined, Tally } from "./tally";

/** The run starts with the mean number of items, if that is no more than this. */
const MOST_STARTING_ITEMS = 1e6;
/** Those are packed at first, and their holes have formed after this many events for each. */
const WARM_UP_PER_ITEM = 8;
const WARM_UP = { least: 20_000, most: 1e6 };
const FIRST_BATCH = 4000;
/** With fewer relaxation times than this in a run, its intervals would be too narrow. */
const FEWEST_RELAXATIONS = 100;
/** The run is made that long at the start, if that takes no more than a fraction of a second. */
const MOST_OPENING_EVENTS = 1.5e6;
/** Time stops short if it would take more events than this. */
const MOST_EVENTS_AT_ONCE = 10_000;

/** What is in one slot. Work is in mean service times. */
export interface LiveItem {
  /** The number of its arrival, which tells it from the slot's earlier items. */
  readonly arrival: number;
  readonly workLeft: number;
}

/** A simulation in its long run, which can be watched as time passes. */
export interface LiveSlots {
  /** Lets some mean service times pass. */
  pass(time: number): void;
  /** Goes on for some arrivals and departures. */
  skip(events: number): void;
  /** The item in a slot, counted from 1. */
  itemIn(slot: number): LiveItem | undefined;
  /** The state now. Each item is served at `speed` times the rate that it would have alone. */
  now(): Record<"items" | "highestSlot" | "speed" | "arrivals" | "losses", number>;
  /** The averages of the run. Until it `isLongEnough`, they may be far from the long run's, and their intervals too narrow. */
  averages(): {
    readonly events: number;
    readonly isLongEnough: boolean;
    readonly estimates: Estimates;
  };
}

/**
 * Starts a simulation from the mean number of items, and runs it until it has averages to show.
 * @example liveSlots({ m: 3, rho: 0.5 }).averages().isLongEnough // true
 * @throws {BadInputError} for a model with no arrivals.
 */
export function liveSlots(input: ModelInput, { seed = 1 } = {}): LiveSlots {
  const model = checkModel(input);
  const [finishes, arrivalNumbers]: number[][] = [[0], [0]];
  let [arrivals, losses] = [0, 0];
  function onArrival(_: number, work: number, slot: number): void {
    finishes[slot] = engine.virtualTime + work;
    arrivalNumbers[slot] = ++arrivals;
    if (slot === 0) losses++;
  }
  const { engine, advance, waitUpTo } = startRun(model, { seed, onArrival });

  const starting = Math.min(MOST_STARTING_ITEMS, Math.round(totalLaw(model).mean));
  const nextWork = variates("exponential", "work", uniformSource(seed + 1));
  for (let i = 0; i < starting; i++) {
    const work = nextWork();
    onArrival(0, work, engine.arrive(work));
  }
  advance(Math.min(WARM_UP.most, WARM_UP.least + WARM_UP_PER_ITEM * starting));

  // There are from one to two times as many batches as an interval needs. At two, neighbours merge.
  let batches: Tally[] = [];
  let [length, filled] = [FIRST_BATCH, 0];
  engine.tally = new Tally();
  function skip(events: number): void {
    for (let left = events; left > 0; ) {
      const stretch = Math.min(left, length - filled);
      advance(stretch);
      [left, filled] = [left - stretch, filled + stretch];
      if (filled < length) return;
      batches.push(engine.tally);
      [engine.tally, filled] = [new Tally(), 0];
      if (batches.length < 2 * BATCHES) continue;
      batches = grouped(batches);
      length *= 2;
    }
  }
  const relaxation = relaxationEvents(model);
  const enough = Math.ceil(FEWEST_RELAXATIONS * relaxation);
  skip(Math.max(BATCHES * FIRST_BATCH, enough <= MOST_OPENING_EVENTS ? enough : 0));

  return {
    skip,
    pass(time) {
      let left = waitUpTo(time);
      for (let events = 0; left > 0 && events < MOST_EVENTS_AT_ONCE; events++) {
        skip(1);
        left = waitUpTo(left);
      }
    },
    itemIn: (slot) =>
      slot <= engine.slots.highest && engine.slots.isTaken(slot)
        ? {
            arrival: arrivalNumbers[slot],
            workLeft: Math.max(0, finishes[slot] - engine.virtualTime),
          }
        : undefined,
    now: () => ({
      items: engine.items,
      highestSlot: engine.slots.highest,
      speed: itemSpeed(model, engine.items) / itemSpeed(model, 1),
      arrivals,
      losses,
    }),
    averages() {
      const events = batches.length * length + filled;
      const tries = events / relaxation;
      const estimates = estimate(
        grouped([...batches, engine.tally]),
        tries,
        model.secondarySlots !== undefined,
      );
      return { events, isLongEnough: tries >= FEWEST_RELAXATIONS, estimates };
    },
  };
}

/** Neighbouring tallies merged, to leave as many as an interval needs. */
function grouped(tallies: readonly Tally[]): Tally[] {
  const edge = (i: number) => Math.floor((i * tallies.length) / BATCHES);
  return Array.from({ length: BATCHES }, (_, i) => combined(tallies.slice(edge(i), edge(i + 1))));
}
