import type { Load } from "./load";
import type { Model } from "./model";

/** A move of the chain to state (k, r). The rate is in units of μ. */
export interface Transition {
  readonly k: number;
  readonly r: number;
  readonly rate: number;
}

/** The rate at which each one of n ≥ 1 items is served, in units of μ: min(n, c)/n. */
export function serviceShare({ processors }: Pick<Load, "processors">, n: number): number {
  return n <= processors ? 1 : processors / n;
}

/**
 * Every move out of state (k, r): an arrival, and a departure from either kind of slot.
 * @example transitions(createModel({ m: 1, rho: 0.5 }), 1, 0)
 * // [{ k: 1, r: 1, rate: 0.5 }, { k: 0, r: 0, rate: 1 }]
 */
export function transitions(model: Model, k: number, r: number): Transition[] {
  const rate = model.rho;
  const moves = [k < model.m ? { k: k + 1, r, rate } : { k, r: r + 1, rate }];
  const share = serviceShare(model, k + r);
  if (k > 0) moves.push({ k: k - 1, r, rate: k * share });
  if (r > 0) moves.push({ k, r: r - 1, rate: r * share });
  return moves;
}
