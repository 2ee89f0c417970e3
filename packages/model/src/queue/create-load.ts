import { describeValue } from "../checks";
import { BadInputError } from "../errors";
import { checkExtensions, withRatesOf } from "../phases/extensions";
import { exactRemainder } from "./exact-load";
import type { Load, LoadInput } from "./load";
import { fromOneForm } from "./load-forms";
import { checkCurve, checkSpare } from "./load-limits";
import { checkSpelling } from "./near-miss";
import { fromRestated } from "./restated-load";

/** The frozen loads and models made here, which need no second check. */
const sealed = new WeakSet<object>();

/**
 * Checks the traffic and puts it in one form.
 * @example createLoad({ arrivalRate: 3, meanService: 0.25 }).rho // 0.75
 * @throws {BadInputError} if an input is missing, malformed or in conflict, or the queue is unstable.
 * @throws {LimitError} if the load is past a limit.
 */
export function createLoad(input: LoadInput): Load {
  checkFields(input);
  return build(input, "exact" in input ? fromRestated : fromOneForm);
}

/**
 * The checked form of whatever a caller passed as a load: a plain input, a load, a model, or a copy
 * of one. Unlike {@link createLoad}, it lets any input give the load in several ways that agree.
 * @example checkLoad({ rho: 0.75, epsilon: 0.25 }).processors // 1
 * @throws {BadInputError | LimitError} as `createLoad` does, and for fields that disagree.
 * @internal
 */
export function checkLoad(input: LoadInput): Load {
  if (isSealed(input)) return input;
  checkFields(input);
  return build(input, fromRestated);
}

function build(input: LoadInput, resolve: (input: LoadInput) => Load): Load {
  const extensions = checkExtensions(input);
  const { workload } = extensions;
  const load = { ...resolve(workload ? withRatesOf(workload, input) : input), ...extensions };
  if (load.meanDelay || load.speeds) checkCurve(load);
  return seal(load);
}

/** Freezes a load or a model that has been checked. */
export function seal<Checked extends Load>(load: Checked): Checked {
  sealed.add(load);
  return Object.freeze(load);
}

/** Whether {@link seal} made this very object. */
export function isSealed(input: LoadInput): input is Load {
  return sealed.has(input);
}

/**
 * What rounding took from `rho`, when the load was given as ε or as rates.
 * @example rhoRemainder(createLoad({ rho: 0.9 })) // 0
 * @internal
 */
export function rhoRemainder(input: LoadInput): number {
  const load = checkLoad(input);
  return load.exact === "rho" && load.arrivalRate === undefined ? 0 : exactRemainder(load);
}

/** @throws {BadInputError} unless the input is an object with no misspelt field. */
export function checkFields(input: unknown): void {
  if (typeof input !== "object" || input === null) {
    throw new BadInputError(
      `The input must be an object such as { m: 3, rho: 0.9 }; received ${describeValue(input)}.`,
    );
  }
  checkSpelling(input);
}

/**
 * Checks that a load leaves at least `least` of the capacity spare.
 * @param purpose Follows the word "limit" in the message, such as " for wasted space".
 * @throws {LimitError} otherwise.
 * @internal
 */
export function checkEpsilonLimit(load: LoadInput, least: number, purpose = ""): void {
  checkSpare(checkLoad(load), least, purpose);
}
