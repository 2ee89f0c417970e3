import {
  checkCount,
  checkNumber,
  type DiscreteLaw,
  limits,
  type Model,
  totalLaw,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { smoothFrom } from "./row-sums";

/** Under this, 1 − p has lost too many digits of p, so a quantile is found from the lower tail. */
const SMALL_LEVEL = 1e-4;

/** A probability, which rounding must not carry past 1. */
export function atMostOne(probability: number): number {
  return Math.min(1, probability);
}

/** The law of N₁, from its probabilities. */
export function primaryLaw({ m }: Model, probabilities: () => readonly number[]): DiscreteLaw {
  const probability = (k: number) => atMostOne(probabilities()[checkCount(k, "k")] ?? 0);
  const exceedance = (k: number) =>
    atMostOne(
      probabilities()
        .slice(checkCount(k, "k") + 1)
        .reduceRight((sum, p) => sum + p, 0),
    );
  return {
    probability,
    exceedance,
    quantile: (p) =>
      lowerQuantile(p, probability, m) ?? leastInteger(0, m, (k) => exceedance(k) <= 1 - p),
  };
}

/** The law of N₂, from the mass of a row and the mass beyond one. */
export function secondaryLaw(
  model: Model,
  rowMass: (r: number) => number,
  tailMass: (r: number) => number,
): DiscreteLaw {
  const probability = (r: number) => atMostOne(rowMass(checkCount(r, "r", limits.maxR)));
  const exceedance = (r: number) => atMostOne(tailMass(r));
  function upperQuantile(p: number): number {
    // N − m ≤ N₂ ≤ N, so the quantile of N brackets the search.
    const law = totalLaw(model);
    const total = leastInteger(0, limits.maxR, (n) => law.logTail(n + 1) <= Math.log1p(-p));
    return leastInteger(Math.max(0, total - model.m), total, (r) => exceedance(r) <= 1 - p);
  }
  const rough = Math.min(smoothFrom(model), 2 * limits.maxRho);
  return {
    probability,
    exceedance,
    quantile: (p) => lowerQuantile(p, probability, rough) ?? upperQuantile(p),
  };
}

/** The quantile of a small level by adding up from 0, if it is at most `last`. */
function lowerQuantile(
  p: number,
  probability: (n: number) => number,
  last: number,
): number | undefined {
  checkNumber(p, "p", "at least 0 and below 1", (x) => x >= 0 && x < 1);
  for (let n = 0, sum = 0; p < SMALL_LEVEL && n <= last; n++) {
    sum += probability(n);
    if (sum >= p) return n;
  }
  return undefined;
}
