import {
  featuresOf,
  hasBurstsOrCap,
  type Measures,
  type Model,
  speedCurve,
  type TotalLaw,
} from "@firstfit/model";
import type { Bounds } from "./bounds";

/** Room for the rounding of a bound that is met exactly, as with m = 0. */
const ROUNDING = 1e-9;

/** Var N without bursts or a cap. Once the speed is level, the law is geometric. */
function varianceOfTotal(model: Model, law: TotalLaw): number {
  const { rho, epsilon, processors, speeds } = model;
  const { levelFrom: level, at } = speedCurve(model);
  // If no item ever waits for a processor, N is Poisson.
  if (!speeds && processors > 2 * rho + 1000) return rho / at(1);
  let variance = 0;
  for (let n = 0; n < level; n++) variance += (n - law.mean) ** 2 * law.probability(n);
  const ratio = rho / processors;
  return (
    variance +
    Math.exp(law.logTail(level)) *
      ((level + ratio / epsilon - law.mean) ** 2 + ratio / epsilon ** 2)
  );
}

/**
 * Where the law of N alone puts each measure, since N − m ≤ N₂ ≤ N. With N ≥ m + t, at least t items
 * leave secondary slots at the speed s(N)/N, and as many must overflow.
 */
export function measureRanges(model: Model, law: TotalLaw): Record<keyof Measures, Bounds> {
  const { m, rho } = model;
  const { each } = speedCurve(model);
  const features = featuresOf(model);
  let leaving = 0;
  for (let t = 1; t < Number.MAX_SAFE_INTEGER && t <= 4 * law.mean + 1; t *= 2)
    leaving = Math.max(leaving, Math.exp(law.logTail(m + t)) * t * each(m + t));
  const spread = hasBurstsOrCap(model) ? undefined : Math.sqrt(varianceOfTotal(model, law));
  const range = (low: number, high: number) => ({
    low: Math.max(0, low) * (1 - ROUNDING),
    high: high * (1 + ROUNDING),
  });
  return {
    overflowProbability: range(
      rho && leaving / rho,
      features.includes("bursts") ? 1 : Math.exp(law.logTail(m)),
    ),
    meanPrimary: range(0, Math.min(m, law.mean)),
    meanSecondary: range(law.mean * (1 - ROUNDING) - m, law.mean),
    // N₁ lies from 0 to m, so its standard deviation is at most m/2.
    varianceSecondary:
      spread === undefined
        ? range(0, Infinity)
        : range(Math.max(0, spread - m / 2) ** 2, (spread + m / 2) ** 2),
    noSecondaryProbability: range(law.probability(0), Math.exp(law.logCumulative(m))),
  };
}
