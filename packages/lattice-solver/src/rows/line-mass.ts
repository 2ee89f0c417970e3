import { type Load, rhoRemainder, speedCurve, totalLaw } from "@firstfit/model";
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
/** One mass in this many is kept, and the others are reached from it. */
const STEPS_APART = 16;

const known = new WeakMap<Load, (n: number) => Scaled>();

/**
 * P(N = n), the mass on the line k + r = n, which gives a sweep its scale. Where the speed has
 * levelled off, n need not be whole.
 */
export function lineMass(load: Load): (n: number) => Scaled {
  const massOf = known.get(load) ?? createLineMass(load);
  known.set(load, massOf);
  return massOf;
}

function createLineMass(load: Load): (n: number) => Scaled {
  const law = totalLaw(load);
  const { rho, processors } = load;
  const { at, levelFrom } = speedCurve(load);
  const geometricFrom = levelFrom === 1 ? 0 : levelFrom;
  const remainder = rhoRemainder(load);
  const [quotient, quotientRest] = exactQuotient(rho, processors);
  const ratio = exactSum(quotient, quotientRest + remainder / processors);
  const peak = scaled(law.probability(law.mode));
  const above = ratiosFrom(peak, (mass, j) =>
    scaledQuotient(scaledProduct(mass, scaled(rho)), scaled(at(law.mode + j))),
  );
  const below = ratiosFrom(peak, (mass, j) =>
    scaledProduct(mass, scaled(at(law.mode + 1 - j) / rho)),
  );

  /** By ratios from the mode, since a logarithm of size L would cost L units of rounding. */
  function fromMode(n: number): Scaled {
    const steps = Math.abs(n - law.mode);
    if (steps > MOST_STEPS) return scaledExp(law.logProbability(n));
    const mass = (n > law.mode ? above : below)(steps);
    // Each ratio used the rounded ρ.
    return scaledProduct(mass, scaled(1 + ((n - law.mode) * remainder) / rho));
  }

  return (n) =>
    n <= geometricFrom
      ? fromMode(n)
      : scaledProduct(fromMode(geometricFrom), scaledPower(ratio, n - geometricFrom));
}

/** The sequence that starts at `first`, and whose term j is `next` of the one before. */
function ratiosFrom(first: Scaled, next: (term: Scaled, j: number) => Scaled) {
  const kept = [first];
  return (steps: number): Scaled => {
    const from = Math.min(kept.length - 1, Math.floor(steps / STEPS_APART));
    let term = kept[from];
    for (let j = from * STEPS_APART + 1; j <= steps; j++) {
      term = next(term, j);
      if (j % STEPS_APART === 0) kept.push(term);
    }
    return term;
  };
}
