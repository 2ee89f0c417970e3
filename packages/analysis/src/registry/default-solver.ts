import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkModel,
  type Load,
  type ModelInput,
  requireSupport,
  type Solution,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import { type WastedSpace, wastedSpaceSolver } from "@firstfit/wasted-space";

/** The solver that answers a question for which none is given. */
export const defaultSolver = latticeSolver;
/** The same for wasted space. */
export const defaultWasteSolver = wastedSpaceSolver;

/** The solvers that a question is put to. Every other option is passed on to them. */
export interface QuestionOptions extends SolveOptions {
  /** The default is {@link defaultSolver}. */
  readonly solver?: Solver;
  /** The default is {@link defaultWasteSolver}. */
  readonly wasteSolver?: Solver<Load, WastedSpace>;
}

/** @throws {UnsupportedError} if the question's solver cannot do the model. */
export function solveJoint(input: ModelInput, options: QuestionOptions = {}): Solution {
  const { solver = defaultSolver, wasteSolver, ...rest } = options;
  const model = checkModel(input);
  requireSupport(solver.name, solver.supports(model));
  return solver.solve(model, rest);
}

/** The wasted space under a load, from the question's solver for it. */
export function solveWaste(load: Load, options: QuestionOptions = {}): WastedSpace {
  const { wasteSolver = defaultWasteSolver, tolerance, onProgress, signal } = options;
  return wasteSolver.solve(load, { tolerance, onProgress, signal });
}
