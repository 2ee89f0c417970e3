import { UnsupportedError } from "../errors";
import { featuresOf } from "../phases/phases";
import { checkModel, type ModelInput } from "./model";
import { type ServerInput, speedCurve } from "./speed-curve";

/** A move of the chain to state (k, r). The rate is in units of μ. */
export interface Transition {
  readonly k: number;
  readonly r: number;
  readonly rate: number;
}

/**
 * The speed at which each of n ≥ 1 items is served, in units of μ: s(n)/n. In a loop, keep the
 * {@link speedCurve} and call its `each`.
 * @example itemSpeed({ processors: 2 }, 8) // 0.25
 */
export function itemSpeed(server: ServerInput, n: number): number {
  return speedCurve(server).each(n);
}

/** @deprecated The earlier name of {@link itemSpeed}. @internal */
export const serviceShare = itemSpeed;

/**
 * Every move out of state (k, r): an arrival, and a departure from either kind of slot.
 * @example transitions(createModel({ m: 1, rho: 0.5 }), 1, 0)
 * // [{ k: 1, r: 1, rate: 0.5 }, { k: 0, r: 0, rate: 1 }]
 */
export function transitions(input: ModelInput, k: number, r: number): Transition[] {
  const model = checkModel(input);
  if (featuresOf(model).includes("bursts")) {
    const reason = "with bursts, the moves out of (k, r) depend on the phase too";
    throw new UnsupportedError(
      `There are no such transitions: ${reason}. See \`arrivalPhases\`.`,
      undefined,
      reason,
    );
  }
  const rate = model.rho;
  const isFull = k === model.m && r === model.secondarySlots;
  const moves = isFull ? [] : [k < model.m ? { k: k + 1, r, rate } : { k, r: r + 1, rate }];
  const speed = itemSpeed(model, k + r);
  if (k > 0) moves.push({ k: k - 1, r, rate: k * speed });
  if (r > 0) moves.push({ k, r: r - 1, rate: r * speed });
  return moves;
}
