import { BadInputError, describeValue, type Solver } from "@firstfit/model";
import { builtInSolvers } from "./built-in-solvers";

/** The name that stands for the automatic choice. No solver may take it. */
export const AUTO = "auto";
const KINDS: readonly unknown[] = ["exact", "asymptotic", "statistical"];

/** A list of solvers by name. The caller owns it: there is no global one. */
export interface Registry {
  readonly solvers: readonly Solver[];
  /** @throws {BadInputError} for an unknown name. */
  get(name: string): Solver;
  /** @throws {BadInputError} if the value is not a solver, or its name is taken. */
  register(solver: unknown): void;
}

/**
 * A new registry, of the built-in solvers by default.
 * @example createRegistry().register({ ...latticeSolver, name: "mine" })
 */
export function createRegistry(initial: readonly Solver[] = builtInSolvers): Registry {
  const solvers: Solver[] = [];
  function register(solver: unknown): void {
    checkIsSolver(solver);
    if (solver.name === AUTO || solvers.some(({ name }) => name === solver.name)) {
      throw new BadInputError(`The solver name "${solver.name}" is taken. Choose another.`);
    }
    solvers.push(solver);
  }
  function get(name: string): Solver {
    const solver = solvers.find((candidate) => candidate.name === name);
    if (solver) return solver;
    const names = [AUTO, ...solvers.map((known) => known.name)].join(", ");
    throw new BadInputError(
      `\`solver\` must be one of ${names}; received ${describeValue(name)}.`,
      "solver",
    );
  }
  initial.forEach(register);
  return { solvers, get, register };
}

function checkIsSolver(value: unknown): asserts value is Solver {
  const { name, kind, supports, solve } = Object(value) as Record<string, unknown>;
  const missing = [
    !(typeof name === "string" && name) && "a name",
    !KINDS.includes(kind) && `a kind (${KINDS.join(", ")})`,
    typeof supports !== "function" && "a supports(model) function",
    typeof solve !== "function" && "a solve(model) function",
  ].filter(Boolean);
  if (missing.length === 0) return;
  throw new BadInputError(
    `Received ${describeValue(value)}, which is not a solver: it lacks ${missing.join(", ")}. ` +
      "Use an object of the form { name, kind, supports, solve }.",
  );
}
