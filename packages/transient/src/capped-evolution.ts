import type { WorkOptions } from "@firstfit/model";
import { type Course, type Evolution, MOST_TICKS, type Stretch } from "./evolution";
import type { Mass } from "./mass";
import type { Reading } from "./point";

/**
 * Unshared processors under a cap, as two of Erlang's loss chains: N₁ on the m primary slots, and
 * N on all of the slots. The first gives the overflow, and the second the loss.
 */
export class CappedEvolution implements Course {
  private readonly primary: Evolution;
  private readonly total: Evolution;

  constructor(primary: Evolution, total: Evolution) {
    this.primary = primary;
    this.total = total;
  }

  get time(): number {
    return this.primary.time;
  }

  get mass(): Mass {
    return this.primary.mass;
  }

  get work(): number {
    return this.primary.work + this.total.work;
  }

  get rounding(): number {
    return Math.max(this.primary.rounding, this.total.rounding);
  }

  next(rho: number, until: number, mostTicks: number, progress: WorkOptions): Stretch {
    const { primary, total } = this;
    const ofBoth = { ...progress, onProgress: () => progress.onProgress?.(this.work) };
    const stretch = primary.next(rho, until, mostTicks, ofBoth);
    // The chain of N has a clock and plateaus of its own, so it may need several legs to catch up.
    const parts: Stretch[] = [];
    do parts.push(total.next(rho, stretch.to, MOST_TICKS, ofBoth));
    while (total.time < stretch.to);
    const partAt = (time: number) => parts.find(({ to }) => time <= to) ?? parts[parts.length - 1];
    return { ...stretch, read: (time) => combine(stretch.read(time), partAt(time).read(time)) };
  }
}

/**
 * The mean of N₂ is that of N less that of N₁. It is also the items that overflowed and would still
 * be there, less those of them that were lost. Whichever difference cancels less is taken.
 */
function combine(ofPrimary: Reading, ofTotal: Reading): Reading {
  const [first, all] = [ofPrimary.figures, ofTotal.figures];
  const [more, less] =
    all.secondary < first.primary ? [first.secondary, all.secondary] : [all.primary, first.primary];
  const secondary = Math.max(0, more - less);
  const cancelling = less > 0 ? (more + less) / secondary : 1;
  return {
    figures: { ...first, secondary, lost: all.full },
    rounding: Math.max(ofPrimary.rounding, ofTotal.rounding) * cancelling,
    dropped: ofPrimary.dropped + ofTotal.dropped,
    reach: Math.max(ofPrimary.reach, ofTotal.reach),
    arrivals: ofPrimary.arrivals,
  };
}
