import type { WorkOptions } from "@firstfit/model";
import type { ObservedPercentiles } from "../traces/percentiles";

/** What is known of the server, and what is asked about it. */
export interface PlanOptions extends WorkOptions {
  /** The share of arrivals that may find no primary slot free. The default is 1%. */
  readonly maxOverflow?: number;
  /** The multiples of today's traffic to forecast. The default is 1, 1.5 and 2. */
  readonly growth?: readonly number[];
  /** The processors of the server that wrote the log. The default is 1. */
  readonly processors?: number;
  /** The share of the time that they were busy during the log. It makes the forecast much firmer. */
  readonly utilisation?: number;
  /** For a log of work, in the place of `utilisation`: the work units that one processor does in a second. */
  readonly rate?: number;
  /** Other numbers of processors to forecast for. */
  readonly tryProcessors?: readonly number[];
  /** In seconds. Each growth is then forecast on the fewest processors that keep the response time at or under it. */
  readonly maxResponse?: number;
  /** The percentile that `maxResponse` is for, such as 99. Without it, it is for the mean. */
  readonly percentile?: number;
  /** What a primary slot costs all the time, and a secondary one while in use. With both, each forecast has its `cheapest`. */
  readonly primaryCost?: number;
  readonly secondaryCost?: number;
  /** Fixes where items are placed within the ticks of a coarse clock. The default is 1. */
  readonly seed?: number;
}

/** The ends of a range. The top is null if the server may be overloaded, and both are if it surely is. */
export interface ForecastRange {
  readonly low: number | null;
  readonly high: number | null;
}

/** The number of primary slots that costs least. */
export interface CheapestSlots {
  readonly m: number;
  readonly cost: number;
  /** The cost with no primary slot, and with the number that meets the target for overflow. */
  readonly allSecondaryCost: number;
  readonly targetCost: number;
}

/** What the server needs at one multiple of today's traffic. `low` and `high` are the range of `m`. */
export interface Forecast extends ForecastRange {
  readonly growth: number;
  readonly processors: number;
  /** Whether more work surely comes than the processors can do. */
  readonly overloaded: boolean;
  /** Whether that may be so at the log's `peak`. Where the log shows no capacity, it is false. */
  readonly overloadedAtPeak: boolean;
  /** The least primary slots that meet the target. Null if the server is likelier overloaded than not. */
  readonly m: number | null;
  /** Of the response time, in seconds. Null where `m` is. */
  readonly percentiles: ObservedPercentiles | null;
  readonly meanResponseTime: number | null;
  readonly percentileRanges: Record<"p50" | "p99", ForecastRange>;
  /** Whether the log is too short for this load or target, so that a longer one may need more slots than `high`. */
  readonly logTooShort: boolean;
  /** If it may be overloaded: the fewest processors that surely keep up. */
  readonly processorsToCope?: number;
  /** With `maxResponse`: the range of the fewest processors that meet it. */
  readonly processorsRange?: ForecastRange;
  readonly cheapest?: CheapestSlots;
}

/**
 * What a plan's picture of the server rests on.
 * - `utilisation`, `rate`: that option.
 * - `slowing`: how the log's items slow each other.
 * - `unshared`: infinite `processors`.
 * - `no-slowing`, `coarse-clock`, `too-short`: nothing, for that reason. The recorded durations are then kept.
 */
export type PlanBasis =
  "utilisation" | "rate" | "slowing" | "unshared" | "no-slowing" | "coarse-clock" | "too-short";

/** What a server needs as its traffic grows. Times are in seconds. */
export interface Plan {
  readonly basis: PlanBasis;
  readonly maxOverflow: number;
  readonly maxResponse?: number;
  readonly percentile?: number;
  /** Those of the server that wrote the log, and whether that number was assumed. */
  readonly processors: number;
  readonly processorsAssumed: boolean;
  /** Today's arrivals a second. */
  readonly arrivalRate: number;
  /** If the traffic is uneven: the arrivals a second in the log's busiest stretch, and the length of that. */
  readonly peak?: { readonly arrivalRate: number; readonly seconds: number };
  /** The arrivals a second at which the processors are always busy. Each is null where the log sets none. */
  readonly capacity: ForecastRange & { readonly value: number | null };
  /**
   * The fitted server: how busy it was, and an item's mean time on a processor and away from one. If the
   * durations are kept, its utilisation is null, and it is a server with infinite processors.
   */
  readonly server: {
    readonly utilisation: number | null;
    readonly processors: number;
    readonly meanService: number;
    readonly meanDelay: number;
  };
  /** Today's traffic on today's processors. */
  readonly today: Forecast;
  /** For each number of processors, each growth. */
  readonly forecasts: readonly Forecast[];
  /** Departures a second with so many items in progress: in the log, and by the fitted server. A log of work has none. */
  readonly throughput: readonly {
    readonly items: number;
    readonly seen: number;
    readonly fitted: number;
  }[];
  /** The seconds between the log's stamps, if that is too coarse and the items were spread within them. */
  readonly coarseTick?: number;
  /** The reader's warnings and the plan's own. Options are named in backticks, as in an error. */
  readonly warnings: readonly string[];
}
