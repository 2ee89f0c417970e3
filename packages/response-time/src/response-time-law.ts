import {
  BadInputError,
  checkLoad,
  checkModel,
  checkNumber,
  delayOf,
  formatCount,
  formatNumber,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  type ModelInput,
  NotConvergedError,
  serviceRateOf,
  type WorkOptions,
  waysOut,
} from "@firstfit/model";
import { findRoot, memoized } from "@firstfit/numerics";
import { exactCost, exactStay, loneStay } from "./exact-stay";
import { heavyTrafficStay } from "./heavy-traffic";
import { queueOf } from "./queue";
import type { Stay } from "./stay";

/** Exact work that is so quick, in nanoseconds, that the limit is not looked at. */
const INSTANT = 1e6;
/** The limit is taken at once if it is this near, and in place of work that is over the budget if it is that near. */
const LIMIT = { asGoodAsExact: 1e-6, usable: 1e-2 };
/** A figure whose relative error may be over this has no digit to give. */
const MOST_ERROR = 0.1;
/** The width to which log t is found, and the step in it over which the slope of the tail is taken. */
const LOG_TIME = { tolerance: 1e-13, step: 1e-2 };
/** Times are kept within this factor of the mean, outside which the tail is 1 or 0 to rounding. */
const FARTHEST = 1e30;

/** The distribution of the time from an item's arrival to its departure, for the items that are not lost. */
export interface ResponseTimeLaw {
  /** Near capacity it is the `heavy-traffic` limit. */
  readonly method: "exact" | "heavy-traffic";
  /** Times are in seconds if the load has a unit of time, and else in mean service times. */
  readonly mean: number;
  /** The load's `meanDelay`. It is taken to be the same for every item, and is part of every time here. */
  readonly delay: number;
  /**
   * P(response time > time).
   * @throws {NotConvergedError} if that is too small for any digit of it to be known: under about 1e-9.
   */
  tail(time: number): number;
  /** An estimate that the absolute error of that chance stays under. */
  tailError(time: number): number;
  /**
   * The time within which this many items in 100 are done, as in `percentile(99.9)`.
   * @throws {NotConvergedError} if it is so near 0 or 100 that no digit of it is known.
   */
  percentile(percent: number): number;
  /** An estimate that the relative error of that time stays under. */
  percentileError(percent: number): number;
}

/** How much work a law may take, and how the caller watches it. */
export interface ResponseTimeOptions extends WorkOptions {
  /** The nanoseconds, as estimated, that the percentiles from 50 to 99 may take. The default is `limits.maxResponseWork`. */
  readonly maxWork?: number;
}

/**
 * The distribution of the response time, for exponential work. Under a cap it depends on m, so give a model.
 * @example responseTimeLaw({ rho: 0.9 }).percentile(99) // 78.3325…
 * @throws {BadInputError} if there are no slots at all.
 * @throws {LimitError} if it would take over `maxWork`, and the heavy-traffic limit is not within 1%.
 */
export function responseTimeLaw(
  input: LoadInput | ModelInput,
  options: ResponseTimeOptions = {},
): ResponseTimeLaw {
  const load = checkLoad(input);
  const { secondarySlots: cap } = load;
  const slots = cap === undefined ? Infinity : checkModel(input as ModelInput).m + cap;
  if (slots === 0) {
    const message =
      "With `m` and `secondarySlots` both 0 no item is served, so none has a response time.";
    throw new BadInputError(message, "secondarySlots");
  }
  const stay = stayOf(load, slots, options);
  const unit = 1 / (serviceRateOf(load) ?? 1);
  const delay = load.meanDelay ?? 0;

  function tailAt(time: number) {
    const t = (checkNumber(time, "time", "0 or more", (x) => x >= 0) - delay) / unit;
    if (t <= stay.mean / FARTHEST) return { value: 1, error: 0 };
    return stay.tail(Math.min(t, stay.mean * FARTHEST));
  }
  const percentileAt = memoized((percent: number) => {
    const expected = "above 0 and below 100, such as 99";
    checkNumber(percent, "percentile", expected, (x) => x > 0 && x < 100);
    const { t, error } = crossing(stay, (100 - percent) / 100);
    return { value: unit * t + delay, error: (error * t) / (t + delayOf(load)) };
  });
  return {
    method: stay.method,
    mean: unit * stay.mean + delay,
    delay,
    tail(time) {
      const { value, error } = tailAt(time);
      if (error <= MOST_ERROR * value) return Math.min(1, value);
      throw new NotConvergedError(
        `The chance of a response time over ${formatNumber(time)} is under ${formatNumber(Math.abs(value) + error, 1)}, which is too small for its digits to be found. Ask about a shorter \`time\`.`,
        "time",
      );
    },
    tailError: (time) => tailAt(time).error,
    percentile(percent) {
      const { value, error } = percentileAt(percent);
      if (error <= MOST_ERROR) return value;
      throw new NotConvergedError(
        `\`percentile\` ${percent} is so far out that no digit of it can be found. Ask for one nearer to 50.`,
        "percentile",
      );
    },
    percentileError: (percent) => percentileAt(percent).error,
  };
}

function stayOf(load: Load, slots: number, options: ResponseTimeOptions): Stay {
  const { maxWork = limits.maxResponseWork } = options;
  checkNumber(maxWork, "maxWork", "0 or more", (x) => x >= 0);
  if (load.rho === 0 || load.processors === Infinity) return loneStay(load.speeds?.[0] ?? 1);
  const queue = queueOf(load, slots);
  const cost = exactCost(queue);
  const limit = cost > Math.min(INSTANT, maxWork) ? heavyTrafficStay(load, queue) : undefined;
  const isAffordable = cost <= maxWork;
  if (limit && limit.roughness <= (isAffordable ? LIMIT.asGoodAsExact : LIMIT.usable)) return limit;
  if (isAffordable) return exactStay(queue, options);
  throw new LimitError(
    `The distribution of the response time would have to be followed out to ${formatCount(queue.high)} items, which is over the limit on work. ` +
      waysOut(load),
  );
}

/** The t at which the tail falls to a chance, with its relative error: that of the tail over its slope in log t. */
function crossing({ mean, tail }: Stay, chance: number): { t: number; error: number } {
  const at = (logTime: number) => tail(mean * Math.exp(logTime));
  const [low, high] = [-Math.log(FARTHEST), Math.log(FARTHEST)];
  // The guess is right for an exponential stay.
  const guess = Math.max(low, Math.log(-Math.log(chance)));
  const search = { low, high, guess, step: 0.2, tolerance: LOG_TIME.tolerance };
  const root = Math.min(
    high,
    findRoot((x) => at(x).value - chance, search),
  );
  const [here, before] = [at(root), at(root - LOG_TIME.step)];
  const fall = before.value - here.value;
  // A fall that may be all rounding says nothing of the slope.
  const isKnown = fall > 0 && here.error < Math.min(chance, 1 - chance);
  const error = isKnown ? (here.error * LOG_TIME.step) / fall + LOG_TIME.tolerance : Infinity;
  return { t: mean * Math.exp(root), error };
}
