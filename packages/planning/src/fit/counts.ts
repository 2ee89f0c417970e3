/** The windows that a fit looks at. A longer log is sampled in blocks, which keep a burst whole. */
const MOST_WINDOWS = 30_000;
const BLOCKS = 30;

/**
 * The number of arrivals in each window of the given length, from the first arrival on.
 * @param weights What each counts as, if not as 1. The sums are rounded.
 */
export function windowCounts(
  arrivals: Float64Array,
  window: number,
  weights?: (item: number) => number,
): Int32Array {
  const sums = new Float64Array(Math.floor(arrivals[arrivals.length - 1] / window));
  for (let i = 0; i < arrivals.length; i++) {
    const at = Math.floor(arrivals[i] / window);
    if (at < sums.length) sums[at] += weights?.(i) ?? 1;
  }
  const counts = Int32Array.from(sums, Math.round);
  if (counts.length <= MOST_WINDOWS) return counts;
  const length = MOST_WINDOWS / BLOCKS;
  const sample = new Int32Array(MOST_WINDOWS);
  for (let block = 0; block < BLOCKS; block++) {
    const from = Math.floor((block * (counts.length - length)) / (BLOCKS - 1));
    sample.set(counts.subarray(from, from + length), block * length);
  }
  return sample;
}
