import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkModel,
  defineSolver,
  type FullSolution,
  type Load,
  limits,
  type Model,
  type ModelInput,
  type Solution,
  type SolveOptions,
  type Solver,
  type Support,
  supportOf,
  UnsupportedError,
} from "@firstfit/model";
import { phaseSolver, scaledSolver } from "@firstfit/phase-solver";
import { type WastedSpace, wastedSpaceSolver } from "@firstfit/wasted-space";

/** The solvers that answer when none is given: the first of them that handles the model. */
export const DEFAULT_SOLVERS = [latticeSolver, phaseSolver];
const solverFor = (model: Model) =>
  DEFAULT_SOLVERS.find((each) => each.supports(model).ok) ?? phaseSolver;

/**
 * The solver that answers a question for which none is given. It is the lattice, or `phases` for a
 * model with bursts or a cap.
 * @example defaultSolver.solve({ m: 3, rho: 1.2, secondarySlots: 9 }).solver // "phases"
 */
export const defaultSolver: Solver<ModelInput, FullSolution> = defineSolver({
  name: "default",
  kind: "exact",
  handles: ["bursts", "cap", "curve"],
  supports: () => ({ ok: true }),
  cost: (model) => solverFor(model).cost?.(model) ?? 0,
  solve: (model, options) => solverFor(model).solve(model, options),
});

/** The same for wasted space. @internal */
export const defaultWasteSolver = wastedSpaceSolver;

/** The solvers that a question is put to. Every other option is passed on to them. */
export interface QuestionOptions extends SolveOptions {
  /** The default is {@link defaultSolver}. */
  readonly solver?: Solver;
  /** The default is {@link defaultWasteSolver}. */
  readonly wasteSolver?: Solver<Load, WastedSpace>;
}

/** @throws {UnsupportedError} unless there is support. It names the model's m, which a search may have chosen, and a solver that can. */
export function requireForQuestion(name: string, support: Support, model: Model): void {
  if (support.ok) return;
  throw new UnsupportedError(
    `The ${name} solver cannot do this at m = ${model.m}: ${support.reason}. Set \`solver\` to ${solverFor(model).name}, or leave it out.`,
    "solver",
    support.reason,
  );
}

/**
 * The solution of a model, from the question's solver.
 * @throws {UnsupportedError} if that solver cannot do the model.
 */
export function solveJoint(input: ModelInput, options: QuestionOptions = {}): Solution {
  const { solver = defaultSolver, wasteSolver, ...rest } = options;
  const model = checkModel(input);
  requireForQuestion(solver.name, supportOf(solver, model), model);
  return solver.solve(model, rest);
}

/** The cost that the question's solver states for a model. It is 0 if it states none, or cannot do the model. */
export function costOf(model: Model, { solver = defaultSolver }: QuestionOptions = {}): number {
  return solver.cost && supportOf(solver, model).ok ? solver.cost(model) : 0;
}

/**
 * An exact solver or, if the measures of a model would be over its budget, the first of some others
 * that gives just the measures, within that budget or at half of the exact cost.
 * @example withinBudget(defaultSolver, createModel({ m: 32, rho: 0.8, burstFactor: 3, burstShare: 0.2, burstLength: 1e9 })).name // "scaled"
 */
export function withinBudget(
  exact: Solver,
  model: Model,
  others: readonly Solver[] = [scaledSolver],
  budget: number = limits.maxPhaseWork,
): Solver {
  const exactCost = costOf(model, { solver: exact });
  if (exactCost <= budget) return exact;
  const allowed = Math.max(budget, Math.min(limits.maxPhaseWork, exactCost / 2));
  const canStandIn = (solver: Solver) =>
    solver.measuresOnly && supportOf(solver, model).ok && costOf(model, { solver }) <= allowed;
  return others.find(canStandIn) ?? exact;
}

/** The wasted space under a load, from the question's solver for it. */
export function solveWaste(load: Load, options: QuestionOptions = {}): WastedSpace {
  const { wasteSolver = defaultWasteSolver, tolerance, onProgress, signal } = options;
  return wasteSolver.solve(load, { tolerance, onProgress, signal });
}
