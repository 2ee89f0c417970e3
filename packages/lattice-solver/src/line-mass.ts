import { type Load, SMALLEST_NORMAL, totalLaw } from "@firstfit/model";
import {
  exactQuotient,
  exactSum,
  type Scaled,
  scaled,
  scaledExp,
  scaledPower,
  scaledProduct,
} from "@firstfit/numerics";

/**
 * P(N = n), the mass on the line k + r = n, which gives a sweep its scale. Beyond the number of
 * processors n need not be whole.
 */
export function lineMass(load: Load): (n: number) => Scaled {
  const law = totalLaw(load);
  const { rho, epsilon, processors, exact } = load;
  const geometricFrom = processors === 1 ? 0 : processors;
  const ratio = exact === "rho" ? exactQuotient(rho, processors) : exactSum(1, -epsilon);
  const fromLaw = (n: number) => {
    const probability = law.probability(n);
    return probability >= SMALLEST_NORMAL ? scaled(probability) : scaledExp(law.logProbability(n));
  };
  return (n) =>
    n <= geometricFrom
      ? fromLaw(n)
      : scaledProduct(fromLaw(geometricFrom), scaledPower(ratio, n - geometricFrom));
}
