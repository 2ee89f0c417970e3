/** From here on, five terms of Stirling's series are exact to rounding. */
const STIRLING_FROM = 19;

/**
 * The logarithm of the Poisson probability of n at mean ρ > 0. It uses the saddle-point form of
 * Loader (2000), because n log ρ − ρ − log n! cancels when both are large.
 */
export function logPoisson(n: number, rho: number): number {
  if (n >= STIRLING_FROM) {
    return -deviance(n, rho) - stirlingRemainder(n) - 0.5 * Math.log(2 * Math.PI * n);
  }
  let factorial = 1;
  for (let i = 2; i <= n; i++) factorial *= i;
  return n * Math.log(rho) - rho - Math.log(factorial);
}

function stirlingRemainder(n: number): number {
  const x = 1 / (n * n);
  return (1 / 12 - x * (1 / 360 - x * (1 / 1260 - x * (1 / 1680 - x / 1188)))) / n;
}

/** n log(n/ρ) + ρ − n, by a series wherever those terms would cancel. */
function deviance(n: number, rho: number): number {
  const v = (n - rho) / (n + rho);
  if (Math.abs(v) > 0.75) {
    const logRatio = rho < 1 ? Math.log(n) - Math.log(rho) : Math.log(n / rho);
    return n * logRatio + (rho - n);
  }
  let series = 0;
  for (let j = 3, power = v ** 3; series + power / j !== series; j += 2, power *= v * v) {
    series += power / j;
  }
  return (n - rho) * v + 2 * n * series;
}
