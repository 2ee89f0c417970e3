import { UnsupportedError } from "./errors";
import type { Model } from "./model";
import type { WorkOptions } from "./progress";
import type { Solution } from "./solution";

/** Whether a method applies, and why not. A reason is a clause with no capital and no full stop. */
export type Support = { readonly ok: true } | { readonly ok: false; readonly reason: string };

/** The options that every solver takes. */
export interface SolveOptions extends WorkOptions {
  /**
   * The largest relative error that the caller accepts. A value whose estimated error is larger
   * throws a {@link NotConvergedError}. With none, each solver does the best that it can.
   */
  readonly tolerance?: number;
}

/** A method of solution. Every solver package implements this one interface. */
export interface Solver<Problem = Model, Answer = Solution, Options = SolveOptions> {
  readonly name: string;
  readonly kind: "exact" | "asymptotic" | "statistical";
  /** One line for listings: the method and its range. */
  readonly description?: string;
  /** The options that it reads beyond {@link SolveOptions}, such as `terms`. */
  readonly optionNames?: readonly string[];
  supports(problem: Problem): Support;
  solve(problem: Problem, options?: Options): Answer;
}

/**
 * Turns a refusal into an error.
 * @example requireSupport(solver.name, solver.supports(model))
 * @throws {UnsupportedError} unless `support.ok`.
 */
export function requireSupport(solverName: string, support: Support): void {
  if (support.ok) return;
  throw new UnsupportedError(
    `The ${solverName} solver cannot do this: ${support.reason}.`,
    "solver",
  );
}
