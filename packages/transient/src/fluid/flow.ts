// With n items, of which k are primary, the fluid is
//
//     n′ = ρ − s(n),      k′ = ρ (1 − B) − k s(n)/n,
//
// where B is Erlang's B formula at the offered load x that carries k on m slots: k = x (1 − B(x)).

import { fluidItems, type SpeedCurve } from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import { erlangB } from "../erlang";

/** The true number of items is taken to lie within this many standard deviations of the fluid's. */
export const SPREADS = 2;
/** The offered load is found to this share. */
const PRECISION = 1e-7;

/** The slots and the server. `slots` counts both kinds. */
export interface Vessel {
  readonly m: number;
  readonly slots: number;
  readonly curve: SpeedCurve;
}

export interface FluidState {
  readonly items: number;
  /** The load x, and what the primary slots carry and turn away of it. */
  readonly offered: number;
  readonly primary: number;
  readonly overflow: number;
  /** About the standard deviation of the number of items. It only decides which figures can be told. */
  readonly spread: number;
}

/** The primary slots at rest under an offered load. */
export function carry(m: number, offered: number): Omit<FluidState, "items" | "spread"> {
  const overflow = erlangB(m, offered);
  // x (1 − B(m)) = m B(m)/B(m − 1), which does not cancel where B is near 1.
  const primary =
    overflow > 0.5 && m > 0 ? (m * overflow) / erlangB(m - 1, offered) : offered * (1 - overflow);
  return { offered, primary, overflow };
}

/** The least spread of a full system. Its free slots have a geometric law. */
export function spreadWhenFull({ slots, curve }: Vessel, rho: number): number {
  return rho / Math.max(0, rho - curve.at(slots));
}

/** The state after a time, in mean service times, in which it changes little. */
export function flow(vessel: Vessel, state: FluidState, rho: number, time: number): FluidState {
  const { m, slots, curve } = vessel;
  const items = fluidItems(curve, rho, state.items, time, slots);
  // An implicit step, since k settles far faster than n moves.
  function shortfall(offered: number): number {
    const { primary } = carry(m, offered);
    const admitted = offered > 0 ? primary / offered : Math.min(m, 1);
    return state.primary + time * (rho * admitted - primary * curve.each(items)) - primary;
  }
  // The offered load moves toward its value at rest.
  const high = Math.max(rho / curve.each(items), state.offered);
  const offered =
    m > 0 && high > 0 ? findRoot(shortfall, { low: 0, high, tolerance: PRECISION * high }) : 0;
  return {
    items,
    ...carry(m, Math.min(high, offered)),
    spread: spreadAfter(vessel, state, rho, time),
  };
}

/** The variance follows v′ = ρ + s − 2 s′ v, where s′ is the slope of the speed. A cap squeezes it. */
function spreadAfter(
  vessel: Vessel,
  { items, spread }: FluidState,
  rho: number,
  time: number,
): number {
  const { at } = vessel.curve;
  const least = spreadWhenFull(vessel, rho);
  if (items >= vessel.slots && least < Infinity)
    return Math.max(Math.min(least, spread), spread - ((rho - at(items)) * time) / SPREADS);
  const slope = at(items + 1) - at(items);
  const variance = (spread ** 2 + (rho + at(items)) * time) / (1 + 2 * slope * time);
  // The slowest runs still have a backlog after the fluid's has gone, so the spread falls slower than it drains.
  const draining = Math.max(0, at(items + SPREADS * spread) - rho);
  return Math.max(Math.sqrt(variance), spread - (draining * time) / (2 * SPREADS));
}
