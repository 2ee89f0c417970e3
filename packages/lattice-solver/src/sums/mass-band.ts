import {
  checkCount,
  checkLoad,
  featureSupport,
  type Model,
  type ModelInput,
  requireSupport,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { type Scaled, scaled, scaledProduct } from "@firstfit/numerics";
import { BandedRow, FULL_DEPTH, HEADROOM } from "../rows/banded-row";
import { leadIn } from "../rows/lead-in";
import { sweep } from "../rows/sweep";

/** Cells this many bits under x(m,r) add nothing to a sum over one row. */
const SUM_DEPTH = 70;

/**
 * A working row just deep enough for sums. What it drops adds up over 1/ε rows, and must stay small
 * beside the rarest state under the mode of N.
 */
export function rowForSums(model: Model, extraDepth = 0): BandedRow {
  const law = totalLaw(model);
  const rarest = law.logProbability(law.mode) - law.logProbability(0) - Math.log(model.epsilon);
  return new BandedRow(model, Math.min(FULL_DEPTH, SUM_DEPTH + (rarest + extraDepth) / Math.LN2));
}

/** The part of a row that carries its mass: π(k,r) = values[k − low] × scale, for k ≥ low. */
export interface MassBand {
  readonly low: number;
  readonly values: Float64Array;
  readonly scale: Scaled;
}

/**
 * The cells of row r ≥ 1 that matter in a sum over the row. Time and memory follow the band and not
 * m, so m may be far past the usual limit.
 * `extraDepth` keeps cells that are smaller still, by that much in the natural logarithm.
 * @example bandedRow(createModel({ m: 10_000, rho: 0.9999 }), 1).low
 * @throws {BadInputError} unless r is a whole number, 1 or more.
 */
export function bandedRow(
  input: ModelInput,
  r: number,
  options: WorkOptions & { readonly extraDepth?: number } = {},
): MassBand {
  const model = { ...checkLoad(input), m: checkCount(input.m, "m") };
  requireSupport("lattice", featureSupport(input));
  checkCount(r, "r", Infinity, 1);
  let scale = scaled(0);
  if (model.rho === 0) return { low: model.m, values: new Float64Array(1), scale };
  const row = rowForSums(model, options.extraDepth);
  sweep(model, row, { ...options, bottom: r, top: r, leadIn: leadIn(model, r) }, (_, weight) => {
    scale = scaledProduct(weight, scaled(1, row.exponent + HEADROOM));
  });
  const unit = 2 ** -HEADROOM;
  const values = row.x.slice(0, row.width).map((x) => x * unit);
  return { low: model.m + 1 - row.width, values: values.reverse(), scale };
}
