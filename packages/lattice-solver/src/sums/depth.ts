import { type Model, totalLaw } from "@firstfit/model";
import { FULL_DEPTH } from "../rows/banded-row";

/** Cells this many bits under x(m,r) add nothing to a sum over one row. */
const SUM_DEPTH = 70;

/**
 * The depth of band, in bits, for sums over rows. What a band drops adds up over 1/ε rows.
 * @param extra Keeps cells that are smaller still, by this much in the natural logarithm.
 */
export function depthForSums({ epsilon }: Model, extra = 0): number {
  return Math.min(FULL_DEPTH, SUM_DEPTH + (extra - Math.log(epsilon)) / Math.LN2);
}

/** The same for the lower tails of laws: what is dropped must be small beside the empty state too. */
export function depthForLaws(model: Model, extra = 0): number {
  const law = totalLaw(model);
  return depthForSums(model, extra + law.logProbability(law.mode) - law.logProbability(0));
}
