import type { Trace } from "../trace";
import { sortByTime } from "./sort";

/** 2³² over the golden ratio: steps of it visit every state before any comes again. */
const STRIDE = 0x9e3779b9;

/** Moves each time on by a uniform share of a tick. The same seed gives the same shares everywhere. */
export function spreadWithinTicks(times: Float64Array, tick: number, seed: number): void {
  let state = mix(mix(Math.floor(seed / 2 ** 32)) ^ seed);
  for (let i = 0; i < times.length; i++) {
    state = (state + STRIDE) | 0;
    times[i] += (tick * (mix(state) >>> 0)) / 2 ** 32;
  }
}

/**
 * A copy of a trace whose items are spread at random within the ticks of its clock, as the option `spread` does.
 * @example spreadTrace(readTrace("start,duration\n0,1\n0,1\n1,1")).spreadWithin // 1
 */
export function spreadTrace({ clock, ...trace }: Trace, seed = 1): Trace {
  if (!clock) return trace;
  const [times, sizes] = [trace.arrivals.slice(), trace.sizes.slice()];
  spreadWithinTicks(times, clock.tick, seed);
  sortByTime(times, sizes);
  return {
    ...trace,
    arrivals: times.map((time) => time - times[0]),
    sizes,
    spreadWithin: clock.tick,
  };
}

/** The last step of MurmurHash3, after which each bit depends on every bit before. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
