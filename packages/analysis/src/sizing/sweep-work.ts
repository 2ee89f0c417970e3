import { itemsToFall, type Load, phaseRowWork } from "@firstfit/model";

/** The fall of the tail of N, in its logarithm, over the rows that the block sweep takes for the measures. */
const SWEPT_FALL = 40;
/** Under a cap, usual targets are met by this many times as many primary slots, however heavy the load. */
const SLOTS_PER_CAPPED = 10;

/** The work of the measures at m, with bursts or a cap. A unit takes about a nanosecond. */
export function sweepWork(load: Load, m: number): number {
  const rows = Math.min(load.secondarySlots ?? Infinity, itemsToFall(load, m, SWEPT_FALL));
  return (rows + 1) * phaseRowWork(load, m);
}

/** About how many slots meet a target that m slots miss by `excess`, in the logarithm of its figure. */
export function slotsToMeet(load: Load, m: number, excess: number): number {
  if (!(excess > 0)) return m;
  const capped = SLOTS_PER_CAPPED * (load.secondarySlots ?? Infinity);
  return m + Math.min(capped, itemsToFall(load, m, excess));
}
