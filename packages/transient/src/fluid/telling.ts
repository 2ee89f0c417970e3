// The fluid leaves chance out, so it tells a figure only where the backlog is well beyond what chance moves.

import { erlangB } from "../erlang";
import type { FluidPoint } from "./answer";
import { SPREADS, spreadWhenFull, type Vessel } from "./flow";
import { lossOf, type Moment } from "./path";

/** Under this, overflow is a matter of chance, and the fluid's is far too low. */
const LEAST_OVERFLOW = 0.1;
/** Overflow may be this share away from where it would come to rest with the present backlog. */
const MOST_LAG = 0.15;
/** The speed may bend by this share across the spread of the items. */
const MOST_BEND = 0.02;
/** Near a cap, chance can only free slots, so it shifts their mean, and needs a wider margin. */
const FULL_MARGIN = 4;
const DIGITS = 3;

export const rough = (value: number) => Number(value.toPrecision(DIGITS));

/** A share near 1 keeps two digits of what it lacks. */
export function roughShare(share: number): number {
  const nines = share > 0.9 && share < 1 ? Math.floor(-Math.log10(1 - share)) : 0;
  return Number(share.toPrecision(Math.max(DIGITS, nines + 2)));
}

/** Which figures the fluid can tell at a moment. */
export function told(vessel: Vessel, { items, primary, overflow, spread, rho }: Moment) {
  const { at, each, capacity } = vessel.curve;
  const reach = SPREADS * spread;
  const bend = 2 * at(items) - at(Math.max(0, items - reach)) - at(items + reach);
  const isStraight = items > reach && bend <= MOST_BEND * at(items);
  const isFull = isStraight && items >= vessel.slots && spread <= spreadWhenFull(vessel, rho);
  const loss = isFull && lossOf(vessel, items, rho) > 0;
  const slots =
    isStraight && items - primary >= (items + reach > vessel.slots ? FULL_MARGIN : 1) * reach;
  // Just after a change of load, the true overflow moves to its new level faster than the fluid's.
  const hasCaughtUp =
    Math.abs(erlangB(vessel.m, rho / each(items)) - overflow) <= MOST_LAG * overflow;
  return {
    total: slots || (isStraight && at(items) >= (1 - MOST_BEND) * capacity),
    slots,
    overflow: (slots || loss) && hasCaughtUp && overflow >= LEAST_OVERFLOW,
    loss,
  };
}

/** The figures of a moment that can be told. */
export function fluidPoint(vessel: Vessel, moment: Moment): FluidPoint {
  const { time, rho, items, primary, overflow, overflows } = moment;
  const can = told(vessel, moment);
  return {
    time,
    rho,
    overflowProbability: can.overflow ? roughShare(overflow) : null,
    meanPrimary: can.slots ? rough(primary) : null,
    meanSecondary: can.slots ? rough(items - primary) : null,
    meanTotal: can.total ? rough(items) : null,
    ...(vessel.slots < Infinity && {
      lossProbability: can.loss ? roughShare(lossOf(vessel, items, rho)) : null,
    }),
    anyOverflowProbability: null,
    expectedOverflows: can.overflow ? rough(overflows) : null,
  };
}
