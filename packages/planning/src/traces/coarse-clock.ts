import { formatNumber, formatPercent } from "@firstfit/model";
import type { Trace } from "@firstfit/simulation";

/** A tick of this share of the mean stay already piles up items that would not have met. */
const LONG_TICK = 0.25;
/** With fewer ties than this, few items are piled up. */
const FEWEST_TIES = 0.05;

/** Whether a trace was spread within ticks that are too long to tell which items met. */
export function wasCoarse({ spreadWithin = 0 }: Trace, meanStay: number): boolean {
  return spreadWithin > 0 && spreadWithin >= LONG_TICK * meanStay;
}

/**
 * A warning if the clock is so coarse that items seem to come together which did not.
 * @param meanStay The mean seconds for which an item would hold its slot if it were alone.
 */
export function coarseClock({ clock }: Trace, meanStay: number): string | undefined {
  if (
    !clock ||
    clock.tiedShare < FEWEST_TIES ||
    clock.tick === 0 ||
    clock.tick < LONG_TICK * meanStay
  )
    return undefined;
  return (
    `The clock ticks every ${formatNumber(clock.tick)} s, which is long beside the ${formatNumber(meanStay, 3)} s that an item needs, ` +
    `and ${formatPercent(clock.tiedShare, 2)} of the items share the stamp of another. That overstates the slots needed. ` +
    "Set `spread` to spread the items within their ticks."
  );
}
