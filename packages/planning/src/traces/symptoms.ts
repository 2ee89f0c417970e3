import type { Trace } from "@firstfit/simulation";

/** Arrivals are counted in windows that hold this many on average, and in at least so many windows. */
const ARRIVALS_PER_WINDOW = 20;
const FEWEST_WINDOWS = 10;
/** The load is followed over this many equal stretches of the trace. */
const STRETCHES = 10;

/** The sum of the values in each of so many equal windows of time. */
function windowSums({ arrivals }: Trace, windows: number, values?: Float64Array): Float64Array {
  const sums = new Float64Array(windows);
  const span = arrivals[arrivals.length - 1];
  for (let i = 0; i < arrivals.length; i++)
    sums[Math.min(windows - 1, Math.floor((arrivals[i] / span) * windows))] += values
      ? values[i]
      : 1;
  return sums;
}

function moments(
  count: number,
  valueAt: (i: number) => number,
): { mean: number; variance: number } {
  let [sum, squares] = [0, 0];
  for (let i = 0; i < count; i++) sum += valueAt(i);
  const mean = sum / count;
  for (let i = 0; i < count; i++) squares += (valueAt(i) - mean) ** 2;
  return { mean, variance: squares / (count - 1) };
}

/** The variance of arrival counts over their mean, which is 1 for Poisson arrivals. Null in a short trace. */
export function dispersionOf(trace: Trace): number | null {
  const windows = Math.floor(trace.arrivals.length / ARRIVALS_PER_WINDOW);
  if (windows < FEWEST_WINDOWS) return null;
  const counts = windowSums(trace, windows);
  const { mean, variance } = moments(windows, (i) => counts[i]);
  return variance / mean;
}

/** The standard deviation of the gaps between arrivals over their mean, which is 1 for Poisson arrivals. */
export function gapVariation({ arrivals }: Trace): number {
  const { mean, variance } = moments(arrivals.length - 1, (i) => arrivals[i + 1] - arrivals[i]);
  return Math.sqrt(variance) / mean;
}

/** The same for the sizes, which is 1 for the model's exponential work. */
export function sizeVariation({ sizes }: Trace): number {
  const { mean, variance } = moments(sizes.length, (i) => sizes[i]);
  return Math.sqrt(variance) / mean;
}

/**
 * How the load moves from one tenth of the trace to another: its least and greatest value against the
 * mean, and its variance against what Poisson arrivals of these sizes would give.
 */
export function driftOf(trace: Trace): { least: number; most: number; excess: number } {
  const { sizes } = trace;
  const loads = windowSums(trace, STRETCHES, sizes);
  const { mean, variance } = moments(STRETCHES, (i) => loads[i]);
  const meanSquare = moments(sizes.length, (i) => sizes[i] ** 2).mean;
  return {
    least: Math.min(...loads) / mean,
    most: Math.max(...loads) / mean,
    excess: variance / ((sizes.length / STRETCHES) * meanSquare),
  };
}
