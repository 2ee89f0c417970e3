import {
  checkCell,
  checkModel,
  defineSolver,
  type ModelInput,
  type Solver,
  type Support,
  supportOf,
  UnsupportedError,
} from "@firstfit/model";
import { withinBudget } from "./default-solver";
import { AUTO, createRegistry, type Registry } from "./registry";

const NO_EXACT_SOLVER: Support = { ok: false, reason: "no exact solver in the registry applies" };

/** One state: k primary and r secondary slots occupied. */
export interface Cell {
  readonly k: number;
  readonly r: number;
}

/**
 * Whether a solver can do a model and, if one is given, a cell of it.
 * @example supportFor(tailSolver, model, { k: 0, r: 0 }).ok // false
 */
export function supportFor(solver: Solver, input: ModelInput, cell?: Cell): Support {
  const model = checkModel(input);
  const support = supportOf(solver, model);
  if (!support.ok || !cell) return support;
  return solver.solve(model).covers?.(cell.k, cell.r) ?? support;
}

/**
 * The solver of that name, or for `auto` the first exact one that applies. If no cell is asked for, and the
 * measures would be over that solver's budget, `auto` takes an approximation that is not.
 * @example chooseSolver(createRegistry(), "auto", model).solve(model)
 * @throws {UnsupportedError} if it does not apply. The message names the solvers that do.
 */
export function chooseSolver(
  registry: Registry,
  name: string,
  input: ModelInput,
  cell?: Cell,
): Solver {
  const model = checkModel(input);
  if (cell) checkCell(model, cell.k, cell.r);
  const applies = (solver: Solver) => supportFor(solver, model, cell).ok;
  const solver =
    name === AUTO
      ? registry.solvers.find((candidate) => candidate.kind === "exact" && applies(candidate))
      : registry.get(name);
  const support = solver ? supportFor(solver, model, cell) : NO_EXACT_SOLVER;
  if (solver && support.ok)
    return name === AUTO && !cell ? withinBudget(solver, model, registry.solvers) : solver;
  const reason = support.ok ? "" : support.reason;
  const others = registry.solvers.filter(applies).map((other) => other.name);
  throw new UnsupportedError(
    `The ${name} solver cannot do this: ${reason}. ` +
      (others.length > 0
        ? `Set \`solver\` to one that can: ${others.join(", ")}.`
        : "No other can."),
    "solver",
    reason,
  );
}

/**
 * A solver that hands each model to the first exact solver in the registry that supports it.
 * @example autoSolver().solve(createModel({ m: 3, rho: 0.9 })).solver // "lattice"
 */
export function autoSolver(registry: Registry = createRegistry()): Solver<ModelInput> {
  return defineSolver({
    name: AUTO,
    kind: "exact",
    handles: ["bursts", "cap", "curve"],
    description:
      "The first exact solver in this list that applies, or an approximation if that would take too long.",
    supports: (model) =>
      registry.solvers.some((solver) => solver.kind === "exact" && supportOf(solver, model).ok)
        ? { ok: true }
        : NO_EXACT_SOLVER,
    cost: (model) => chooseSolver(registry, AUTO, model).cost?.(model) ?? 0,
    solve: (model, options) => chooseSolver(registry, AUTO, model).solve(model, options),
  });
}
