import {
  checkCount,
  checkModel,
  checkNumber,
  delayOf,
  featuresOf,
  formatCount,
  limits,
  type Model,
  type ModelInput,
  partOfWork,
  reportProgress,
  serviceRateOf,
  type WorkOptions,
} from "@firstfit/model";
import { BATCHES, batchCorrelation, type Estimates, estimate } from "./intervals";
import { isPrecise, whyHopeless } from "./precision";
import { relaxationEvents } from "./relaxation";
import { type Run, startRun, type Workload } from "./run";
import {
  CORRELATED,
  eventsToSettle,
  FEWEST_EVENTS,
  MOST_CORRELATION,
  tooShort,
  WARM_UP,
} from "./run-length";
import { type ObservedPercentiles, Stays } from "./stays";
import { combined, Tally } from "./tally";

const USUAL_EVENTS = 1e6;
/** A run for a precision stops here, unless `events` says otherwise. */
const USUAL_MOST_EVENTS = 1e9;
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
  /**
   * The response times observed, in seconds if the model has a unit of time, and else in mean service
   * times. With a `meanDelay`, they are those of the processors alone plus that delay, taken as fixed.
   * Null if no item left, or if there is both a delay and a cap on shared processors.
   */
  readonly percentiles: ObservedPercentiles | null;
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
  const delay = delayOf(model);
  if (delay === 0) return observe(model, options);

  // The curve slows every item alike, so it gives the slots of the two stages, but not their stays.
  // Those come from a second run of the processors alone, which a cap would tie to the delay.
  const { meanDelay, secondarySlots, ...processorsAlone } = model;
  const isTied = secondarySlots !== undefined && model.processors !== Infinity;
  const run = startRun(model, options);
  const slots = measureRun(model, run, { ...options, ...partOfWork(options, 0, isTied ? 1 : 0.5) });
  if (isTied) return { ...slots, percentiles: null };
  const { seed, work, gaps } = options;
  const again = { seed, work, gaps, events: slots.events, ...partOfWork(options, 0.5, 1) };
  return { ...slots, percentiles: observe(checkModel(processorsAlone), again, delay).percentiles };
}

/** A run with its response times, to each of which `delay` mean service times are added. */
function observe(model: Model, options: SimulationOptions, delay = 0): Simulation {
  const run = startRun(model, options);
  const stays = new Stays();
  const measured = measureRun(model, run, options, () => {
    run.engine.stays = stays;
  });
  const serviceRate = serviceRateOf(model) ?? 1;
  return { ...measured, percentiles: stays.percentiles((time) => (time + delay) / serviceRate) };
}

/** @param onBatch Told when each batch begins. */
export function measureRun(
  model: Model,
  run: Run,
  options: SimulationOptions,
  onBatch?: () => void,
): Omit<Simulation, "percentiles"> {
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
  const needed = eventsToSettle(relaxation, BATCHES);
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
      featuresOf(model).every((feature) => feature === "curve");
    const hopeless = !isLast && whyHopeless(model, { estimates, precision, done, most, poisson });
    if (isLast || hopeless) {
      const warnings = [
        done < needed && tooShort(needed),
        done >= needed &&
          batchCorrelation(batches.map((t) => (t.primary + t.secondary) / t.time)) >
            MOST_CORRELATION &&
          CORRELATED,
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
