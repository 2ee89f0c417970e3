import type { Sizing, TargetInput } from "@firstfit/analysis";
import {
  counted,
  describeArrivals,
  formatEstimate,
  formatNumber,
  measureLabels,
  SMALLEST_NORMAL,
} from "@firstfit/model";
import { describeError, NEGLIGIBLE_ERROR } from "./error";
import type { Table } from "./table";

/** What each target bounds: as a `phrase` within a sentence, and as a `label` for an axis. */
export const targetNames: Record<
  keyof TargetInput,
  { readonly phrase: string; readonly label: string }
> = {
  maxOverflow: { phrase: "the overflow probability", label: measureLabels.overflowProbability },
  maxMeanSecondary: {
    phrase: "the mean of secondary slots in use",
    label: measureLabels.meanSecondary,
  },
  maxAnySecondary: {
    phrase: "the chance that any secondary slot is in use",
    label: "Chance that a secondary slot is in use",
  },
};

/**
 * The answer to a sizing question.
 * @param found Which was searched for: the least m, or the highest load.
 * @example sizingSentence(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 })) // "It takes 33 primary slots…"
 */
export function sizingSentence({ m, target }: Sizing, found: "m" | "load" = "m"): string {
  const goal = `${targetNames[target.name].phrase} at or under ${target.bound}`;
  return found === "load"
    ? `That is the highest load at which ${counted(m, "primary slot")} can keep ${goal}.`
    : `It takes ${counted(m, "primary slot")} to keep ${goal}.`;
}

/**
 * The target's figure at the answer, and with one slot fewer.
 * @example sizingTable(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 })).rows[0][0] // "With 33"
 */
export function sizingTable(sizing: Sizing): Table {
  const { previous, target, relativeError } = sizing;
  const row = ({ m, value, logValue }: NonNullable<Sizing["previous"]>, verdict: string) => [
    `With ${m}`,
    formatEstimate(value, logValue, relativeError),
    verdict,
  ];
  return {
    caption: "Around the answer",
    headings: ["Slots", targetNames[target.name].label, "Verdict"],
    rows: [row(sizing, "meets the target"), ...(previous ? [row(previous, "misses it")] : [])],
  };
}

/**
 * What simpler rules would have advised, and how far a rough solver can be trusted.
 * @example sizingNotes(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 }))[0] // "Erlang B, for the same mean of 9 items, would advise 17 slots."
 */
export function sizingNotes(sizing: Sizing, found: "m" | "load" = "m"): string[] {
  const { m, erlangB, ruleOfThumb, poisson, lossProbability, solver, relativeError } = sizing;
  return [
    lossProbability !== undefined &&
      lossProbability >= SMALLEST_NORMAL &&
      `${describeArrivals(lossProbability, Math.log(lossProbability), relativeError)} are then lost.`,
    poisson &&
      (found === "m"
        ? `Poisson arrivals at the same mean rate would need ${counted(poisson.m, "primary slot")}.`
        : `Poisson arrivals could bring a load of ρ = ${formatNumber(poisson.rho)}.`),
    relativeError > NEGLIGIBLE_ERROR &&
      `The relative error of the ${solver} solver here is ${describeError(relativeError)}, so the answer may be off too.`,
    erlangB &&
      `Erlang B, for the same mean of ${formatNumber(erlangB.meanItems)} ${formatNumber(erlangB.meanItems) === "1" ? "item" : "items"}, would advise ${counted(erlangB.m, "slot")}.`,
    erlangB &&
      erlangB.m < m &&
      "That is too few: it assumes that items do not slow each other down.",
    ruleOfThumb &&
      `The rule of thumb for many slots, overflow ≈ E₂(mε), gives ${formatNumber(ruleOfThumb.overflowProbability, 2)} ` +
        `here, and would advise ${counted(ruleOfThumb.m, "slot")}.`,
  ].filter((note) => typeof note === "string");
}
