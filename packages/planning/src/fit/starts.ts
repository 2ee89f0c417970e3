import { fitHiddenMarkov } from "./hidden-markov";
import type { Shape } from "./shape";

/** Arrivals are counted in windows of these many mean gaps. A fit to the gaps themselves would miss the rare large burst. */
const WINDOWS = [3, 20];
/** The counts of this many windows are fitted, from the start of the log. */
const MOST_WINDOWS = 15_000;
const WINDOWS_PER_PHASE = 20;

export const POISSON: Shape = { levels: [1], switchRates: [[0]] };

/** Hidden Markov models of the counts of arrivals. They come near the phases that made a log, if any did. */
export function fitsToCounts(arrivals: Float64Array, rho: number, phases: number): Shape[] {
  const meanGap = arrivals[arrivals.length - 1] / (arrivals.length - 1);
  return WINDOWS.flatMap((gaps) => {
    const counts = new Int32Array(Math.min(MOST_WINDOWS, Math.floor((arrivals.length - 1) / gaps)));
    if (counts.length < WINDOWS_PER_PHASE * phases) return [];
    for (const time of arrivals) counts[Math.floor(time / (gaps * meanGap))]++;
    const { means, changes } = fitHiddenMarkov(counts, phases);
    // A phase that ends at the rate q outlasts a window w with the chance e^(−qw).
    const switchRates = changes.map((row, i) => {
      const leaving = (-Math.log(row[i]) * rho) / gaps;
      return row.map((chance, j) => (i === j ? 0 : (leaving * chance) / (1 - row[i])));
    });
    return { levels: means, switchRates };
  });
}

/**
 * Phases that could fill about so many slots. Each is busier and shorter than the one before, and the
 * busiest brings that many items at `peak` times the rate that keeps them served.
 */
export function burstsFor(
  slots: number,
  rho: number,
  processors: number,
  phases: number,
  peak: number,
): Shape {
  const top = peak * Math.max(rho, Math.min(processors, slots));
  const levels = Array.from(
    { length: phases },
    (_, i) => top * (rho / 2 / top) ** (1 - i / (phases - 1)),
  );
  // Each phase brings about as many items as any other.
  const leaving = (i: number) => levels[i] / (2 * slots + 1) / (phases - 1);
  return {
    levels,
    switchRates: levels.map((_, i) => levels.map((_, j) => (i === j ? 0 : leaving(i)))),
  };
}
