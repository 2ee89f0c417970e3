/**
 * Weights w of Gregory's formula: for a smooth, decaying f, the sum f(a) + f(a+1) + … is the
 * integral of f from a to ∞ plus Σ w[j] f(a+j). The error is of the size of Δ^count f(a).
 * @example gregoryWeights(2) // [7/12, −1/12]
 * @internal
 */
export function gregoryWeights(count: number): number[] {
  // g holds the Taylor coefficients of z / log(1 + z), and g[n + 1] multiplies Δⁿf(a).
  const g = [1];
  const weights = new Array<number>(count).fill(0);
  for (let n = 0; n < count; n++) {
    g.push(g.reduce((sum, term, i) => sum + ((-1) ** (n - i) * term) / (n + 2 - i), 0));
    for (let j = 0, binomial = 1; j <= n; binomial *= (n - j) / (j + 1), j++) {
      weights[j] += g[n + 1] * (-1) ** (n - j) * binomial;
    }
  }
  return weights;
}
