import type { MeasuresWithLoss, Model, ModelInput, Solver } from "@firstfit/model";
import {
  type PercentileOptions,
  type ServiceWithPercentiles,
  serviceOf,
  serviceWithPercentiles,
} from "@firstfit/sizing";

/** The nanoseconds that a sweep may spend on percentiles. A load's share is enough to reach the heavy-traffic limit, and is never waited for. */
const WORK = { inAll: 2e9, leastShare: 5e6, mostShare: 2.5e8 };
/** With more loads than this, even quick percentiles would take longer than the measures. */
const MOST_LOADS = 1000;

/** The response time in a row of a sweep, in seconds if its load has a unit of time. */
export interface ResponseTimes {
  readonly meanResponseTime: number | null;
  /** These three are null where they would be slow to find. */
  readonly p50: number | null;
  readonly p99: number | null;
  readonly percentilesMethod: ServiceWithPercentiles["percentilesMethod"];
}

export const NO_RESPONSE_TIMES: ResponseTimes = {
  meanResponseTime: null,
  p50: null,
  p99: null,
  percentilesMethod: null,
};

/** The same for points with the same response times and wasted space. Those depend on m only under a cap. */
export function keyOf({ m, secondarySlots, ...load }: ModelInput): string {
  return JSON.stringify([load, secondarySlots === undefined ? null : m + secondarySlots]);
}

/**
 * The `percentileWork` for each load of a sweep, so that percentiles do not make it slow. It is 0 if there are too many loads.
 * @example pointSolver({ percentileWork: percentileWorkFor(sweepPoints({ m: [1, 2], rho: [0.5, 0.9] })) })
 */
export function percentileWorkFor(points: readonly ModelInput[]): number {
  const loads = new Set<string>();
  for (const point of points) if (loads.add(keyOf(point)).size > MOST_LOADS) return 0;
  return Math.min(WORK.mostShare, Math.max(WORK.leastShare, WORK.inAll / loads.size));
}

/** A function that gives the response times of a model, and finds them once for each load. */
export function responseTimeFinder(options: PercentileOptions) {
  const known = new Map<string, ResponseTimes>();
  return (model: Model, measures: MeasuresWithLoss, solver: Solver): ResponseTimes => {
    if (options.percentileWork === 0)
      return {
        ...NO_RESPONSE_TIMES,
        meanResponseTime: serviceOf(model, measures).meanResponseTime,
      };
    const key = keyOf(model);
    if (!known.has(key)) {
      const { meanResponseTime, percentiles, percentilesMethod } = serviceWithPercentiles(
        model,
        measures,
        { ...options, solver },
      );
      const { p50 = null, p99 = null } = percentiles ?? {};
      known.set(key, { meanResponseTime, p50, p99, percentilesMethod });
    }
    return known.get(key) as ResponseTimes;
  };
}
