// Near capacity ε is a small difference, and the rounding of ρ = λ/μ would swamp it. Every double
// is a fraction, so the load is worked out in fractions and rounded once, at the end.

import type { Load } from "./load";

type Fraction = readonly [top: bigint, bottom: bigint];

/** A quotient is found to this many bits before it is rounded to a double's 53. */
const QUOTIENT_BITS = 96;

function fraction(x: number): Fraction {
  let [whole, doublings] = [x, 0];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return [BigInt(whole), 1n << BigInt(doublings)];
}

const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
const over = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d, b * c];
const minus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d - c * b, b * d];

function rounded([top, bottom]: Fraction): number {
  const shift = QUOTIENT_BITS + 4 * (bottom.toString(16).length - top.toString(16).length);
  return (
    (Number((top << BigInt(shift)) / bottom) / 2 ** QUOTIENT_BITS) * 2 ** (QUOTIENT_BITS - shift)
  );
}

/** Rates come first, and then the field that `exact` names. */
function exactRho(load: Load): Fraction {
  const { arrivalRate, serviceRate, meanService } = load;
  if (arrivalRate !== undefined) {
    if (meanService !== undefined) return times(fraction(arrivalRate), fraction(meanService));
    if (serviceRate !== undefined) return over(fraction(arrivalRate), fraction(serviceRate));
  }
  if (load.exact === "rho") return fraction(load.rho);
  return times(fraction(load.processors), minus(fraction(1), fraction(load.epsilon)));
}

/** ε = 1 − ρ/c for finitely many processors, with one rounding. */
export function exactEpsilon(load: Load): number {
  return rounded(minus(fraction(1), over(exactRho(load), fraction(load.processors))));
}

/** The true ρ less the double `rho`. */
export function exactRemainder(load: Load): number {
  return rounded(minus(exactRho(load), fraction(load.rho)));
}
