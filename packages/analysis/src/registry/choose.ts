import {
  checkCell,
  type Model,
  type Solver,
  type Support,
  UnsupportedError,
} from "@firstfit/model";
import { AUTO, createRegistry, type Registry } from "./registry";

/** One state: k primary and r secondary slots occupied. */
export interface Cell {
  readonly k: number;
  readonly r: number;
}

/** Whether a solver can do a model and, if one is given, a cell of it. */
export function supportFor(solver: Solver, model: Model, cell?: Cell): Support {
  const support = solver.supports(model);
  if (!support.ok || !cell) return support;
  return solver.solve(model).covers?.(cell.k, cell.r) ?? support;
}

/**
 * The solver of that name, or for `auto` the first exact one that applies.
 * @example chooseSolver(createRegistry(), "auto", model).solve(model)
 * @throws {UnsupportedError} if it does not apply. The message names the solvers that do.
 */
export function chooseSolver(registry: Registry, name: string, model: Model, cell?: Cell): Solver {
  if (cell) checkCell(model, cell.k, cell.r);
  const applies = (solver: Solver) => supportFor(solver, model, cell).ok;
  const solver =
    name === AUTO
      ? registry.solvers.find((candidate) => candidate.kind === "exact" && applies(candidate))
      : registry.get(name);
  const support: Support = solver
    ? supportFor(solver, model, cell)
    : { ok: false, reason: "no exact solver in the registry applies" };
  if (solver && support.ok) return solver;
  const others = registry.solvers.filter(applies).map((other) => other.name);
  throw new UnsupportedError(
    `The ${name} solver cannot do this: ${support.ok ? "" : support.reason}. ` +
      (others.length > 0
        ? `Set \`solver\` to one that can: ${others.join(", ")}.`
        : "No other can."),
    "solver",
  );
}

/**
 * A solver that hands each model to the first exact solver in the registry that supports it.
 * @example autoSolver().solve(createModel({ m: 3, rho: 0.9 })).solver // "lattice"
 */
export function autoSolver(registry: Registry = createRegistry()): Solver {
  return {
    name: AUTO,
    kind: "exact",
    description: "The first exact solver in this list that applies.",
    supports: (model) =>
      registry.solvers.some((solver) => solver.kind === "exact" && solver.supports(model).ok)
        ? { ok: true }
        : { ok: false, reason: "no exact solver in the registry applies" },
    solve: (model, options) => chooseSolver(registry, AUTO, model).solve(model, options),
  };
}
