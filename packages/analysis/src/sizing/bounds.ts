// What the law of N alone says of a size, before any sweep.

import {
  arrivalPhases,
  featuresOf,
  itemsToFall,
  type Load,
  limits,
  type Model,
  type TotalLaw,
  totalLaw,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { isSearchable } from "./admit";
import type { Target } from "./target";

/** A bound rules a model out only if it misses the target by more than its own rounding. */
const ROUNDING = 1e-9;
/** The sum over t takes steps of this factor, until the tail has fallen this far in its logarithm. */
const STEP_FACTOR = 1.1;
const NEGLIGIBLE_FALL = 12;
/** With bursts or a cap the law is followed no further than this many items, or numbers. That takes under a second. */
const MOST_FOLLOWED = { items: 3e5, numbers: 4e6 };
/** A load is bounded in these steps of the logarithm of its odds against capacity, between these ends. */
const ODDS = { step: 1 / 64, least: -40, most: 27 };

/**
 * The law of N or, with bursts or a cap, that of a smaller N, which a lower cap makes quick to find.
 * @param slots The fewest slots of both kinds that the answer can have.
 */
function lawAtMost(load: Load, { bound }: Target, slots: number): TotalLaw {
  if (featuresOf(load).length === 0) return totalLaw(load);
  const secondarySlots = Math.min(
    slots,
    itemsToFall(load, 0, NEGLIGIBLE_FALL - Math.log(Math.min(1, bound))),
    MOST_FOLLOWED.items,
    Math.floor(MOST_FOLLOWED.numbers / arrivalPhases(load).count ** 2),
  );
  return totalLaw({ ...load, m: 0, secondarySlots });
}

/**
 * Whether m slots surely miss a target. N = m + t puts at least t items in secondary slots, and their
 * departures, at the rate t s(N)/N or more, balance the overflowing arrivals. In heavy traffic that is
 * nearly all of the figure.
 */
function surelyMisses(
  { rho, processors }: Load,
  m: number,
  target: Target,
  law: TotalLaw,
): boolean {
  const figure = {
    maxOverflow: (t: number) => (t * Math.min(m + t, processors)) / (m + t) / rho,
    maxMeanSecondary: (t: number) => t,
    maxAnySecondary: () => 1,
  }[target.name];
  const first = law.logTail(m + 1);
  let [sum, before] = [0, 0];
  for (let t = 1; t < Number.MAX_SAFE_INTEGER; t = Math.ceil(STEP_FACTOR * t)) {
    const fall = first - law.logTail(m + t);
    if (!(fall < NEGLIGIBLE_FALL)) break;
    sum += (figure(t) - before) * Math.exp(-fall);
    before = figure(t);
  }
  return first + Math.log(sum) > Math.log(target.bound) + ROUNDING;
}

/** No m under this meets the target. It is over the limit on m if none does. */
export function slotsAtLeast(load: Load, target: Target): number {
  if (load.rho === 0) return 0;
  const law = lawAtMost(load, target, load.secondarySlots ?? Infinity);
  return leastInteger(0, limits.maxM + 1, (m) => !surelyMisses(load, m, target, law));
}

/**
 * A load a little over the highest that meets the target, or else the lightest that is too dear to search, or
 * one next to capacity.
 * @param atLoad The model at a given ρ.
 */
export function loadAtMost(atLoad: (rho: number) => Model, target: Target): number {
  const capacity = Math.min(atLoad(0).processors, limits.maxRho);
  const rhoAt = (steps: number) => capacity / (1 + Math.exp(-ODDS.least - steps * ODDS.step));
  function misses(steps: number): boolean {
    const model = atLoad(rhoAt(steps));
    const { m, secondarySlots = Infinity } = model;
    return surelyMisses(model, m, target, lawAtMost(model, target, m + secondarySlots));
  }
  function isTooDear(steps: number): boolean {
    const model = atLoad(rhoAt(steps));
    return !isSearchable(model, model.m);
  }
  const most = leastInteger(0, (ODDS.most - ODDS.least) / ODDS.step, isTooDear);
  return rhoAt(isTooDear(most) && !misses(most) ? most : leastInteger(0, most, misses));
}
