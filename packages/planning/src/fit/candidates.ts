import { checkWorkload, stationaryShares, type WorkloadFile } from "@firstfit/model";
import type { Trace } from "@firstfit/simulation";
import { windowCounts } from "./counts";
import { fitHiddenMarkov } from "./hidden-markov";

/** Windows, in mean gaps between arrivals. A fit to the gaps themselves would miss the rare large burst. */
const WINDOWS = [2, 5, 15, 45];
/** Work varies more from item to item, and needs longer windows to show its bursts. */
const WORK_WINDOWS = [15, 45, 135];
/** At a light load, items meet only in clumps that no window shows. A gap under so many mean services is inside one. */
const CLUMP_GAPS = [0.3, 1, 3, 10];
/** They are tried under this ρ, if such gaps are this share of all. Rarer ones matter little, and are slow to simulate. */
const CLUMPED = { mostRho: 0.25, leastShare: 0.05 };
/** Items with one timestamp count as this many mean services apart. */
const LEAST_CLUMP_GAP = 0.01;
const PHASE_COUNTS = [2, 3, 4];
/** A fit needs this many windows for each phase. */
const WINDOWS_PER_PHASE = 20;
/** The digits of the rates in the file. */
const DIGITS = 6;

const rounded = (rate: number) => Number(rate.toPrecision(DIGITS));

/** The mean over time of a figure that each phase has. */
function timeMean(switchRates: WorkloadFile["switchRates"], figures: readonly number[]): number {
  const shares = stationaryShares(figures.length, Float64Array.from(switchRates.flat()));
  return shares.reduce((sum, share, j) => sum + share * figures[j], 0);
}

/** The rate at which each phase ends. */
export const leavingRates = ({ switchRates }: WorkloadFile): number[] =>
  switchRates.map((row) => row.reduce((a, b) => a + b));

/** The mean rates of a trace, per second. */
export interface MeanRates {
  readonly arrivalRate: number;
  readonly serviceRate: number;
}

/** Workloads with the trace's mean rates, fewest phases first. Each is fitted when it is called. */
export interface Candidates {
  /** Poisson arrivals, and fits to the counts of arrivals. */
  readonly byArrivals: readonly (() => WorkloadFile)[];
  /** Fits in which an item counts as its work over the mean, for a log whose large items come together. */
  readonly byWork: readonly (() => WorkloadFile)[];
  /** Clumps of arrivals with none between them, for a load so light that a service is far shorter than a mean gap. */
  readonly byClumps: readonly (() => WorkloadFile)[];
}

/** The candidates for a trace whose items have this mean work. */
export function candidates(
  { arrivals, sizes }: Trace,
  rates: MeanRates,
  meanWork: number,
): Candidates {
  const fits = (windows: readonly number[], weights?: (item: number) => number) =>
    PHASE_COUNTS.flatMap((p) =>
      windows
        .filter((gaps) => arrivals.length / gaps >= WINDOWS_PER_PHASE * p)
        .map((gaps) => () => {
          const window = gaps / rates.arrivalRate;
          const { means, changes } = fitHiddenMarkov(windowCounts(arrivals, window, weights), p);
          const order = means.map((_, i) => i).sort((a, b) => means[a] - means[b]);
          const switchRates = order.map((i) =>
            order.map((j) => (i === j ? 0 : changes[i][j] / window)),
          );
          return workloadOf(
            rates,
            order.map((i) => means[i]),
            switchRates,
          );
        }),
    );
  return {
    byArrivals: [() => workloadOf(rates, [1], [[0]]), ...fits(WINDOWS)],
    byWork: fits(WORK_WINDOWS, (item) => sizes[item] / meanWork),
    byClumps: CLUMP_GAPS.flatMap((services) => {
      const workload = clumps(arrivals, rates, services / rates.serviceRate);
      return workload ? [() => workload] : [];
    }),
  };
}

/**
 * Two phases, of which one has no arrivals. The other has the trace's share of gaps under `longest`, and
 * their mean. Nothing, unless the load is light and has enough such gaps, shorter than its usual one.
 */
function clumps(
  arrivals: Float64Array,
  rates: MeanRates,
  longest: number,
): WorkloadFile | undefined {
  if (rates.arrivalRate >= CLUMPED.mostRho * rates.serviceRate) return undefined;
  let [count, total] = [0, 0];
  for (let i = 1; i < arrivals.length; i++) {
    const gap = arrivals[i] - arrivals[i - 1];
    if (gap >= longest) continue;
    count++;
    total += gap;
  }
  const share = count / arrivals.length;
  const gap = Math.max(total / count, LEAST_CLUMP_GAP / rates.serviceRate);
  const [arriving, ending] = [share / gap, (1 - share) / gap];
  if (!(share >= CLUMPED.leastShare && arriving > rates.arrivalRate)) return undefined;
  const starting = ending / (arriving / rates.arrivalRate - 1);
  return workloadOf(
    rates,
    [0, 1],
    [
      [0, starting],
      [ending, 0],
    ],
  );
}

/** @param levels The arrival rates, up to a factor. */
function workloadOf(
  { arrivalRate, serviceRate }: MeanRates,
  levels: readonly number[],
  switchRates: readonly number[][],
): WorkloadFile {
  const mean = timeMean(switchRates, levels);
  return checkWorkload({
    format: "firstfit-workload",
    version: 1,
    serviceRate: rounded(serviceRate),
    arrivalRates: levels.map((level) => rounded((arrivalRate * level) / mean)),
    switchRates: switchRates.map((row) => row.map(rounded)),
  });
}

/** The same workload with every change of phase `pace` times as quick. */
export function withPace(workload: WorkloadFile, pace: number): WorkloadFile {
  return checkWorkload({
    ...workload,
    switchRates: workload.switchRates.map((row) => row.map((rate) => rounded(pace * rate))),
  });
}

/** The same with its busiest phase raised to a rate, and the others lowered to keep the mean. Nothing, if that cannot be. */
export function withPeak(workload: WorkloadFile, peak: number): WorkloadFile | undefined {
  const { arrivalRates, switchRates } = workload;
  const top = arrivalRates.indexOf(Math.max(...arrivalRates));
  const added = arrivalRates.map((rate, j) => (j === top ? peak - rate : 0));
  const others = arrivalRates.with(top, 0);
  const factor = 1 - timeMean(switchRates, added) / timeMean(switchRates, others);
  if (!(factor > 0 && factor < 1)) return undefined;
  return checkWorkload({
    ...workload,
    arrivalRates: arrivalRates.map((rate, j) => rounded(j === top ? peak : factor * rate)),
  });
}

/** How often a workload changes phase, for each arrival. */
export function changesPerArrival(workload: WorkloadFile): number {
  const { arrivalRates, switchRates } = workload;
  return timeMean(switchRates, leavingRates(workload)) / timeMean(switchRates, arrivalRates);
}
