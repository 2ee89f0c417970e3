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
  const [below, above] = [[] as number[], [1]];
  for (let n = mode, weight = n / mean; n > 0 && weight >= least; weight *= --n / mean)
    below.push(weight);
  for (let n = mode + 1, weight = mean / n; weight >= least; weight *= mean / ++n)
    above.push(weight);
  const relative = below.reverse().concat(above);
  const total = relative.reduce((a, b) => a + b);
  // Each tail falls faster than the whole law is wide.
  const omitted = mean === 0 ? 0 : 4 * least;
  return { first: mode - below.length, weights: relative.map((weight) => weight / total), omitted };
}
