// Bounds on a size from the distribution of the total N alone. A search starts from one.

import {
  arrivalPhases,
  delayOf,
  hasBurstsOrCap,
  itemsToFall,
  type Load,
  limits,
  type Model,
  speedCurve,
  type TotalLaw,
  totalLaw,
} from "@firstfit/model";
import { leastInteger, memoized } from "@firstfit/numerics";
import type { Target } from "./target";

/** A bound rules a model out only if it misses the target by more than its own rounding. */
const ROUNDING = 1e-9;
/** The sum over t takes steps of this factor, until the tail has fallen this far in its logarithm. */
const STEP_FACTOR = 1.1;
const NEGLIGIBLE_FALL = 12;
/** With bursts or a cap, N is followed up to this many items or stored numbers. That takes under a second. */
const MOST_FOLLOWED = { items: 3e5, numbers: 4e6 };
/** Loads are tried in these steps of log(ρ/(c − ρ)), between these ends. */
const ODDS = { step: 1 / 64, least: -40, most: 27 };

/** The distribution of N, or of a count that is never greater, and a lower bound on the loss. */
interface Items {
  readonly law: TotalLaw;
  readonly loss: number;
}

/** The items at each m. With bursts or a cap they come from a model with a lower cap, which is quick to solve. */
function itemsAtLeast(load: Load, { bound }: Target): (m: number) => Items {
  if (!hasBurstsOrCap(load)) {
    const items = { law: totalLaw(load), loss: 0 };
    return () => items;
  }
  const { rho, processors, secondarySlots: cap = Infinity } = load;
  const { at } = speedCurve(load);
  const followed = Math.min(
    itemsToFall(load, 0, NEGLIGIBLE_FALL - Math.log(Math.min(1, bound))),
    MOST_FOLLOWED.items,
    Math.floor(MOST_FOLLOWED.numbers / arrivalPhases(load).count ** 2),
  );
  const lawWith = memoized((slots: number) => totalLaw({ ...load, m: 0, secondarySlots: slots }));
  return (m) => {
    const slots = m + cap;
    const law = lawWith(Math.min(slots, followed));
    // What the processors do not finish is lost. How many of them are busy is known only if N was followed to its end.
    let busy = processors;
    if (slots <= followed) {
      busy = 0;
      for (let n = 1; n <= slots; n++) busy += at(n) * law.probability(n);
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
  load: Load,
  m: number,
  { name, bound }: Target,
  { law, loss }: Items,
): boolean {
  const { each } = speedCurve(load);
  const figure = {
    maxOverflow: (t: number) => (t * each(m + t)) / load.rho,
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

/** A lower bound on the least m that meets the target. It is over the limit on m if none within it can. */
export function slotsAtLeast(load: Load, target: Target): number {
  if (load.rho === 0) return 0;
  const itemsAt = itemsAtLeast(load, target);
  const mayMeet = (m: number) => !surelyMisses(load, m, target, itemsAt(m));
  if (load.secondarySlots === undefined) return leastInteger(0, limits.maxM + 1, mayMeet);
  // Under a cap each m has a distribution of its own, so only a few are tried.
  const slotsAt = (steps: number) => Math.min(limits.maxM, Math.round(STEP_FACTOR ** steps) - 1);
  const most = Math.ceil(Math.log(limits.maxM + 1) / Math.log(STEP_FACTOR));
  const steps = leastInteger(0, most + 1, (each) => mayMeet(slotsAt(each)));
  return steps === 0 ? 0 : slotsAt(steps - 1) + 1;
}

/** The greatest ρ within the limits. On infinite processors, the limit counts the items in their delay too. */
export function heaviestLoad(load: Load): number {
  const delay = load.processors === Infinity ? delayOf(load) : 0;
  return delay > 0 ? ((1 - ROUNDING) * limits.maxRho) / (1 + delay) : limits.maxRho;
}

/**
 * An upper bound on the highest load that meets the target: the lightest that surely misses it.
 * If loads become too slow to try before that, it is the first of those.
 * @param atLoad The model at a given ρ.
 */
export function loadAtMost(
  atLoad: (rho: number) => Model,
  target: Target,
  canTry: (model: Model) => boolean = () => true,
): number {
  const idle = atLoad(0);
  const { processors, secondarySlots } = idle;
  const heaviest = heaviestLoad(idle);
  const capacity = Math.min(processors, heaviest);
  const under = (ODDS.most - ODDS.least) / ODDS.step;
  // Under a cap the steps go on past capacity, in the logarithm of the load.
  const over = secondarySlots === undefined ? 0 : Math.log(heaviest / capacity) / ODDS.step;
  const rhoAt = (steps: number) =>
    steps <= under
      ? capacity / (1 + Math.exp(-ODDS.least - steps * ODDS.step))
      : Math.min(heaviest, capacity * Math.exp((steps - under) * ODDS.step));
  function isTooHeavy(steps: number): boolean {
    const model = atLoad(rhoAt(steps));
    if (!canTry(model)) return true;
    return surelyMisses(model, model.m, target, itemsAtLeast(model, target)(model.m));
  }
  return rhoAt(leastInteger(0, under + Math.ceil(over), isTooHeavy));
}

/**
 * A lower bound on the slots, of both kinds, that lose at most `maxLoss`. With n of them, items finish at no more than
 * s = s(n). So a phase that lasts τ loses (λ − s)τ − n or more, which is averaged over τ here.
 * @param most Is returned if no smaller count can do.
 */
export function totalSlotsAtLeast(load: Load, maxLoss: number, most: number): number {
  const { count: p, shares, arrivalRates, switchRates } = arrivalPhases(load);
  const { at } = speedCurve(load);
  const ending = shares.map((_, j) =>
    switchRates.subarray(j * p, (j + 1) * p).reduce((a, b) => a + b),
  );
  return leastInteger(0, most, (slots) => {
    const finished = at(slots);
    let lost = 0;
    for (let j = 0; j < p; j++) {
      const surplus = arrivalRates[j] - finished;
      if (surplus > 0) lost += shares[j] * surplus * Math.exp((-slots * ending[j]) / surplus);
    }
    return Math.max(lost, load.rho - finished) <= (1 + ROUNDING) * maxLoss * load.rho;
  });
}

/** A first guess: the least m that the number of items is over for no more than a share of the time. */
export function packedSlots(load: Load, share: number): number {
  const law = totalLaw(load);
  return leastInteger(0, Infinity, (m) => law.logTail(m + 1) <= Math.log(share));
}
