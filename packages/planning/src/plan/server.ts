import { limits, type SpeedCurve, speedCurve } from "@firstfit/model";
import type { Trace } from "@firstfit/traces";

/** One account of the server that wrote a log: how it shares its processors, and what each item asked of it. */
export interface Server {
  /** The share of their time that the log's processors were busy. It is 0 if the items used none. */
  readonly utilisation: number;
  /** The share of a lone item's stay that is spent on a processor. At 0, no item slows another. */
  readonly share: number;
  /** Each item's seconds on a processor or, if the share is 0, its holding time. */
  readonly sizes: Float64Array;
}

/** What is known of a server: the likeliest account, and those at the two ends of its range. */
export interface Servers {
  readonly likely: Server;
  readonly lightest: Server;
  readonly busiest: Server;
}

/** The curve of a server on some number of processors. A smaller share than a curve can hold counts as none. */
export function curveOf(share: number, processors: number): SpeedCurve {
  if (share === 0) return speedCurve({ processors: Infinity });
  const canBeAllBusy = processors / share <= limits.maxCurveItems;
  return speedCurve({ processors: canBeAllBusy ? processors : Infinity, meanDelay: 1 / share - 1 });
}

/** Arrivals a second. */
export function arrivalRateOf({ arrivals }: Trace): number {
  return (arrivals.length - 1) / arrivals[arrivals.length - 1];
}

export function meanOf(values: Float64Array | Int32Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The server at which every item keeps its recorded holding time, however many others there are. */
export function unshared({ sizes }: Trace): Server {
  return { utilisation: 0, share: 0, sizes };
}
