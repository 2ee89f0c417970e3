import { latticeSolver } from "@firstfit/lattice-solver";
import {
  type Chance,
  type DiscreteLaw,
  discreteLaw,
  type Load,
  logComplement,
  totalLaw,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { memoized } from "@firstfit/numerics";
import { beyond } from "./beyond";
import { fromLog, logDifference, logSum } from "./logs";

/** Past this M, which is far over the mode of N, holes seldom decide whether max S passes M. */
const MOST_SUMMED_SLOTS = 10_000;

/** Keeps the answers for the last two counts of slots, as neighbouring slots share one. */
export const lastTwo = <Answer>(find: (slots: number) => Answer) => memoized(find, Number, 2);

/** The law of max S, the highest slot in use. Each tail has a sum of its own, with positive terms. */
export function highestSlotLaw(load: Load, work: WorkOptions): Required<DiscreteLaw> {
  const law = totalLaw(load);

  /** log P(N ≤ M < max S) = log Σ δ(k;M). */
  const logByHoles = lastTwo((slots) => {
    const { logScale, first } = beyond(load, slots, 0, work);
    return logScale + Math.log(first);
  });

  /** log P(max S ≤ M). It is P(N₂ = 0) in the model with m = M: Sohn–Knessl (1.1). */
  const logUpTo = lastTwo((slots) => {
    if (slots < 0) return -Infinity;
    if (slots > MOST_SUMMED_SLOTS)
      return logDifference(law.logCumulative(slots), logByHoles(slots));
    return latticeSolver.solve(withSlots(load, slots), work).secondary.logProbability(0);
  });

  function above(slots: number): Chance {
    // Under the mode of N this is near 1, and the lower tail has the digits.
    if (slots < law.mode) return fromLog(logComplement(logUpTo(slots)));
    return fromLog(logSum(law.logTail(slots + 1), logByHoles(slots)));
  }

  /** A difference cannot be avoided, so it is taken between the smaller terms. */
  function at(slots: number): Chance {
    if (slots <= law.mode) return fromLog(logDifference(logUpTo(slots), logUpTo(slots - 1)));
    const more = logSum(law.logProbability(slots), logByHoles(slots - 1));
    return fromLog(logDifference(more, logByHoles(slots)));
  }

  return discreteLaw({ at, above, upTo: (slots) => fromLog(logUpTo(slots)) });
}
