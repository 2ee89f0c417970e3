import { type Model, SMALLEST_NORMAL } from "@firstfit/model";
import { sweepRates } from "../rows/rates";
import { sharingOf } from "../rows/sharing";
import { rowsPerScale } from "../rows/sweep";

/** Units of rounding for the rows between two line sums, the line sum itself and the scaling. */
const FIXED_UNITS = 200;
/** Units for each unit of |log P(N = n)|, when several processors make that a Poisson term. */
const POISSON_UNITS = 3;

/**
 * The allowance for rounding in a value whose logarithm is `log`. Nothing in a sweep subtracts,
 * so errors only add up: over the √m rows that feed a row, and from the mode of N down to it.
 */
export function rounding(model: Model, log: number): number {
  const { m } = model;
  const { curve, usualItems } = sharingOf(model);
  const size = Number.isFinite(log) ? Math.abs(log) : 0;
  const poisson = curve.levelFrom === 1 ? 0 : POISSON_UNITS * size + 40 * Math.sqrt(usualItems);
  // Where a value underflows it is known by its logarithm, which is itself a rounded double.
  const logarithm = log < Math.log(SMALLEST_NORMAL) ? size : 0;
  const drift = sweepRates(model).mismatch * (m + rowsPerScale(m));
  return drift + Number.EPSILON * (FIXED_UNITS + 10 * Math.sqrt(m) + poisson + logarithm);
}

/** The same for π(k,r), which above row 0 is reached from k = m in one step for each hole. */
export function cellRounding(model: Model, k: number, r: number, log: number): number {
  return rounding(model, log) + (r > 0 ? Number.EPSILON * (model.m - k) : 0);
}
