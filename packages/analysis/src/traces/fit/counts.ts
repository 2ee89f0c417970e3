/** The windows that a fit looks at. A longer log is sampled in blocks, which keep a burst whole. */
const MOST_WINDOWS = 30_000;
const BLOCKS = 30;

/** The number of arrivals in each window of the given length, from the first arrival on. */
export function windowCounts(arrivals: Float64Array, window: number): Int32Array {
  const counts = new Int32Array(Math.floor(arrivals[arrivals.length - 1] / window));
  for (const time of arrivals) {
    const at = Math.floor(time / window);
    if (at < counts.length) counts[at]++;
  }
  if (counts.length <= MOST_WINDOWS) return counts;
  const length = MOST_WINDOWS / BLOCKS;
  const sample = new Int32Array(MOST_WINDOWS);
  for (let block = 0; block < BLOCKS; block++) {
    const from = Math.floor((block * (counts.length - length)) / (BLOCKS - 1));
    sample.set(counts.subarray(from, from + length), block * length);
  }
  return sample;
}
