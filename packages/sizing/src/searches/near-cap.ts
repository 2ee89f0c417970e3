import { checkModel, itemsToFall, type Model } from "@firstfit/model";

/** Rows past where the tail of N has fallen this far, in its logarithm, count for nothing. */
const NEGLIGIBLE_FALL = 45;

/**
 * The same model with a lower cap, if the queue hardly ever comes near its own. Only the loss
 * differs. That costs a row for each slot, and most searches do not need it.
 */
export function withNearCap(model: Model): Model {
  const { m, secondarySlots: cap } = model;
  if (cap === undefined) return model;
  const near = 2 * (1 + itemsToFall(model, m + 1, NEGLIGIBLE_FALL));
  return near < cap ? checkModel({ ...model, secondarySlots: near }) : model;
}
