import {
  counted,
  describeArrivals,
  formatEstimate,
  formatNumber,
  formatPercent,
  knownDigits,
  leadingNines,
  measureLabels,
  SMALLEST_NORMAL,
} from "@firstfit/model";
import type { Growth, Sizing, TargetInput } from "@firstfit/sizing";
import { describeError, NEGLIGIBLE_ERROR } from "./error";
import { rateInWords } from "./rate";
import { responseTime } from "./service";
import { shareText } from "./share";
import type { Table } from "./table";

/** The digits of a highest load, past those that it shares with the capacity. */
const LOAD_DIGITS = 4;

/**
 * What each target bounds: as a `phrase` within a sentence, and as a `label` for an axis.
 * @internal
 */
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
export function sizingSentence(sizing: Sizing, found: "m" | "load" = "m"): string {
  const { m, rho, arrivalRate, target, model } = sizing;
  const bound = target.name === "maxMeanSecondary" ? target.bound : shareText(target.bound);
  const goal = `${targetNames[target.name].phrase} at or under ${bound}`;
  if (found === "m") return `It takes ${slotsInWords(sizing)} to keep ${goal}.`;
  const digits = knownDigits(sizing.relativeError, LOAD_DIGITS) + leadingNines(model.epsilon);
  const load = `a load of ρ = ${roundedDown(rho, digits + 1)}`;
  const busy =
    model.processors === Infinity
      ? ""
      : ` (utilisation ${formatPercent(sizing.service.utilisation)})`;
  const traffic = arrivalRate
    ? `${rateInWords(arrivalRate, (count) => `${roundedDown(count, digits)} requests`)}, which is ${load}`
    : load;
  return `${counted(m, "primary slot")} can keep ${goal} up to ${traffic}${busy}.`;
}

/** Whether the solver's error is too large to tell the answer from one slot fewer. */
function isRough({ value, previous, relativeError }: Sizing): boolean {
  return (
    relativeError > NEGLIGIBLE_ERROR &&
    previous !== null &&
    previous.value / value - 1 < relativeError
  );
}

/** A rough count is rounded up, so that it still meets the target. */
function slotsInWords(sizing: Sizing): string {
  const { m, relativeError } = sizing;
  if (!isRough(sizing)) return counted(m, "primary slot");
  const step = 10 ** Math.max(0, String(m).length - 1 - knownDigits(relativeError, LOAD_DIGITS));
  return `about ${counted(Math.ceil(m / step) * step, "primary slot")}`;
}

/** The highest load must not be rounded up, or it would miss the target. */
function roundedDown(value: number, digits: number): string {
  const nearest = Number(value.toPrecision(Math.min(15, digits)));
  const step = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return formatNumber(nearest > value ? nearest - step : nearest, Math.min(15, digits));
}

/**
 * What a tenth more traffic does to a size.
 * @example
 * const sizing = leastSlots({ rho: 0.95 }, { maxOverflow: 0.01 });
 * growthSentence(sizing, withMoreTraffic(sizing)); // "With 10% more traffic the load would be over capacity…"
 * @internal
 */
export function growthSentence({ model, target }: Sizing, growth: Growth): string {
  const start = `With ${formatPercent(growth.factor - 1)} more traffic`;
  const { value, logValue, m, service } = growth;
  if (growth.overloaded)
    return `${start} the load would be over capacity, and no number of slots would do.`;
  if (value === null || logValue === null)
    return `${start} the load would be ρ = ${formatNumber(growth.rho)}, which is a question of its own: size for that load.`;
  const figure = `${targetNames[target.name].phrase} would be ${formatEstimate(value, logValue, 0, 3)}`;
  const time = service?.meanResponseTime;
  const slower =
    time && model.processors < Infinity
      ? `, and the mean response time ${responseTime(model, time)}`
      : "";
  const remedy =
    m === null
      ? ` To find the slots, size for ρ = ${formatNumber(growth.rho)}.`
      : m > model.m
        ? ` It would take ${counted(m, "primary slot")}.`
        : " The same slots would do.";
  return `${start} ${figure}${slower}.${remedy}`;
}

/**
 * The target's figure at the answer, and with one slot fewer.
 * @example sizingTable(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 })).rows[0][0] // "With 33 slots"
 */
export function sizingTable(sizing: Sizing): Table {
  const { previous, target, relativeError } = sizing;
  const row = ({ m, value, logValue }: NonNullable<Sizing["previous"]>, verdict: string) => [
    `With ${counted(m, "slot")}`,
    formatEstimate(value, logValue, relativeError),
    verdict,
  ];
  return {
    caption: "Around the answer",
    headings: ["Slots", targetNames[target.name].label, "Verdict"],
    rows: [
      row(sizing, "meets the target"),
      ...(previous && !isRough(sizing) ? [row(previous, "misses it")] : []),
    ],
  };
}

/**
 * What simpler rules would have advised, and how far a rough solver can be trusted.
 * @example sizingNotes(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 }))[0] // "Erlang B, the usual formula for…would advise 17 slots…"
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
      `Erlang B, the usual formula for lines or seats, would advise ${counted(erlangB.m, "slot")} for the same mean of ${formatNumber(erlangB.meanItems, 3)} in use.`,
    erlangB &&
      erlangB.m < m &&
      "That is too few: it assumes that items do not slow each other down.",
    ruleOfThumb &&
      `The rule of thumb for many slots, overflow ≈ E₂(mε), gives ${formatNumber(ruleOfThumb.overflowProbability, 2)} ` +
        `here, and would advise ${counted(ruleOfThumb.m, "slot")}.`,
  ].filter((note) => typeof note === "string");
}
