import {
  formatNumber,
  formatRate,
  formatTime,
  type Load,
  leadingNines,
  serviceRateOf,
} from "@firstfit/model";

/** Enough for a load within 1e-12 of capacity, and too few to show the rounding of a product. */
const MOST_DIGITS = 15;
/** The digits that matter, past those that a load shares with the capacity. */
const DIGITS = 8;

/**
 * A load in each of its forms, as a person would type it. Without a unit of time, a service takes a second.
 * @example loadTexts(createLoad({ rho: 3.5, processors: 4, meanService: 0.07 })).arrivalRate // "50/s"
 * @internal
 */
export function loadTexts(load: Load) {
  const { rho, epsilon, processors } = load;
  const nines = leadingNines(epsilon);
  const digits = Math.min(MOST_DIGITS, DIGITS + nines);
  const rate = serviceRateOf(load) ?? 1;
  return {
    rho: formatNumber(rho, digits),
    epsilon: formatNumber(epsilon, Math.min(DIGITS - 1, MOST_DIGITS - nines)),
    utilisation: `${formatNumber((100 * rho) / processors, digits)}%`,
    arrivalRate: formatRate(rho * rate, digits),
    serviceRate: formatRate(rate, digits),
    meanService: formatTime(1 / rate, digits),
  };
}
