import { checkCount } from "../checks";
import { limits } from "../limits";
import { createLoad, type Load, type LoadInput } from "./load";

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
  const m = checkCount(input?.m, "m", limits.maxM);
  return Object.freeze({ m, ...createLoad(input) });
}

/**
 * The model with m primary slots under a load, or under the load of another model.
 * @example withSlots(createLoad({ epsilon: 1e-6 }), 20)
 * @throws {BadInputError | LimitError} if m is not a whole number within the limit.
 */
export function withSlots(load: Load, m: number): Model {
  return Object.freeze({ ...load, m: checkCount(m, "m", limits.maxM) });
}
