import {
  burstSentences,
  formatNumber,
  formatPercent,
  formatTime,
  knownDigits,
  type Load,
  serviceRateOf,
} from "@firstfit/model";
import type { Service, ServiceWithPercentiles } from "@firstfit/sizing";

const DIGITS = 3;

/** A response time, in seconds or the like if the load has a unit of time. */
export function responseTime(load: Load, time: number, digits = DIGITS): string {
  if (serviceRateOf(load) !== undefined) return formatTime(time, digits);
  const count = formatNumber(time, digits);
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
  const factor = formatNumber(slowdown, DIGITS);
  const start = `The mean response time is ${responseTime(load, meanResponseTime)}`;
  if (load.processors === Infinity)
    return slowdown === 1 ? `${start}: no item slows another.` : `${start}.`;
  const isOneService = serviceRateOf(load) === undefined && !load.meanDelay && !load.speeds;
  const alone = isOneService ? "time" : responseTime(load, meanResponseTime / slowdown);
  const slowing =
    factor === "1"
      ? "with next to no slowdown"
      : `a slowdown of ${factor} on the ${alone} that an item needs alone`;
  const busy = load.speeds
    ? `The server is at ${formatPercent(utilisation)} of its capacity`
    : `The ${load.processors === 1 ? "processor is" : "processors are"} ${formatPercent(utilisation)} busy`;
  return `${start}, ${slowing}. ${busy}.`;
}

/**
 * {@link serviceSentence}, and then p50 and p99 with what they assume, or why they are left out. If bursts are over capacity, it says that too.
 * @example serviceSentences(model, serviceWithPercentiles(model))[1] // "Half of the items are done within 4.34 service times (p50)…"
 */
export function serviceSentences(load: Load, service: ServiceWithPercentiles): string[] {
  const mean = serviceSentence(load, service);
  if (service.meanResponseTime === null) return [mean];
  return [mean, percentileSentence(load, service), ...burstSentences(load)];
}

function percentileSentence(load: Load, service: ServiceWithPercentiles): string {
  const { percentiles, percentilesMethod, percentilesError } = service;
  if (!percentiles)
    return "Percentiles are left out, as the queue is so long that they would be slow to find.";
  const time = (value: number) =>
    responseTime(load, value, Math.max(2, knownDigits(percentilesError ?? 0, DIGITS)));
  const items = load.secondarySlots === undefined ? "items" : "items that get a slot";
  const assumed = load.meanDelay ? "exponential work and a fixed delay" : "exponential work";
  const rough =
    load.meanDelay && load.secondarySlots !== undefined
      ? ", and under a cap they are approximate"
      : "";
  const limit =
    percentilesMethod === "exact"
      ? ""
      : " With a queue this long, they come from the heavy-traffic limit.";
  return `Half of the ${items} are done within ${time(percentiles.p50)} (p50), and 99% within ${time(percentiles.p99)} (p99). These assume ${assumed}${rough}.${limit}`;
}
