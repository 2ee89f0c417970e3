import { type Load, serviceRateOf } from "../queue/load";
import type { Overload } from "../queue/overload";
import { counted } from "./describe";
import { formatNumber, leadingNines } from "./format-number";
import { formatTime } from "./quantities";

/** The backlog and the response time leave chance out, so they have no more digits than this. */
const ROUGH_DIGITS = 2;

/**
 * How far a peak is over capacity, what that does, and what would avoid it.
 * @param subject What is over capacity, such as "A burst".
 * @example overloadSentence({ factor: 1.5, backlog: 5004, fillsSlots: false, responseTime: 6.3, processors: 13 }, createLoad({ rho: 0.5, serviceRate: 100 })) // "The peak is 1.5× the capacity, so the backlog grows to about 5,000 items and the response time to about 6.3 s; 13 processors would keep up."
 */
export function overloadSentence(
  { factor, backlog, fillsSlots, responseTime, processors }: Overload,
  load: Load,
  subject = "The peak",
): string {
  const times = formatNumber(factor, 3 + Math.max(0, leadingNines(factor - 1) - 1));
  const services = formatNumber(responseTime, ROUGH_DIGITS);
  const time =
    serviceRateOf(load) === undefined
      ? `${services} mean service time${services === "1" ? "" : "s"}`
      : formatTime(responseTime, ROUGH_DIGITS);
  const items = counted(Math.ceil(Number(backlog.toPrecision(ROUGH_DIGITS))), "item");
  const effect = fillsSlots
    ? `the backlog fills all ${counted(backlog, "slot")}, arrivals are lost, and the response time grows to about ${time}`
    : `the backlog grows to about ${items} and the response time to about ${time}`;
  const cure = processors === null ? "" : `; ${counted(processors, "processor")} would keep up`;
  return `${subject} is ${times}× the capacity, so ${effect}${cure}.`;
}
