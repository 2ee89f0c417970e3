/** The Poisson probabilities of `first`, `first` + 1, and so on, and a bound on the mass of all the others. */
export interface PoissonWeights {
  readonly first: number;
  readonly weights: readonly number[];
  readonly omitted: number;
}

/**
 * The weights that are at least `least` times the greatest. They are taken outward from the mode and
 * then scaled, as Fox and Glynn (1988) do, since e^(−mean) itself would underflow.
 */
export function poissonWeights(mean: number, least: number): PoissonWeights {
  const mode = Math.floor(mean);
  const weights: number[] = [];
  for (let n = mode, weight = n / mean; n > 0 && weight >= least; weight *= --n / mean)
    weights.push(weight);
  const first = mode - weights.length;
  weights.reverse().push(1);
  for (let n = mode + 1, weight = mean / n; weight >= least; weight *= mean / ++n)
    weights.push(weight);
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  for (let i = 0; i < weights.length; i++) weights[i] /= total;
  // Each tail falls faster than the whole law is wide.
  return { first, weights, omitted: mean === 0 ? 0 : 4 * least };
}
