import { arrivalPhases, type Model } from "@firstfit/model";
import type { Sample } from "@firstfit/numerics";
import { endingRates } from "./bounds";

/**
 * A cautious forecast of the least cap, from two that miss, or nothing if they cannot tell. Past the
 * processors the loss mostly falls ever more slowly, so that two trials point short of the answer.
 * @param trials Each a cap, and the logarithm of its loss over `maxLoss`.
 */
export function forecastCap(
  model: Model,
  maxLoss: number,
  [low, high]: readonly [Sample, Sample],
): number | undefined {
  const [from, to, end] = [low.y, high.y, 0].map((excess) =>
    straightened(model, excess + Math.log(maxLoss)),
  );
  if (low.x + model.m < model.processors || !(to > from)) return undefined;
  const further = ((end - to) * (high.x - low.x)) / (to - from);
  return Math.ceil(high.x + further / steepening(model, high.x + model.m));
}

/**
 * How many times more steeply the loss may yet fall. A burst that passes through several phases can
 * steepen it by as many times, until the slots are well past the backlog that those phases leave.
 */
function steepening(model: Model, slots: number): number {
  const phases = arrivalPhases(model);
  const { count, arrivalRates } = phases;
  if (count <= 2) return 1;
  const backlog = endingRates(phases).reduce(
    (sum, ending, j) => sum + Math.max(0, arrivalRates[j] - model.processors) / ending,
    0,
  );
  return 1 + ((count - 2) * backlog) / (backlog + slots);
}

/**
 * The loss on a scale that rises evenly with the cap: log(1 + g/loss)/g, for g = c/ρ − 1. With Poisson
 * arrivals that is exact past the processors, at any load. Its logarithm would bend near capacity.
 */
function straightened({ rho, processors }: Model, logLoss: number): number {
  const g = processors / rho - 1;
  if (g === Infinity) return -logLoss;
  const odds = Math.exp(-logLoss);
  if (g === 0) return odds;
  return (g * odds < Infinity ? Math.log1p(g * odds) : Math.log(g) - logLoss) / g;
}
