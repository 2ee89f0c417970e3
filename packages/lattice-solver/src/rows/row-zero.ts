import { type Model, speedCurve, totalLaw } from "@firstfit/model";
import { type Scaled, scaled, scaledProduct, scaledQuotient, scaledSum } from "@firstfit/numerics";
import { lineMass } from "./line-mass";
import { ScaledList } from "./scaled-list";

/** Line masses follow from their ratios for this many steps, and are then computed afresh. */
const RATIO_STEPS = 32;
/** Under this log P(N = m), above the mode, no cell that a band drops can matter to row 0. */
const RARELY_FULL = -60;

/**
 * Row 0 from row 1, both by k. With F(j) the flow from row 1 into the cells up to j, and
 * f(j) = F(j) / (ρ P(N = j)), the cuts of row 0 give π(k,0) = P(N = k) Σ_{j ≥ k} f(j). This is
 * Sohn–Knessl (5.13) summed from the other end, where it has no subtraction. On one processor
 * row 1 may be given up to a factor.
 */
export function rowZero(model: Model, rowOne: (k: number) => Scaled): (k: number) => Scaled {
  const { m } = model;
  const rho = scaled(model.rho);
  const { at, each } = speedCurve(model);
  const massOf = lineMass(model);
  const masses = new ScaledList(m + 1);
  const sums = new ScaledList(m + 1);
  let flow = scaled(0);
  let mass = flow;
  for (let k = 0; k <= m; k++) {
    mass =
      k % RATIO_STEPS === 0 ? massOf(k) : scaledQuotient(scaledProduct(mass, rho), scaled(at(k)));
    flow = scaledSum(flow, scaledProduct(rowOne(k), scaled(each(k + 1))));
    masses.set(k, mass);
    sums.set(k, scaledQuotient(flow, mass));
  }
  for (let k = m - 1; k >= 0; k--) sums.set(k, scaledSum(sums.at(k), sums.at(k + 1)));

  // The f(j) sum to 1. Where none was dropped, dividing by their sum removes the scale's rounding.
  const law = totalLaw(model);
  const complete = law.mode === 0 || (m > law.mode && law.logProbability(m) < RARELY_FULL);
  const total = complete ? sums.at(0) : rho;
  return (k) =>
    k === 0 ? masses.at(0) : scaledProduct(masses.at(k), scaledQuotient(sums.at(k), total));
}
