import { partOfWork, type WorkOptions } from "@firstfit/model";
import { leastM, leastMCaution, leastMInterval } from "../traces/least-m";
import { percentilesOf } from "../traces/percentiles";
import type { CheapestSlots, Forecast } from "./plan";
import { type Outcome, replayGrown } from "./replay-grown";
import { meanOf, type Server, type Servers } from "./server";
import type { Settings } from "./settings";

/** Response times are resampled as whole numbers, in steps of this in their logarithm. */
const LOG_STEP = 0.002;

/** A log and what is known of its server. */
export interface Subject {
  readonly arrivals: Float64Array;
  /** The arrival rate at the log's peak, over its mean. */
  readonly peakFactor: number;
  /** The factor by which a replay of this log may understate the slots, beyond chance. */
  readonly slotMargin: number;
  readonly servers: Servers;
  /** The holding times, if the log has them. Today's figures are then those recorded, unless the server is overloaded. */
  readonly recorded?: Server;
  readonly settings: Settings;
}

/** The processors that a server would keep fully busy at a growth. */
export function demandOf({ settings }: Subject, { utilisation }: Server, growth: number): number {
  return utilisation && growth * utilisation * settings.processors;
}

/**
 * The figures of the likeliest server. Their ranges run from the lightest server to the busiest, and
 * are widened by what chance does in a log of this length.
 */
export function forecast(
  subject: Subject,
  growth: number,
  processors: number,
  work: WorkOptions,
): Forecast {
  const { arrivals, peakFactor, slotMargin, servers, recorded, settings } = subject;
  const load = { rho: demandOf(subject, servers.likely, growth), processors };
  const isToday = growth === 1 && processors === settings.processors;
  const asRecorded = isToday && load.rho < processors ? recorded : undefined;
  const cases = [servers.likely, servers.lightest, servers.busiest].map(
    (server) => asRecorded ?? server,
  );
  const found: ReturnType<typeof figuresOf>[] = [];
  cases.forEach((server, i) => {
    const earlier = cases.slice(0, i).findIndex(({ sizes }) => sizes === server.sizes);
    if (earlier >= 0) found[i] = found[earlier];
    else if (demandOf(subject, server, growth) < processors) {
      const trial = { arrivals, server, growth, processors };
      found[i] = figuresOf(replayGrown(trial, partOfWork(work, i / 3, (i + 1) / 3)), settings);
    }
  });
  const [likely, lightest, busiest] = cases.map((_, i) => found.at(i));
  const all = found.filter(Boolean);
  const rangeOf = (name: "m" | "p50" | "p99") => ({
    low: lightest ? Math.min(...all.map(({ intervals }) => intervals[name].low)) : null,
    high: busiest ? Math.max(...all.map(({ intervals }) => intervals[name].high)) : null,
  });
  const { low, high } = rangeOf("m");
  return {
    growth,
    processors,
    overloaded: !lightest,
    overloadedAtPeak:
      peakFactor > 1 &&
      load.rho > 0 &&
      demandOf(subject, servers.busiest, peakFactor * growth) >= processors,
    m: likely?.m ?? null,
    low,
    high: high && Math.ceil(slotMargin * high),
    percentiles: likely?.percentiles ?? null,
    meanResponseTime: likely?.meanResponseTime ?? null,
    percentileRanges: { p50: rangeOf("p50"), p99: rangeOf("p99") },
    logTooShort: leastMCaution(arrivals.length, settings.maxOverflow, load) !== undefined,
    processorsToCope: busiest
      ? undefined
      : Math.floor(demandOf(subject, servers.busiest, growth)) + 1,
    cheapest: likely?.cheapest,
  };
}

function figuresOf(outcome: Outcome, settings: Settings) {
  const { slots, stays, overflowByM } = outcome;
  const m = leastM(overflowByM, settings.maxOverflow);
  const cheapest = cheapestOf(outcome, m, settings);
  const steps = stepsOf(stays);
  const meanResponseTime = meanOf(stays);
  const percentiles = percentilesOf(stays);
  // The least m is a percentile of the slots taken, so one resampling serves all three.
  const timeInterval = (above: number, estimate: number) => {
    const { low, high } = leastMInterval(steps.counts, above, steps.countOf(estimate));
    return {
      low: Math.min(estimate, steps.timeOf(low - 1)),
      high: Math.max(estimate, steps.timeOf(high)),
    };
  };
  const intervals = {
    m: leastMInterval(slots, settings.maxOverflow, m),
    p50: timeInterval(0.5, percentiles.p50),
    p99: timeInterval(0.01, percentiles.p99),
  };
  return { m, percentiles, meanResponseTime, intervals, cheapest };
}

/** Times as counts from 1, in equal steps of their logarithm. The first step holds all that are next to nothing. */
function stepsOf(stays: Float64Array) {
  const least = meanOf(stays) * Math.sqrt(Number.EPSILON);
  const countOf = (time: number) => Math.max(1, Math.ceil(Math.log(time / least) / LOG_STEP));
  const counts = new Int32Array(stays.length);
  for (let i = 0; i < stays.length; i++) counts[i] = countOf(stays[i]);
  return {
    counts,
    countOf,
    timeOf: (count: number) => (count > 1 ? least * Math.exp(count * LOG_STEP) : 0),
  };
}

/** A primary slot costs P all the time. The slots above m cost Q for the share of the time that they are held. */
function cheapestOf(
  { slots, stays, overflowByM, span }: Outcome,
  target: number,
  { primaryCost, secondaryCost }: Settings,
): CheapestSlots | undefined {
  if (primaryCost === undefined || secondaryCost === undefined) return undefined;
  const heldAbove = new Float64Array(overflowByM.length);
  for (let i = 0; i < slots.length; i++) heldAbove[slots[i] - 1] += stays[i] / span;
  for (let m = heldAbove.length - 2; m >= 0; m--) heldAbove[m] += heldAbove[m + 1];
  const costs = heldAbove.map((held, m) => primaryCost * m + secondaryCost * held);
  const cost = costs.reduce((least, each) => Math.min(least, each));
  return { m: costs.indexOf(cost), cost, allSecondaryCost: costs[0], targetCost: costs[target] };
}
