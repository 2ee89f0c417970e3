import {
  counted,
  describeArrivals,
  formatCount,
  formatNumber,
  formatPercent,
  knownDigits,
} from "@firstfit/model";
import type { CostSizing } from "@firstfit/sizing";
import { describeError, NEGLIGIBLE_ERROR } from "./error";
import type { Table } from "./table";

const DIGITS = 4;

const costText = (cost: number, { relativeError }: CostSizing) =>
  formatNumber(cost, knownDigits(relativeError, Math.max(DIGITS, Math.ceil(Math.log10(cost)))));

/**
 * The cheapest m, and what its cost is made of.
 * @example costSentences(cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 }))[0] // "The cheapest choice is 15 primary slots, at a cost of 25.87."
 */
export function costSentences(sizing: CostSizing): string[] {
  const { m, rho, cost, primaryCost, secondaryCost, meanSecondary, overflowProbability } = sizing;
  const answer = `The cheapest choice is ${m === 0 ? "no primary slots" : counted(m, "primary slot")}, at a cost of ${costText(cost, sizing)}.`;
  if (rho === 0) return [answer];
  if (primaryCost >= secondaryCost)
    return [
      answer,
      "A primary slot costs as much as a secondary one or more, so it could not pay for itself even if it were always in use.",
    ];
  if (m === 0)
    return [
      answer,
      `Not even the first slot would be in use for over ${formatPercent(primaryCost / secondaryCost)} of the time, which it takes to pay for one.`,
    ];
  return [
    answer,
    `That is ${formatCount(m)} at ${formatNumber(primaryCost)} each, and on average ${formatNumber(meanSecondary, DIGITS)} secondary slots in use at ${formatNumber(secondaryCost)} each. ` +
      `${describeArrivals(overflowProbability, Math.log(overflowProbability), sizing.relativeError)} overflow.`,
  ];
}

/**
 * The least cost, beside those of having no primary slots and of sizing for 1% overflow.
 * @example costTable(cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 })).rows[1] // ["All secondary", "m = 0", "costs 45", "74% more"]
 */
export function costTable(sizing: CostSizing): Table {
  const { m, cost, allSecondaryCost, onePercent } = sizing;
  const row = (name: string, slots: number, each: number) => [
    name,
    `m = ${slots}`,
    `costs ${costText(each, sizing)}`,
    slots === m || each <= cost
      ? "the same"
      : cost === 0
        ? "more"
        : `${formatPercent(each / cost - 1, 3)} more`,
  ];
  return {
    caption: "The cost of each choice",
    headings: ["Choice", "Primary slots", "Cost", "Against the cheapest"],
    rows: [
      ["Cheapest", `m = ${m}`, `costs ${costText(cost, sizing)}`, ""],
      row("All secondary", 0, allSecondaryCost),
      ...(onePercent ? [row("Sized for 1% overflow", onePercent.m, onePercent.cost)] : []),
    ],
  };
}

/**
 * What ignoring the bursts would have advised, and what is left out or rough.
 * @example costNotes(cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 })) // []
 */
export function costNotes({ poisson, onePercent, solver, relativeError }: CostSizing): string[] {
  return [
    !onePercent && "The size for 1% overflow is left out, as it is over a limit.",
    poisson &&
      `With Poisson arrivals at the same mean rate, ${counted(poisson.m, "primary slot")} would be cheapest.`,
    relativeError > NEGLIGIBLE_ERROR &&
      `The relative error of the ${solver} solver here is ${describeError(relativeError)}, so the answer may be off too.`,
  ].filter((note) => typeof note === "string");
}
