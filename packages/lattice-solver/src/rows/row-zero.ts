import { itemSpeed, type Model, totalLaw } from "@firstfit/model";
import { type Scaled, scaled, scaledProduct, scaledQuotient, scaledSum } from "@firstfit/numerics";
import { lineMass } from "./line-mass";

/** Line masses follow from their ratios for this many steps, and are then computed afresh. */
const RATIO_STEPS = 32;
/** Under this log P(N = m), above the mode, no cell that a band drops can matter to row 0. */
const RARELY_FULL = -60;

/**
 * Row 0 from row 1, indexed by k. With F(j) the flow from row 1 into the cells up to j, and
 * f(j) = F(j) / (ρ P(N = j)), the cuts of row 0 give π(k,0) = P(N = k) Σ_{j ≥ k} f(j). This is
 * Sohn–Knessl (5.13) summed from the other end, where it has no subtraction. On one processor
 * row 1 may be given up to a factor.
 */
export function rowZero(model: Model, rowOne: (k: number) => Scaled): Scaled[] {
  const { m } = model;
  const rho = scaled(model.rho);
  const massOf = lineMass(model);
  const masses: Scaled[] = [];
  const sums: Scaled[] = [];
  let flow = scaled(0);
  for (let k = 0; k <= m; k++) {
    masses[k] =
      k % RATIO_STEPS === 0
        ? massOf(k)
        : scaledQuotient(scaledProduct(masses[k - 1], rho), scaled(Math.min(k, model.processors)));
    flow = scaledSum(flow, scaledProduct(rowOne(k), scaled(itemSpeed(model, k + 1))));
    sums[k] = scaledQuotient(flow, masses[k]);
  }
  for (let k = m - 1; k >= 0; k--) sums[k] = scaledSum(sums[k], sums[k + 1]);

  // The f(j) sum to 1. Where none was dropped, dividing by their sum removes the scale's rounding.
  const law = totalLaw(model);
  const complete = law.mode === 0 || (m > law.mode && law.logProbability(m) < RARELY_FULL);
  const total = complete ? sums[0] : rho;
  return masses.map((mass, k) =>
    k === 0 ? mass : scaledProduct(mass, scaledQuotient(sums[k], total)),
  );
}
