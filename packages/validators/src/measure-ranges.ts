import { featuresOf, type Measures, type Model, type TotalLaw } from "@firstfit/model";
import type { Bounds } from "./bounds";

/** Room for the rounding of a bound that is met exactly, as with m = 0. */
const ROUNDING = 1e-9;

/** Var N without bursts or a cap. From c items on, the law is geometric. */
function varianceOfTotal({ rho, epsilon, processors: c }: Model, law: TotalLaw): number {
  if (c > 2 * rho + 1000) return rho;
  let variance = 0;
  for (let n = 0; n < c; n++) variance += (n - law.mean) ** 2 * law.probability(n);
  const ratio = rho / c;
  return (
    variance +
    Math.exp(law.logTail(c)) * ((c + ratio / epsilon - law.mean) ** 2 + ratio / epsilon ** 2)
  );
}

/**
 * Where the law of N alone puts each measure, since N − m ≤ N₂ ≤ N. With N ≥ m + t, at least t items
 * leave secondary slots at the speed min(N, c)/N, and as many must overflow.
 */
export function measureRanges(model: Model, law: TotalLaw): Record<keyof Measures, Bounds> {
  const { m, rho, processors } = model;
  const features = featuresOf(model);
  let leaving = 0;
  for (let t = 1; t < Number.MAX_SAFE_INTEGER && t <= 4 * law.mean + 1; t *= 2)
    leaving = Math.max(
      leaving,
      (Math.exp(law.logTail(m + t)) * t * Math.min(m + t, processors)) / (m + t),
    );
  const spread = features.length === 0 ? Math.sqrt(varianceOfTotal(model, law)) : undefined;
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
