import {
  BadInputError,
  checkLoad,
  checkNumber,
  checkTolerance,
  formatCount,
  formatNumber,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  type Model,
  unlessRefused,
  waysOut,
  withoutBursts,
  withSlots,
} from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import type { Measured } from "../measures/measure";
import { type ServiceWithPercentiles, serviceWithPercentiles } from "../measures/percentiles";
import type { QuestionOptions } from "../registry/default-solver";
import { type AboutBursts, aboutBursts } from "./about-bursts";
import { packedSlots } from "./bounds";
import { type Budget, createBudget } from "./budget";
import { findSlots } from "./least-slots";
import { checkedError } from "./sizing";

/** The usual way to size, whose cost is shown beside the least. */
const USUAL_TARGET = { name: "maxOverflow", bound: 0.01 } as const;
/** A slot that saves no more than it costs, to rounding, is not bought. */
const TIE = 1e-12;
/** Past this, the ratio of two prices or a cost might not fit in a double. */
const MOST_PRICE = 1e100;

/** The prices of a slot, in any one unit, such as dollars an hour. */
export interface Prices {
  /** Paid all the time, whether or not the slot is in use. */
  readonly primaryCost: number;
  /** Paid while the slot is in use. */
  readonly secondaryCost: number;
}

/** The m that costs least. Every cost is in the unit of the prices. */
export interface CostSizing extends Prices, AboutBursts<{ readonly m: number }> {
  readonly model: Model;
  readonly m: number;
  readonly rho: number;
  /** primaryCost × m + secondaryCost × meanSecondary. */
  readonly cost: number;
  readonly meanSecondary: number;
  readonly overflowProbability: number;
  /** The cost with no primary slot. */
  readonly allSecondaryCost: number;
  /** The least m that keeps overflow to 1%, and its cost, unless that search is over a limit. */
  readonly onePercent: { readonly m: number; readonly cost: number } | null;
  readonly service: ServiceWithPercentiles;
  readonly solver: string;
  /** An estimate that the relative error of `cost` stays under. */
  readonly relativeError: number;
}

/**
 * The m with the least cost, as for reserved against on-demand capacity. A slot pays for itself if it is in
 * use for over primaryCost/secondaryCost of the time, and each is in use less than the one before.
 * @example cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 }).m // 15
 * @throws {BadInputError} for a cap, or for free primary slots.
 * @throws {LimitError} if m, or the work of the search, would be over the limit.
 */
export function cheapestSlots(
  input: LoadInput,
  pricesInput: Prices,
  options: QuestionOptions = {},
): CostSizing {
  const prices = checkPrices(pricesInput);
  const load = checkUncapped(input);
  checkTolerance(options.tolerance);
  const budget = costBudget(options);
  const model = withSlots(load, findCheapest(load, prices, budget));
  const measured = budget.answer(model);
  const { meanSecondary, overflowProbability } = measured.values();
  return {
    model,
    m: model.m,
    rho: model.rho,
    ...prices,
    cost: costWith(prices, model.m, measured),
    meanSecondary,
    overflowProbability,
    allSecondaryCost: prices.secondaryCost * (measured.values().meanPrimary + meanSecondary),
    solver: measured.solver,
    relativeError: checkedError(measured, model.m, options),
    service: serviceWithPercentiles(model, measured.values(), options),
    onePercent: unlessRefused(() => {
      const m = findSlots(load, USUAL_TARGET, budget);
      return { m, cost: costWith(prices, m, budget.answer(withSlots(load, m))) };
    }),
    ...aboutBursts(load, options, (work) => ({
      m: findCheapest(withoutBursts(load), prices, costBudget(work)),
    })),
  };
}

/** The cost of m primary slots, from their measures. */
export function costWith(
  { primaryCost, secondaryCost }: Prices,
  m: number,
  measured: Measured,
): number {
  return primaryCost * m + secondaryCost * measured.values().meanSecondary;
}

function findCheapest(load: Load, { primaryCost, secondaryCost }: Prices, budget: Budget): number {
  if (primaryCost >= secondaryCost || load.rho === 0) return 0;
  if (primaryCost === 0) {
    throw new BadInputError(
      "With `primaryCost` 0 every further slot saves a little, so no m is the cheapest. Give a price above 0, or size with `maxOverflow`.",
      "primaryCost",
    );
  }
  const share = primaryCost / secondaryCost;
  const at = (m: number) => budget.trial(withSlots(load, m));
  const guess = packedSlots(load, share);
  const high = limits.maxM - 1;
  const canTry = (m: number) => budget.canTry(withSlots(load, m + 1));
  const search = { low: 0, high, guess, step: Math.ceil(Math.sqrt(guess) / 2) + 1, canTry };
  const m =
    guess > high
      ? Infinity
      : findRoot((m) => Math.log(nextSlotUse(at(m), at(m + 1)) / share) - TIE, search);
  if (m < Infinity) return m;
  throw new LimitError(
    `The cheapest m is over the limit on m, ${formatCount(limits.maxM)}. ${waysOut(load)}`,
    "primaryCost",
  );
}

/** The share of the time that one more slot is in use. What the primary slots gain the secondary ones lose, and the smaller mean cancels less. */
function nextSlotUse(without: Measured, withIt: Measured): number {
  const [before, after] = [without.values(), withIt.values()];
  const use =
    before.meanSecondary < after.meanPrimary
      ? before.meanSecondary - after.meanSecondary
      : after.meanPrimary - before.meanPrimary;
  return Math.max(0, use);
}

function costBudget(options: QuestionOptions): Budget {
  return createBudget(options, {
    reached: ({ m }) => `The cheapest m is about ${formatCount(m)}`,
    advice: waysOut,
  });
}

function checkPrices(prices: Prices): Prices {
  const [primaryCost, secondaryCost] = (["primaryCost", "secondaryCost"] as const).map((field) => {
    if (prices?.[field] === undefined)
      throw new BadInputError(
        "The cheapest m needs both `primaryCost` and `secondaryCost`, in the same unit.",
        field,
      );
    return checkNumber(
      prices[field],
      field,
      `0, or a price from ${1 / MOST_PRICE} to ${formatNumber(MOST_PRICE)}`,
      (x) => x === 0 || (x >= 1 / MOST_PRICE && x <= MOST_PRICE),
    );
  });
  return { primaryCost, secondaryCost };
}

function checkUncapped(input: LoadInput): Load {
  if (input?.secondarySlots === undefined) return checkLoad(input);
  throw new BadInputError(
    "`primaryCost` and `secondarySlots` conflict: a lost arrival has no price, so the cheapest pool would be one that turns work away. Leave the cap out.",
    "secondarySlots",
  );
}
