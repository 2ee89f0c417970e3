import type { ObservedPercentiles } from "@firstfit/simulation";

export type { ObservedPercentiles };

const BUCKETS = 2 ** 15;
const single = new Float32Array(1);
const bits = new Int32Array(single.buffer);

/** The leading bits of a float, which rise with it. A bucket is under 1% wide. */
function bucketOf(value: number): number {
  single[0] = value;
  return Math.max(0, bits[0] >> 16);
}

/**
 * For each share, the least of some values that so many of them do not exceed. Only the bucket that
 * holds it is sorted, which on millions of values is several times as quick as a library's quickselect.
 */
function quantilesOf(values: Float64Array, shares: readonly number[]): number[] {
  const counts = new Int32Array(BUCKETS);
  for (let i = 0; i < values.length; i++) counts[bucketOf(values[i])]++;
  return shares.map((share) => {
    // Without the allowance, 0.95 × 20 would round up to a rank of 20.
    let rank = Math.max(1, Math.ceil(share * values.length * (1 - Number.EPSILON)));
    let bucket = 0;
    while (bucket < BUCKETS - 1 && rank > counts[bucket]) rank -= counts[bucket++];
    const near = new Float64Array(counts[bucket]);
    for (let i = 0, at = 0; at < near.length; i++)
      if (bucketOf(values[i]) === bucket) near[at++] = values[i];
    return near.sort()[rank - 1];
  });
}

/** The least of some values that a share of them do not exceed. */
export function quantileOf(values: Float64Array, share: number): number {
  return quantilesOf(values, [share])[0];
}

export function percentilesOf(stays: Float64Array): ObservedPercentiles {
  const [p50, p90, p95, p99] = quantilesOf(stays, [0.5, 0.9, 0.95, 0.99]);
  return { p50, p90, p95, p99 };
}
