import type { Feature } from "../phases/phases";
import { checkModel, type Model, type ModelInput } from "../queue/model";
import type { WorkOptions } from "./progress";
import type { Solution } from "./solution";
import { featureSupport, requireSupport, type Support } from "./support";

/** The options that every solver takes. */
export interface SolveOptions extends WorkOptions {
  /**
   * The largest relative error that the caller accepts. A value whose estimated error is larger
   * throws a {@link NotConvergedError}. With none, each solver does the best that it can.
   */
  readonly tolerance?: number;
  /** A relative error that would do, as in the early steps of a search. A solver may save work by it. */
  readonly goodEnough?: number;
}

/** An option of a solver's own. The command line offers `myOption` as `--my-option`. */
export interface SolverOption {
  readonly name: string;
  /** One line for the help. */
  readonly description?: string;
  /** Without this, a value that reads as a number is passed as one. */
  readonly type?: "number" | "string";
}

/** A method of solution. Every solver package implements this one interface. */
export interface Solver<Problem = Model, Answer = Solution, Options = SolveOptions> {
  readonly name: string;
  readonly kind: "exact" | "asymptotic" | "statistical";
  /** One line for listings: the method and its range. */
  readonly description?: string;
  /** The options that it reads beyond {@link SolveOptions}. */
  readonly options?: readonly SolverOption[];
  /** The same by name alone, such as `terms`. */
  readonly optionNames?: readonly string[];
  /** What it handles beyond the paper's model. It is never given a model with anything else. */
  readonly handles?: readonly Feature[];
  /** Whether it gives the measures and no cell. */
  readonly measuresOnly?: boolean;
  supports(problem: Problem): Support;
  /**
   * About how long the measures of a problem take, in nanoseconds. It must be quick to say. A search
   * charges this to its budget, `limits.maxSearchWork`. Without it, solves are free.
   */
  cost?(problem: Problem): number;
  solve(problem: Problem, options?: Options): Answer;
}

/**
 * A solver that takes plain inputs, from one that needs checked models. See {@link checkModel}.
 * @example defineSolver({ ...latticeSolver, name: "mine" }).supports({ m: 3, rho: 0.9 }).ok // true
 */
export function defineSolver<Answer = Solution, Options = SolveOptions>(
  solver: Solver<Model, Answer, Options>,
): Solver<ModelInput, Answer, Options> {
  return {
    ...solver,
    ...(solver.options && { optionNames: solver.options.map(({ name }) => name) }),
    supports: (model) => supportOf(solver, model),
    ...(solver.cost && { cost: (model) => solver.cost?.(checkModel(model)) ?? 0 }),
    solve(input, options) {
      const model = checkModel(input);
      requireSupport(solver.name, featureSupport(model, solver.handles));
      return solver.solve(model, options);
    },
  };
}

/**
 * Whether any solver can do a model. One that knows nothing of bursts, a cap or a speed curve would say
 * yes, and give the answer without them, so it is not asked.
 * @example supportOf(latticeSolver, { m: 3, rho: 0.5, secondarySlots: 9 }).ok // false
 * @internal
 */
export function supportOf(
  solver: Pick<Solver, "handles" | "supports">,
  input: ModelInput,
): Support {
  const model = checkModel(input);
  const features = featureSupport(model, solver.handles);
  return features.ok ? solver.supports(model) : features;
}
