// A step that outlasts its own relaxation ends on a plateau, where nothing is left to compute.

import { createModel, FirstfitError, type Model } from "@firstfit/model";
import type { Mass } from "./mass";
import { startingMass, steadyState } from "./start";

/** The long run of a model's slots under another load, or nothing if it has none that can be held. */
export function plateauOf(model: Model, rho: number, least: number): Mass | undefined {
  const { m, processors, secondarySlots } = model;
  try {
    const loaded = rho === model.rho ? model : createModel({ m, rho, processors, secondarySlots });
    return startingMass(loaded, steadyState(loaded, {}), least);
  } catch (error) {
    if (error instanceof FirstfitError) return undefined;
    throw error;
  }
}

export function totalOf({ rows }: Mass): number {
  return rows.reduce((sum, { cells }) => sum + cells.reduce((a, b) => a + b), 0);
}

/**
 * The mass by which a law differs from a multiple of another, beyond a relative error in each cell:
 *
 *     Σ max(0, |π(k,r) − f σ(k,r)| − δ f σ(k,r)).
 *
 * If σ is stationary, neither δ nor that sum can grow as time goes on, since the chain has no negative rates.
 */
export function excessOver(mass: Mass, other: Mass, factor: number, relative: number): number {
  let excess = 0;
  for (let r = Math.min(mass.first, other.first); r <= Math.max(mass.last, other.last); r++) {
    for (let k = 0; k <= mass.m; k++) {
      const expected = factor * other.cell(k, r);
      excess += Math.max(0, Math.abs(mass.cell(k, r) - expected) - relative * expected);
    }
  }
  return excess;
}
