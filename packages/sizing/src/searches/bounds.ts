// What the number of items alone says of a size, before any sweep.

import {
  arrivalPhases,
  featuresOf,
  itemsToFall,
  type Load,
  limits,
  type Model,
  type Phases,
  type TotalLaw,
  totalLaw,
} from "@firstfit/model";
import { leastInteger, memoized } from "@firstfit/numerics";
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

/** The law of N or of a smaller count, and a share of arrivals that are surely lost. */
interface Items {
  readonly law: TotalLaw;
  readonly loss: number;
}

/** The items at each m. With bursts or a cap, a lower cap keeps their law quick to find. */
function itemsAtLeast(load: Load, { bound }: Target): (m: number) => Items {
  if (featuresOf(load).length === 0) {
    const items = { law: totalLaw(load), loss: 0 };
    return () => items;
  }
  const { rho, processors, secondarySlots: cap = Infinity } = load;
  const followed = Math.min(
    itemsToFall(load, 0, NEGLIGIBLE_FALL - Math.log(Math.min(1, bound))),
    MOST_FOLLOWED.items,
    Math.floor(MOST_FOLLOWED.numbers / arrivalPhases(load).count ** 2),
  );
  const lawWith = memoized((slots: number) => totalLaw({ ...load, m: 0, secondarySlots: slots }));
  return (m) => {
    const slots = m + cap;
    const law = lawWith(Math.min(slots, followed));
    // What the processors do not finish is lost. Only the true law says how many of them are busy.
    let busy = processors;
    if (slots <= followed) {
      busy = 0;
      for (let n = 1; n <= slots; n++) busy += Math.min(n, processors) * law.probability(n);
    }
    return { law, loss: Math.max(0, 1 - busy / rho - ROUNDING) };
  };
}

/**
 * Whether m slots surely miss a target. N = m + t puts at least t items in secondary slots, and their
 * departures, at the rate t s(N)/N or more, balance the overflowing arrivals that are not lost. In heavy
 * traffic that is nearly all of the figure.
 */
function surelyMisses(
  { rho, processors }: Load,
  m: number,
  { name, bound }: Target,
  { law, loss }: Items,
): boolean {
  const figure = {
    maxOverflow: (t: number) => (t * Math.min(m + t, processors)) / (m + t) / rho,
    maxMeanSecondary: (t: number) => t,
    maxAnySecondary: () => 1,
  }[name];
  const first = law.logTail(m + 1);
  let [sum, before] = [0, 0];
  for (let t = 1; t < Number.MAX_SAFE_INTEGER; t = Math.ceil(STEP_FACTOR * t)) {
    const fall = first - law.logTail(m + t);
    if (!(fall < NEGLIGIBLE_FALL)) break;
    sum += (figure(t) - before) * Math.exp(-fall);
    before = figure(t);
  }
  const allowed = name === "maxOverflow" ? bound - loss : bound;
  return allowed < 0 || first + Math.log(sum) > Math.log(allowed) + ROUNDING;
}

/** No m under this meets the target. It is over the limit on m if none does. */
export function slotsAtLeast(load: Load, target: Target): number {
  if (load.rho === 0) return 0;
  const itemsAt = itemsAtLeast(load, target);
  const mayMeet = (m: number) => !surelyMisses(load, m, target, itemsAt(m));
  if (load.secondarySlots === undefined) return leastInteger(0, limits.maxM + 1, mayMeet);
  // Under a cap each m has a law of its own, so only a few are tried.
  const slotsAt = (steps: number) => Math.min(limits.maxM, Math.round(STEP_FACTOR ** steps) - 1);
  const most = Math.ceil(Math.log(limits.maxM + 1) / Math.log(STEP_FACTOR));
  const steps = leastInteger(0, most + 1, (each) => mayMeet(slotsAt(each)));
  return steps === 0 ? 0 : slotsAt(steps - 1) + 1;
}

/**
 * A forecast of the highest load that meets the target: the lightest that surely misses it. The answer is a
 * little lighter. If loads become too dear to search before that, it is the first of those.
 * @param atLoad The model at a given ρ.
 */
export function loadAtMost(atLoad: (rho: number) => Model, target: Target): number {
  const { processors, secondarySlots } = atLoad(0);
  const capacity = Math.min(processors, limits.maxRho);
  const under = (ODDS.most - ODDS.least) / ODDS.step;
  // Under a cap the steps go on past capacity, in the logarithm of the load.
  const over = secondarySlots === undefined ? 0 : Math.log(limits.maxRho / capacity) / ODDS.step;
  const rhoAt = (steps: number) =>
    steps <= under
      ? capacity / (1 + Math.exp(-ODDS.least - steps * ODDS.step))
      : Math.min(limits.maxRho, capacity * Math.exp((steps - under) * ODDS.step));
  function misses(steps: number): boolean {
    const model = atLoad(rhoAt(steps));
    return surelyMisses(model, model.m, target, itemsAtLeast(model, target)(model.m));
  }
  const isTooDear = memoized((steps: number) => !isSearchable(atLoad(rhoAt(steps))));
  const last = leastInteger(0, under + Math.ceil(over), isTooDear);
  // One look at the dearest load spares the search for a forecast that would be refused.
  if (isTooDear(last) && !misses(last)) return rhoAt(last);
  return rhoAt(leastInteger(0, last, misses));
}

/** The rate at which each phase ends. */
export const endingRates = ({ count, shares, switchRates }: Phases): number[] =>
  shares.map((_, j) => switchRates.subarray(j * count, (j + 1) * count).reduce((a, b) => a + b));

/**
 * No fewer slots, of both kinds, lose as little as `maxLoss`. With n of them, items finish at no more than
 * s = min(n, c). So a phase that lasts τ loses (λ − s)τ − n or more, which is averaged over τ here.
 * @param most A count that is returned if no smaller one may do.
 */
export function totalSlotsAtLeast(load: Load, maxLoss: number, most: number): number {
  const phases = arrivalPhases(load);
  const { count: p, shares, arrivalRates } = phases;
  const ending = endingRates(phases);
  return leastInteger(0, most, (slots) => {
    const finished = Math.min(slots, load.processors);
    let lost = 0;
    for (let j = 0; j < p; j++) {
      const surplus = arrivalRates[j] - finished;
      if (surplus > 0) lost += shares[j] * surplus * Math.exp((-slots * ending[j]) / surplus);
    }
    return Math.max(lost, load.rho - finished) <= (1 + ROUNDING) * maxLoss * load.rho;
  });
}
