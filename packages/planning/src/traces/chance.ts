import { type Model, partOfWork, type WorkOptions } from "@firstfit/model";
import { replayTrace, type Trace, uniformSource } from "@firstfit/simulation";

/** Overflow within this factor of the prediction is near enough, however long the trace. */
const NEAR_ENOUGH = 1.15;
/** By Markov's inequality, a share this many times its mean has a chance under the reciprocal. */
const NEVER_BY_CHANCE = 1000;
/** In standard deviations. The spread is itself an estimate, and two values of m are tried. */
const ALLOWANCE = 3.5;
/** About this many items are simulated in all, in no fewer and no more runs than these. */
const SIMULATED_ITEMS = 5e5;
const RUNS = { fewest: 20, most: 100 };

/** The observed and the predicted overflow at one m. */
export interface Comparison {
  readonly m: number;
  readonly observed: number;
  /** The natural logarithm, since the model may put it far under the least double. */
  readonly logPredicted: number;
}

/**
 * The first comparison whose gap chance does not explain. Chance is measured on simulated traces of
 * the model, each with the same fitted load. Shares are compared by their square roots, whose spread
 * depends less on their size.
 */
export function beyondChance(
  comparisons: readonly Comparison[],
  model: Model,
  items: number,
  work: WorkOptions,
): Comparison | undefined {
  const length = Math.min(items, SIMULATED_ITEMS / RUNS.fewest);
  let simulated: (readonly number[])[] | undefined;
  return comparisons.find(({ m, observed, logPredicted }) => {
    const predicted = Math.exp(logPredicted);
    if (Math.max(observed, predicted) <= NEAR_ENOUGH * Math.min(observed, predicted)) return false;
    if (observed > NEVER_BY_CHANCE * predicted) return true;
    simulated ??= simulateOverflows(model, length, work);
    const roots = simulated.map((overflowByM) => Math.sqrt(overflowByM[m] ?? 0));
    const mean = roots.reduce((a, b) => a + b) / roots.length;
    const variance = roots.reduce((sum, root) => sum + (root - mean) ** 2, 0) / (roots.length - 1);
    // Rare overflow comes in clumps, which few runs may show. The floor allows for one.
    const spread = Math.sqrt(Math.max(variance * length, 1) / items);
    // A trace starts empty, so a short one falls below the steady state.
    const [low, high] = [
      Math.min(mean, Math.sqrt(predicted)),
      Math.max(mean, Math.sqrt(predicted)),
    ];
    return Math.max(low - Math.sqrt(observed), Math.sqrt(observed) - high) > ALLOWANCE * spread;
  });
}

function simulateOverflows(
  { rho, processors }: Model,
  length: number,
  work: WorkOptions,
): (readonly number[])[] {
  const runs = Math.min(RUNS.most, Math.floor(SIMULATED_ITEMS / length));
  return Array.from({ length: runs }, (_, run) => {
    const options = { m: 0, processors, ...partOfWork(work, run / runs, (run + 1) / runs) };
    return replayTrace(poissonTrace(length, rho, run), options).overflowByM;
  });
}

/** Poisson arrivals and exponential work, scaled to one arrival a second and a mean work of exactly ρ. */
function poissonTrace(length: number, rho: number, seed: number): Trace {
  const uniform = uniformSource(seed);
  const [arrivals, sizes] = [new Float64Array(length), new Float64Array(length)];
  let total = 0;
  for (let i = 0; i < length; i++) {
    if (i > 0) arrivals[i] = arrivals[i - 1] - Math.log(uniform());
    sizes[i] = -Math.log(uniform());
    total += sizes[i];
  }
  const span = arrivals[length - 1];
  for (let i = 0; i < length; i++) {
    arrivals[i] *= (length - 1) / span;
    sizes[i] *= (rho * length) / total;
  }
  return { arrivals, sizes, held: false };
}
