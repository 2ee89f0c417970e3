import {
  checkCount,
  checkModel,
  checkNumber,
  type Model,
  type ModelInput,
  requireSupport,
  speedCurve,
} from "@firstfit/model";
import { gapSource, switchesPerArrival } from "./arrivals";
import { variates } from "./distributions";
import { Engine } from "./engine";
import { uniformSource } from "./random";

const MOST_SWITCHES = 1000;

/** The random workload of a run. */
export interface Workload {
  /** A whole number. The default is 1. */
  readonly seed?: number;
  /** The law of an item's work, such as `exponential` (the default), `erlang:4` or `pareto:2.5`. */
  readonly work?: string;
  /** The law of the gaps between arrivals, written likewise. */
  readonly gaps?: string;
  /** Told of each arrival, and the slot that it took, or 0 if it was lost. Times are in mean service times. */
  readonly onArrival?: (time: number, work: number, slot: number) => void;
}

/** A simulation under way, from an empty system. */
export interface Run {
  readonly engine: Engine;
  /** Goes on for a number of arrivals and departures. */
  advance(events: number): void;
  /** Lets time pass until just before the next event at most, and returns the time that is left over. */
  waitUpTo(time: number): number;
}

/**
 * @param retime Turns each gap at the mean rate into the gap at the rate of the moment.
 * @throws {BadInputError} for a bad workload, or a model with no arrivals.
 */
export function startRun(model: Model, workload: Workload, retime?: (gap: number) => number): Run {
  const { seed = 1, work = "exponential", gaps = "exponential", onArrival } = workload;
  checkNumber(model.rho, "rho", "at least 1e-100 for anything to be simulated", (x) => x >= 1e-100);
  const uniform = uniformSource(checkCount(seed, "seed", Number.MAX_SAFE_INTEGER));
  if (switchesPerArrival(model) > MOST_SWITCHES) {
    const reason = `the phase changes over ${MOST_SWITCHES} times for each arrival, so the arrivals are all but Poisson. Leave the bursts out`;
    requireSupport("simulation", { ok: false, reason });
  }
  const [nextWork, meanGap] = [variates(work, "work", uniform), gapSource(model, gaps, uniform)];
  const nextGap = retime ? () => retime(meanGap()) : meanGap;
  const engine = new Engine(model.m, speedCurve(model), model.secondarySlots);
  const clock = { untilArrival: 0, arrivalTime: 0 };

  function advance(events: number): void {
    for (let i = 0; i < events; i++) {
      const untilDeparture = engine.untilDeparture();
      if (untilDeparture <= clock.untilArrival) {
        engine.wait(untilDeparture);
        engine.depart();
        clock.untilArrival -= untilDeparture;
        continue;
      }
      const size = nextWork();
      engine.wait(clock.untilArrival);
      const slot = engine.arrive(size);
      onArrival?.(clock.arrivalTime, size, slot);
      clock.untilArrival = nextGap();
      clock.arrivalTime += clock.untilArrival;
    }
  }

  function waitUpTo(time: number): number {
    const waited = Math.min(time, clock.untilArrival, engine.untilDeparture());
    engine.wait(waited);
    clock.untilArrival -= waited;
    return time - waited;
  }
  return { engine, advance, waitUpTo };
}

/** The slots at one moment, and the averages since the start. */
export interface SlotView {
  /** Whether slot i + 1 is in use, up to the highest that is. */
  readonly occupied: readonly boolean[];
  readonly arrivals: number;
  readonly overflowProbability: number;
  readonly meanSecondary: number;
  readonly meanWaste: number;
}

/**
 * A simulation to watch: each call goes on for some events, and shows the slots.
 * @example const step = watchSlots(model); step(100).occupied
 * @throws {BadInputError} for a bad workload, or a model with no arrivals.
 */
export function watchSlots(
  model: ModelInput,
  workload: Workload = {},
): (events: number) => SlotView {
  const { engine, advance } = startRun(checkModel(model), workload);
  return (events) => {
    advance(events);
    const { slots, tally } = engine;
    return {
      occupied: Array.from({ length: slots.highest }, (_, i) => slots.isTaken(i + 1)),
      arrivals: tally.arrivals,
      overflowProbability: tally.overflows / tally.arrivals || 0,
      meanSecondary: tally.secondary / tally.time || 0,
      meanWaste: tally.waste / tally.time || 0,
    };
  };
}
