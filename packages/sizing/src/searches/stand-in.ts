import { LimitError, type Model, supportOf } from "@firstfit/model";
import { scaledSolver } from "@firstfit/phase-solver";
import type { QuestionOptions } from "../registry/default-solver";
import type { Sizing } from "./sizing";
import type { Target } from "./target";

/**
 * The answer to a sizing question. If the default solver is over its budget, the question is put to `scaled`.
 * @param like A model of the kind that the search tries.
 */
export function exactOrScaled<Answer>(
  like: Model,
  target: Target,
  options: QuestionOptions,
  ask: (options: QuestionOptions) => Answer,
): Answer {
  try {
    return ask(options);
  } catch (error) {
    // Of all the limits, only that on work names no field.
    const isOverBudget = error instanceof LimitError && error.field === undefined;
    const canScale = supportOf(scaledSolver, like).ok && target.name !== "maxAnySecondary";
    if (!isOverBudget || !canScale || options.solver) throw error;
    return ask({ ...options, solver: scaledSolver });
  }
}

/** The options for more solves around an answer: with `scaled`, if that gave it. */
export function optionsBehind({ solver }: Sizing, options: QuestionOptions): QuestionOptions {
  return solver === scaledSolver.name
    ? { ...options, solver: options.solver ?? scaledSolver }
    : options;
}
