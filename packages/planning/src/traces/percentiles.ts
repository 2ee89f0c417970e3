import type { ObservedPercentiles } from "@firstfit/simulation";
import { quickselect } from "d3-array";

export type { ObservedPercentiles };

/**
 * The least of some values that a share of them do not exceed.
 * @param values They are left in another order.
 */
export function quantileOf(values: Float64Array, share: number): number {
  // Without the allowance, 0.95 × 20 would round up to a rank of 20.
  const rank = Math.max(1, Math.ceil(share * values.length * (1 - Number.EPSILON)));
  return quickselect(values, rank - 1)[rank - 1];
}

/** @param stays They are left in another order. */
export function percentilesOf(stays: Float64Array): ObservedPercentiles {
  const [p50, p90, p95, p99] = [0.5, 0.9, 0.95, 0.99].map((share) => quantileOf(stays, share));
  return { p50, p90, p95, p99 };
}
