import { checkModel, itemsToFall, type Model } from "@firstfit/model";

/** Rows past where the tail of N has fallen this far, in its logarithm, count for nothing. */
const NEGLIGIBLE_FALL = 45;

/**
 * The same model, with a cap that is far past its mass brought nearer. Only the loss can tell the
 * two apart, and that costs a row for each slot, which the trials of a search need not pay.
 */
export function withNearCap(model: Model): Model {
  const { m, secondarySlots: cap } = model;
  if (cap === undefined) return model;
  const near = 2 * (1 + itemsToFall(model, m + 1, NEGLIGIBLE_FALL));
  return near < cap ? checkModel({ ...model, secondarySlots: near }) : model;
}
