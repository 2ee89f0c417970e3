import { itemsToFall, type Load } from "@firstfit/model";

/** Under a cap, usual targets are met by this many times as many primary slots, however heavy the load. */
const SLOTS_PER_CAPPED = 10;

/** About how many slots meet a target that m slots miss by `excess`, in the logarithm of its figure. */
export function slotsToMeet(load: Load, m: number, excess: number): number {
  if (!(excess > 0)) return m;
  const capped = SLOTS_PER_CAPPED * (load.secondarySlots ?? Infinity);
  return m + Math.min(capped, itemsToFall(load, m, excess));
}
