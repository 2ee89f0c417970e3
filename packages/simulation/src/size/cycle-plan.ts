import { createLoad, formatCount, LimitError, limits, withSlots } from "@firstfit/model";
import { BATCHES } from "../intervals";
import { relaxationEvents } from "../relaxation";
import { eventsToSettle, raiseEvents, tooShort, WARM_UP } from "../run-length";
import { eventsFor, type SizeOptions, USUAL_EVENTS } from "./question";
import type { Schedule } from "./schedule";

/** A batch is whole periods, so a run of few periods has fewer batches. */
const BATCH_COUNTS = [BATCHES, 16, 8, 4];
/** A warm-up and the fewest batches. */
const FEWEST_PERIODS = 5;
/** A period is shortened so that this many fit in a run, if each rate then still lasts for so many relaxation times. */
const SHORTENED = { periods: 9, relaxations: 100 };
/** Unless `events` is given, a run goes past its usual length for the fewest periods, but only to about a minute. */
const MOST_EVENTS = 10 * USUAL_EVENTS.most;

/** How a cycle is simulated. Lengths are in periods. */
export interface CyclePlan {
  /** The seconds of one simulated period, which may be fewer than the schedule's. */
  readonly period: number;
  readonly warmUp: number;
  readonly batches: number;
  readonly batchLength: number;
  readonly warnings: readonly string[];
}

/** @throws {BadInputError | LimitError} for bad options, or if too few periods fit in the run. */
export function planCycle(schedule: Schedule, options: SizeOptions): CyclePlan {
  // What one period leaves to the next fades as it would under the mean load.
  const relaxation = relaxationEvents(withSlots(schedule.load, 0));
  const eventsASecond = 2 * schedule.meanRate;
  const wanted = Math.max(
    eventsToSettle(relaxation, BATCHES),
    Math.ceil((BATCHES + 1) * eventsASecond * schedule.period),
  );
  const events = eventsFor(options, wanted);
  const fitting = events / eventsASecond / SHORTENED.periods;
  const isShortened = fitting < schedule.period && fitting >= settlingPeriod(schedule);
  const period = isShortened ? fitting : schedule.period;
  const perPeriod = eventsASecond * period;

  const fewest = FEWEST_PERIODS * perPeriod;
  if (fewest > (options.events ?? MOST_EVENTS)) {
    throw new LimitError(
      `One \`period\` of this \`schedule\` has ${formatCount(Math.round(perPeriod / 2))} arrivals, and it takes ${FEWEST_PERIODS} periods to give an interval. ` +
        `${raiseEvents(fewest)}, or give only the busy hours and those after them, with a shorter \`period\`.`,
      "events",
    );
  }
  const periods = isShortened
    ? SHORTENED.periods
    : Math.max(FEWEST_PERIODS, Math.floor(events / perPeriod));
  const settling = Math.max(periods / 100, (WARM_UP * relaxation) / perPeriod);
  const warmUp = Math.max(1, Math.floor(Math.min(periods / 4, Math.ceil(settling))));
  const batches = BATCH_COUNTS.find((count) => count <= periods - warmUp) ?? 4;
  const batchLength = Math.floor((periods - warmUp) / batches);
  const isShort = periods * perPeriod < eventsToSettle(relaxation, batches);
  return {
    period,
    warmUp,
    batches,
    batchLength,
    warnings: isShort ? [tooShort(eventsToSettle(relaxation, BATCHES) + perPeriod)] : [],
  };
}

/**
 * The shortest period in which the slots settle early in every part. From there on, a longer period changes
 * next to nothing. It is infinite if a part is over capacity, since a backlog grows with the time that it lasts.
 */
function settlingPeriod({ rates, peakRate, serviceRate, load }: Schedule): number {
  const { meanDelay, speeds, processors } = load;
  const rho = peakRate / serviceRate;
  if (rho >= processors * (1 - limits.minEpsilon) || rho > limits.maxRho) return Infinity;
  const peak = createLoad({
    rho,
    serviceRate,
    ...(speeds ? { speeds } : { meanDelay, processors }),
  });
  const relaxationTime = relaxationEvents(withSlots(peak, 0)) / (2 * peakRate);
  return rates.length * SHORTENED.relaxations * relaxationTime;
}
