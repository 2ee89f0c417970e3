import { LimitError, limits, reportProgress, type WorkOptions } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import type { Schedule } from "../problem";
import { type FluidState, flow, type Vessel } from "./flow";

/** In one step of the integration, no figure changes by more than this share. */
const MOST_CHANGE = 0.005;
/** A step is at most this many times as long as the last. */
const GROWTH = 2;
/** In mean service times. */
const FIRST_STEP = 1e-3;
/** A moment of the path takes as much memory as this many states of an exact surge. */
const CELLS_PER_MOMENT = 20;

/** The fluid at one time, with the items that have overflowed and been lost since time 0. */
export interface Moment extends FluidState {
  readonly time: number;
  readonly rho: number;
  readonly overflows: number;
  readonly losses: number;
}

/** The share of the arrivals that a full system turns away. */
export function lossOf({ slots, curve }: Vessel, items: number, rho: number): number {
  return items >= slots && rho > 0 ? Math.max(0, 1 - curve.at(items) / rho) : 0;
}

/** The fluid from time 0 to `until`, at moments close enough to join by straight lines. */
export function fluidPath(
  { steps, rate }: Schedule,
  vessel: Vessel,
  first: FluidState,
  until: number,
  work: WorkOptions,
): Moment[] {
  let last: Moment = { ...first, time: 0, rho: steps[0].rho, overflows: 0, losses: 0 };
  const path = [last];
  let length = FIRST_STEP;
  for (const [i, { to, rho }] of steps.entries()) {
    reportProgress(work, i / steps.length);
    for (let left = rate * (Math.min(to, until) - last.time); left > 0; ) {
      const taken = Math.min(length, left);
      const next = flow(vessel, last, rho, taken);
      const change = changeBetween(last, next) / MOST_CHANGE;
      // The margin keeps most steps from having to be taken again.
      if (taken === length || change > 1) length = taken * Math.min(GROWTH, 0.8 / change);
      if (change > 1) continue;
      left -= taken;
      const arrivals = rho * taken;
      last = {
        ...next,
        time: left > 0 ? last.time + taken / rate : Math.min(to, until),
        rho,
        overflows: last.overflows + (arrivals * (last.overflow + next.overflow)) / 2,
        losses: last.losses + arrivals * lossOf(vessel, last.items, rho),
      };
      if (path.push(last) * CELLS_PER_MOMENT > limits.maxSurgeCells)
        throw new LimitError(
          "This surge has too many large steps to follow. Give fewer in `peak`.",
          "peak",
        );
    }
  }
  return path;
}

function changeBetween(a: FluidState, b: FluidState): number {
  const relative = (x: number, y: number) => Math.abs(x - y) / (1 + Math.max(x, y));
  return Math.max(
    relative(a.items, b.items),
    relative(a.primary, b.primary),
    relative(a.spread, b.spread) / 2,
    Math.abs(a.overflow - b.overflow),
  );
}

/** The fluid at any time. It stays as it is after the path's end. */
export function momentAt(path: readonly Moment[], time: number): Moment {
  const i = leastInteger(0, path.length - 1, (j) => path[j].time >= time);
  const [a, b] = [path[Math.max(0, i - 1)], path[i]];
  if (time >= b.time) return { ...b, time };
  const share = (time - a.time) / (b.time - a.time);
  const between = (name: keyof Moment) => a[name] + share * (b[name] - a[name]);
  return {
    time,
    rho: b.rho,
    items: between("items"),
    offered: between("offered"),
    primary: between("primary"),
    overflow: between("overflow"),
    spread: between("spread"),
    overflows: between("overflows"),
    losses: between("losses"),
  };
}
