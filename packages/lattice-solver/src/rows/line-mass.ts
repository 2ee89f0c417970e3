import { type Load, rhoRemainder, totalLaw } from "@firstfit/model";
import {
  exactQuotient,
  exactSum,
  type Scaled,
  scaled,
  scaledExp,
  scaledPower,
  scaledProduct,
  scaledQuotient,
} from "@firstfit/numerics";

/** A line this far from the mode scales no cell that fits a double. */
const MOST_STEPS = 50_000;

/**
 * P(N = n), the mass on the line k + r = n, which gives a sweep its scale. Beyond the number of
 * processors n need not be whole.
 */
export function lineMass(load: Load): (n: number) => Scaled {
  const law = totalLaw(load);
  const { rho, processors } = load;
  const geometricFrom = processors === 1 ? 0 : processors;
  const remainder = rhoRemainder(load);
  const [quotient, quotientRest] = exactQuotient(rho, processors);
  const ratio = exactSum(quotient, quotientRest + remainder / processors);
  const peak = scaled(law.probability(law.mode));
  const above = [peak];
  const below = [peak];

  /** By ratios from the mode, since a logarithm of size L would cost L units of rounding. */
  function poissonMass(n: number): Scaled {
    const steps = Math.abs(n - law.mode);
    if (steps > MOST_STEPS) return scaledExp(law.logProbability(n));
    const known = n > law.mode ? above : below;
    for (let j = known.length; j <= steps; j++) {
      known[j] =
        n > law.mode
          ? scaledQuotient(scaledProduct(known[j - 1], scaled(rho)), scaled(law.mode + j))
          : scaledProduct(known[j - 1], scaled((law.mode + 1 - j) / rho));
    }
    // Each ratio used the rounded ρ.
    return scaledProduct(known[steps], scaled(1 + ((n - law.mode) * remainder) / rho));
  }

  return (n) =>
    n <= geometricFrom
      ? poissonMass(n)
      : scaledProduct(poissonMass(geometricFrom), scaledPower(ratio, n - geometricFrom));
}
