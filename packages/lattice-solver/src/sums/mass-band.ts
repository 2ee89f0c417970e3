import {
  checkCount,
  checkLoad,
  checkModel,
  featureSupport,
  limits,
  type Model,
  type ModelInput,
  requireSupport,
  type WorkOptions,
} from "@firstfit/model";
import { type Scaled, scaled, scaledProduct } from "@firstfit/numerics";
import { BandedRow, HEADROOM } from "../rows/banded-row";
import { leadIn } from "../rows/lead-in";
import { sweptModel } from "../rows/sharing";
import { sweep } from "../rows/sweep";
import { depthForLaws } from "./depth";

/**
 * The part of a row that carries its mass: π(k,r) = values[k − low] × scale, for k ≥ low.
 * @internal
 */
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
 * @internal
 */
export function bandedRow(
  input: ModelInput,
  r: number,
  options: WorkOptions & { readonly extraDepth?: number } = {},
): MassBand {
  const model = checkWideModel(input);
  checkCount(r, "r", Infinity, 1);
  let band: MassBand = { low: model.m, values: new Float64Array(1), scale: scaled(0) };
  if (model.rho === 0) return band;
  const row = new BandedRow(model, depthForLaws(model, options.extraDepth));
  sweep(model, row, { ...options, bottom: r, top: r, leadIn: leadIn(model, r) }, (_, weight) => {
    band = massBand(model, row, weight);
  });
  return band;
}

/** A model that the lattice supports, with no limit on m. */
export function checkWideModel(input: ModelInput): Model {
  const m = checkCount(input.m, "m");
  const model = m > limits.maxM ? { ...checkLoad(input), m } : checkModel(input);
  requireSupport("lattice", featureSupport(model, ["curve"]));
  return sweptModel(model);
}

/** The cells of a working row, whose weight a sweep has given. */
export function massBand({ m }: Model, row: BandedRow, weight: Scaled): MassBand {
  const values = new Float64Array(row.width);
  row.writeTo(values, row.width - 1, 2 ** -HEADROOM);
  const scale = scaledProduct(weight, scaled(1, row.exponent + HEADROOM));
  return { low: m + 1 - row.width, values, scale };
}
