import {
  BadInputError,
  checkCount,
  checkNumber,
  formatCount,
  formatNumber,
  LimitError,
  type LoadInput,
  limits,
  speedCurve,
  type WorkOptions,
} from "@firstfit/model";
import type { Workload } from "../run";
import { FEWEST_EVENTS, raiseEvents } from "../run-length";

/** A run of the usual length takes from about one second to about five. */
export const USUAL_EVENTS = { least: 1e7, most: 4e7 };
/** The overflows at the target that a run aims to see, and the fewest that say anything of it. */
const OVERFLOWS = { usual: 5000, fewest: 10 };

/** The target and the run of a search for m by simulation. */
export interface SizeOptions extends Omit<Workload, "onArrival">, WorkOptions {
  /** The most that the share of arrivals which overflow may be. */
  readonly maxOverflow: number;
  /** Arrivals plus departures, warm-up included. By default 1e7 or more, to suit the target and the load. */
  readonly events?: number;
}

/**
 * The events to run for: those given, or by default what the target and the load need, within reason.
 * @param needed What the load needs.
 * @throws {BadInputError | LimitError} for bad options, or a target too rare to be seen in the run.
 */
export function eventsFor({ maxOverflow, events }: SizeOptions, needed: number): number {
  const expected = "above 0 (which no m reaches) and below 1 (which every m does)";
  checkNumber(maxOverflow, "maxOverflow", expected, (p) => p > 0 && p < 1);
  const toSee = (overflows: number) => Math.ceil((2 * overflows) / maxOverflow);
  const wanted = Math.max(USUAL_EVENTS.least, toSee(OVERFLOWS.usual), needed);
  const planned = events ?? Math.min(USUAL_EVENTS.most, wanted);
  checkCount(planned, "events", limits.maxEvents, FEWEST_EVENTS);
  if (planned >= toSee(OVERFLOWS.fewest)) return planned;
  const enough = toSee(OVERFLOWS.usual);
  const longer = enough < limits.maxEvents / 2 ? `${raiseEvents(enough)}, or size` : "Size";
  throw new LimitError(
    `\`maxOverflow\` ${formatNumber(maxOverflow)} is too rare to be seen in a simulation of ${formatCount(planned)} events. ` +
      `${longer} for a steady load, which is exact at any target. The highest rate gives a safe m.`,
    "maxOverflow",
  );
}

/**
 * The input without its cap. With infinite processors no item slows another, so a cap leaves the primary slots as they are.
 * @throws {BadInputError} for a cap on shared processors, under which the slots depend on m.
 */
export function withoutCap<Input extends LoadInput>(input: Input): Input {
  if (input.secondarySlots === undefined) return input;
  checkCount(input.secondarySlots, "secondarySlots", limits.maxSecondarySlots);
  if (speedCurve(input).capacity === Infinity) return { ...input, secondarySlots: undefined };
  throw new BadInputError(
    "With `secondarySlots`, which arrivals are lost depends on m, so one simulation cannot find m. " +
      "Leave the cap out: the m found then is enough under any cap.",
    "secondarySlots",
  );
}
