import { checkCount } from "../checks";
import { limits } from "../limits";
import { checkFields, checkLoad, createLoad, isSealed, seal } from "./create-load";
import type { Load, LoadInput } from "./load";

/** What {@link createModel} takes: m, and the load in one of its forms. */
export interface ModelInput extends LoadInput {
  /** The number of primary slots. */
  readonly m: number;
}

/** A checked, stable model. It is plain data, and can be sent to a worker. */
export interface Model extends Load {
  readonly m: number;
}

/**
 * Checks the inputs and returns the model.
 * @example
 * createModel({ m: 3, rho: 0.9 });
 * createModel({ m: 10, epsilon: 1e-12 });
 * createModel({ m: 40, arrivalRate: 120, meanService: 0.25, processors: 32 });
 * @throws {BadInputError} if an input is missing, malformed or in conflict, or the queue is unstable.
 * @throws {LimitError} if an input is past a limit.
 */
export function createModel(input: ModelInput): Model {
  checkFields(input);
  const m = checkCount(input.m, "m", limits.maxM);
  return seal({ m, ...createLoad(input) });
}

/**
 * The checked form of whatever a caller passed as a model: a plain input, a model, or a copy of
 * one. Every function that takes a model starts with this, and it is free for one already checked.
 * @example checkModel({ m: 3, rho: 0.75 }).epsilon // 0.25
 * @throws {BadInputError | LimitError} as {@link createModel} does, and for fields that disagree.
 */
export function checkModel(input: ModelInput): Model {
  if (isSealed(input) && "m" in input) return input;
  const load = checkLoad(input);
  return seal({ m: checkCount(input.m, "m", limits.maxM), ...load });
}

/**
 * The model with m primary slots under a load, or under the load of another model.
 * @example withSlots(createLoad({ epsilon: 1e-6 }), 20)
 * @throws {BadInputError | LimitError} if m is not a whole number within the limit.
 */
export function withSlots(load: LoadInput, m: number): Model {
  return seal({ ...checkLoad(load), m: checkCount(m, "m", limits.maxM) });
}
