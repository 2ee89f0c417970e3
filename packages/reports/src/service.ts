import { formatNumber, formatPercent, formatTime, type Load, serviceRateOf } from "@firstfit/model";
import type { Service } from "@firstfit/sizing";

const DIGITS = 3;

/** A response time, in seconds or the like if the load has a unit of time. */
export function responseTime(load: Load, time: number): string {
  if (serviceRateOf(load) !== undefined) return formatTime(time, DIGITS);
  const count = formatNumber(time, DIGITS);
  return `${count} service ${count === "1" ? "time" : "times"}`;
}

/**
 * How long an item stays, how much sharing slows it, and how busy the processors are.
 * @example serviceSentence(model, serviceOf(model)) // "The mean response time is 10 service times, a slowdown of 10…"
 * @internal
 */
export function serviceSentence(
  load: Load,
  { utilisation, meanResponseTime, slowdown }: Service,
): string {
  if (meanResponseTime === null || slowdown === null)
    return "There are no slots, so no item is served.";
  const rate = serviceRateOf(load);
  const factor = formatNumber(slowdown, DIGITS);
  const start = `The mean response time is ${responseTime(load, meanResponseTime)}`;
  if (load.processors === Infinity) return `${start}: no item slows another.`;
  const alone = rate === undefined ? "the time" : `the ${formatTime(1 / rate, DIGITS)}`;
  const slowing =
    factor === "1"
      ? "with next to no slowdown"
      : `a slowdown of ${factor} on ${alone} that an item needs alone`;
  return `${start}, ${slowing}. The ${load.processors === 1 ? "processor is" : "processors are"} ${formatPercent(utilisation)} busy.`;
}
