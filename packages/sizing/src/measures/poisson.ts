import {
  featuresOf,
  type MeasuresWithLoss,
  type Model,
  type WorkOptions,
  withoutBursts,
} from "@firstfit/model";
import { measure } from "./measure";

/** What the same model would give if its arrivals were Poisson, at the same mean rate. */
export interface PoissonAnswer {
  readonly measures: MeasuresWithLoss;
  readonly logMeasures: MeasuresWithLoss;
}

/**
 * The measures that a model with bursts would have without them, or nothing if it has none.
 * @example poissonAnswer(createModel({ m: 3, rho: 0.9, burstFactor: 4, burstShare: 0.1, burstLength: 20 }))?.measures.overflowProbability // 0.541406…
 */
export function poissonAnswer(
  model: Model,
  { onProgress, signal }: WorkOptions = {},
): PoissonAnswer | undefined {
  if (!featuresOf(model).includes("bursts")) return undefined;
  const measured = measure(withoutBursts(model), { onProgress, signal });
  return { measures: measured.values(), logMeasures: measured.logs() };
}
