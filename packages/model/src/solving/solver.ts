import type { Model } from "../queue/model";
import type { WorkOptions } from "./progress";
import type { Solution } from "./solution";
import type { Support } from "./support";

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
