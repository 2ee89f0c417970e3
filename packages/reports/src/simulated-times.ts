import type { Simulation } from "@firstfit/simulation";
import { responseTime } from "./service";

/**
 * The response times that a simulation observed, and what they assume of a delay.
 * @example simulatedTimesSentences(simulate({ m: 3, rho: 0.5 }, { events: 1e4 }))[0] // "Observed response times: 1.13 service times at p50…"
 */
export function simulatedTimesSentences({ model, percentiles }: Simulation): string[] {
  if (!percentiles) {
    return model.meanDelay && model.secondarySlots !== undefined
      ? ["Response times are left out: with a delay, they can be simulated only without a cap."]
      : [];
  }
  const times = Object.entries(percentiles).map(
    ([name, time]) => `${responseTime(model, time)} at ${name}`,
  );
  return [
    `Observed response times: ${times.join(", ")}.`,
    ...(model.meanDelay
      ? ["They are the time on the processors, simulated alone, plus the delay, taken as fixed."]
      : []),
  ];
}
