import {
  checkCount,
  checkModel,
  checkNumber,
  featuresOf,
  formatCount,
  limits,
  type Model,
  type ModelInput,
  reportProgress,
  type WorkOptions,
} from "@firstfit/model";
import { BATCHES, batchCorrelation, type Estimates, estimate } from "./intervals";
import { isPrecise, whyHopeless } from "./precision";
import { relaxationEvents } from "./relaxation";
import { type Run, startRun, type Workload } from "./run";
import { combined, Tally } from "./tally";

const USUAL_EVENTS = 1e6;
const FEWEST_EVENTS = 1000;
/** A run for a precision stops here, unless `events` says otherwise. */
const USUAL_MOST_EVENTS = 1e9;
/** The warm-up, and a batch that is long enough, in relaxation times. */
const WARM_UP = 10;
const LONG_BATCH = 20;
/** Independent batches are correlated by more than this once in several hundred runs. */
const MOST_CORRELATION = 0.5;
const EVENTS_PER_REPORT = 2 ** 16;

export interface SimulationOptions extends Workload, WorkOptions {
  /** Arrivals plus departures, warm-up included: a million by default. With `precision`, the most to run. */
  readonly events?: number;
  /** Go on until each interval's half-width is under this share of its value. */
  readonly precision?: number;
}

export interface Simulation {
  readonly model: Model;
  readonly seed: number;
  readonly events: number;
  /** The events at the start that the estimates leave out. */
  readonly warmUp: number;
  readonly estimates: Estimates;
  /** False if a `precision` was asked for and not reached. */
  readonly precise: boolean;
  readonly warnings: readonly string[];
}

/**
 * Simulates the slots, and estimates each measure with a 95% interval.
 * @example simulate(createModel({ m: 3, rho: 0.8 }), { seed: 7, events: 1e6 }).estimates.meanWaste
 * @throws {BadInputError | LimitError} for bad options.
 */
export function simulate(input: ModelInput, options: SimulationOptions = {}): Simulation {
  const model = checkModel(input);
  return measureRun(model, startRun(model, options), options);
}

/** @param onBatch Told when each batch begins. */
export function measureRun(
  model: Model,
  run: Run,
  options: SimulationOptions,
  onBatch?: () => void,
): Simulation {
  const { precision, seed = 1 } = options;
  if (precision !== undefined)
    checkNumber(precision, "precision", "above 0 and below 1, such as 1%", (x) => x > 0 && x < 1);
  const most = checkCount(
    options.events ?? (precision ? USUAL_MOST_EVENTS : USUAL_EVENTS),
    "events",
    limits.maxEvents,
    FEWEST_EVENTS,
  );
  const relaxation = relaxationEvents(model);
  const needed = Math.ceil((WARM_UP + BATCHES * LONG_BATCH) * relaxation);
  let planned = precision ? Math.min(most, Math.max(USUAL_EVENTS / 10, needed)) : most;
  let length = Math.floor(
    (planned - Math.min(planned / 4, Math.max(planned / 100, WARM_UP * relaxation))) / BATCHES,
  );
  const warmUp = planned - BATCHES * length;
  let done = 0;

  function stretch(events: number): Tally {
    run.engine.tally = new Tally();
    for (const end = done + events; done < end; done = Math.min(end, done + EVENTS_PER_REPORT)) {
      reportProgress(options, done / planned);
      run.advance(Math.min(EVENTS_PER_REPORT, end - done));
    }
    return run.engine.tally;
  }

  stretch(warmUp);
  for (let batches: Tally[] = []; ; length *= 2) {
    while (batches.length < BATCHES) {
      onBatch?.();
      batches.push(stretch(length));
    }
    const estimates = estimate(
      batches,
      (done - warmUp) / relaxation,
      model.secondarySlots !== undefined,
    );
    const precise = !precision || isPrecise(model, estimates, precision);
    planned += BATCHES * length;
    const isLast = precise || planned > most;
    const poisson =
      (options.gaps ?? "exponential").toLowerCase() === "exponential" &&
      featuresOf(model).length === 0;
    const hopeless = !isLast && whyHopeless(model, { estimates, precision, done, most, poisson });
    if (isLast || hopeless) {
      const warnings = [
        done < needed &&
          `The run is too short for this load, so the intervals are too narrow. Raise \`events\` to ${formatCount(Number((1.05 * needed).toPrecision(2)))}.`,
        done >= needed &&
          batchCorrelation(batches) > MOST_CORRELATION &&
          "The run is too short for this workload: its batches are correlated. Raise `events`.",
        !precise &&
          (hopeless ||
            `\`precision\` was not reached in ${formatCount(done)} events. Raise \`events\` to allow more.`),
      ].filter((warning) => warning !== false);
      return { model, seed, events: done, warmUp, estimates, precise, warnings };
    }
    const halves = batches;
    batches = Array.from({ length: BATCHES / 2 }, (_, i) =>
      combined(halves.slice(2 * i, 2 * i + 2)),
    );
  }
}
