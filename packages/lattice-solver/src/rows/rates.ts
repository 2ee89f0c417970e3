import { type Load, rhoRemainder } from "@firstfit/model";
import { exactProduct } from "@firstfit/numerics";

/**
 * The arrival rate and the rate of one processor, as doubles whose ratio is ρ.
 *
 * A sweep multiplies by ρ at every cell, so a ρ that was rounded, from ε or from rates, errs the
 * same way thousands of times. π depends only on the ratio of the two rates. So the sweep works in
 * a unit of time, very near 1/μ, in which both are doubles to far better than rounding.
 */
export interface Rates {
  readonly arrival: number;
  readonly service: number;
  /** The relative difference that is left between arrival/service and the true ρ. */
  readonly mismatch: number;
}

/** Service rates are tried in these steps down from 1. They are short, so c times one is exact. */
const STEP = 2 ** -24;
/** Enough steps to pass through every rounding of ρ, even at the least ε. */
const MOST_STEPS = 4096;
const SMALL_MISMATCH = Number.EPSILON / 1024;
/** Closer to 1 than this, even an exact ρ rounds each division by it the same way as the last. */
const NEAR_ONE = 1e-7;

const known = new WeakMap<Load, Rates>();

/** The rates for a sweep under a load with ρ > 0. */
export function sweepRates(load: Load): Rates {
  const rates = known.get(load) ?? search(load.rho, rhoRemainder(load), load.speeds?.at(-1) ?? 1);
  known.set(load, rates);
  return rates;
}

/** @param capacity One that is not whole may be rounded in that unit of time, which adds to the mismatch. */
function search(rho: number, remainder: number, capacity: number): Rates {
  let best: Rates = { arrival: rho, service: 1, mismatch: Infinity };
  const first = Math.abs(rho - 1) < NEAR_ONE ? 2 : 0;
  for (let step = first; step <= MOST_STEPS && best.mismatch > SMALL_MISMATCH; step++) {
    const service = 1 - step * STEP;
    const [product, productRest] = exactProduct(rho, service);
    const rest = productRest + remainder * service;
    const arrival = product + rest;
    const capacityRest = capacity === 1 ? 0 : exactProduct(capacity, service)[1];
    const mismatch =
      Math.abs(product - arrival + rest) / arrival + Math.abs(capacityRest) / capacity;
    if (mismatch < best.mismatch) best = { arrival, service, mismatch };
  }
  return best;
}
