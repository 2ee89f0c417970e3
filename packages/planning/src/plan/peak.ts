import type { Trace } from "@firstfit/traces";
import type { Plan } from "./plan";
import { arrivalRateOf } from "./server";

/** A log is cut into hours, or into this many equal parts if it is under a day long. */
const PARTS = 24;
const HOUR = 3600;
/** A part holds at least so many items on average. Chance alone then does not make one this much busier than the mean. */
const FEWEST_ITEMS = 250;
const UNEVEN = 1.3;

/** The busiest part of a log, if its traffic is uneven. That saturates a server long before the mean rate does. */
export function peakOf(trace: Trace): Plan["peak"] {
  const { arrivals } = trace;
  const span = arrivals[arrivals.length - 1];
  const parts = Math.floor(Math.min(Math.max(PARTS, span / HOUR), arrivals.length / FEWEST_ITEMS));
  if (parts < 2) return undefined;
  const seconds = span / parts;
  let most = 0;
  for (let first = 0, last = 0; last < arrivals.length; last++) {
    while (arrivals[last] - arrivals[first] > seconds) first++;
    most = Math.max(most, last - first);
  }
  const arrivalRate = most / seconds;
  return arrivalRate > UNEVEN * arrivalRateOf(trace) ? { arrivalRate, seconds } : undefined;
}
