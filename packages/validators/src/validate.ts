import {
  checkCount,
  checkTolerance,
  type Model,
  NotConvergedError,
  type Solution,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import { type Report, report, runCheck } from "./check";
import { balance, cutFlows, lineSums, nonNegativity, normalisation } from "./invariants";
import { readWindow } from "./window";

/** Cells right to 1e-12 leave residuals of a few times that. */
const DEFAULT_TOLERANCE = 1e-11;
const DEFAULT_R_MAX = 50;

/** Which rows are checked, and how strictly. */
export interface ValidateOptions {
  /** The first row. The default is 0. */
  readonly rMin?: number;
  /** The last row. The default is 50 past the first. */
  readonly rMax?: number;
  /** The largest relative error that passes. The default is 1e-11. */
  readonly tolerance?: number;
}

/**
 * Holds a solution against what the model implies, without solving anything.
 * @example validateSolution(latticeSolver.solve(model), { rMax: 200 }).ok
 * @throws {BadInputError | LimitError} for rows or a tolerance that cannot be checked.
 */
export function validateSolution(solution: Solution, options: ValidateOptions = {}): Report {
  const { rMin = 0, rMax = rMin + DEFAULT_R_MAX, tolerance = DEFAULT_TOLERANCE } = options;
  checkTolerance(tolerance);
  // A balance equation needs the row above, and away from row 0 the row below too.
  checkCount(rMax, "rMax", Infinity, rMin === 0 ? 1 : rMin + 2);
  const window = readWindow(solution, rMin, rMax);
  const checks = [
    runCheck("non-negativity", tolerance, (note) => nonNegativity(window, note)),
    runCheck("balance", tolerance, (note) => balance(window, note)),
    runCheck("line sums", tolerance, (note) => lineSums(window, note)),
    runCheck("cut flows", tolerance, (note) => cutFlows(window, note)),
    runCheck("normalisation", tolerance, (note) => normalisation(window, solution, note)),
  ];
  return report(checks, tolerance);
}

/**
 * A solver that checks each solution of the one it wraps, before handing it over.
 * @example validated(latticeSolver).solve(model).table(10)
 * @throws {NotConvergedError} from `solve`, naming the check that failed and where.
 */
export function validated<Answer extends Solution, Options extends SolveOptions>(
  solver: Solver<Model, Answer, Options>,
  options?: ValidateOptions,
): Solver<Model, Answer, Options> {
  return {
    ...solver,
    name: solver.name,
    kind: solver.kind,
    supports: (model) => solver.supports(model),
    solve(model, solveOptions) {
      const solution = solver.solve(model, solveOptions);
      const { checks, tolerance } = validateSolution(solution, options);
      const failed = checks.find((check) => !check.ok);
      if (!failed) return solution;
      throw new NotConvergedError(
        `The ${solver.name} solver failed the ${failed.name} check at ${failed.where}: the relative ` +
          `error is ${failed.worst.toExponential(1)}, and ${tolerance} is allowed. Use another solver.`,
      );
    },
  };
}
