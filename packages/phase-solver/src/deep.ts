// Which values are so far outside the band that their logarithms need whole rows.

import { holesToFall, type Model } from "@firstfit/model";
import { type Scaled, scaledLog } from "@firstfit/numerics";
import { DEPTH_MARGIN, FULL_DEPTH } from "./rows/band";

/** The bits that a value may lie under the mass above it, and be clear of what the band drops. */
const CLEAR_DEPTH = FULL_DEPTH - DEPTH_MARGIN;
/** A forecast of that depth is rough, and is trusted up to this share of it. */
const TRUSTED = 0.7;

/**
 * Whether a value from banded rows is clear of what they drop. That is small beside the mass of the
 * rows above, which far under the mode of N is much more than that of the value's own row.
 */
export function isClear(value: Scaled, massAbove: Scaled): boolean {
  return scaledLog(value) - scaledLog(massAbove) > -CLEAR_DEPTH * Math.LN2;
}

/**
 * Whether a cell might not be clear, as far as can be told before a sweep. Taking whole rows for it
 * from the start saves the banded sweep.
 */
export function mayBeDeep(model: Model, k: number, r: number): boolean {
  return model.m - k > holesToFall(model, model.m, r, TRUSTED * CLEAR_DEPTH * Math.LN2, "low");
}
