import {
  createModel,
  type Model,
  type ModelInput,
  type Solution,
  type Solver,
  UnsupportedError,
} from "@firstfit/model";
import { type Check, type Note, noteDifference, type Report, report, runCheck } from "./check";
import { type ValidateOptions, validateSolution } from "./validate";

/** Light and heavy loads, the edge cases m = 0 and ρ = 0, and several processors. */
const STANDARD_MODELS: readonly ModelInput[] = [
  { m: 0, rho: 0.5 },
  { m: 1, rho: 0 },
  { m: 1, rho: 0.01 },
  { m: 1, rho: 0.9 },
  { m: 2, rho: 0.5 },
  { m: 3, rho: 0.9 },
  { m: 10, rho: 0.7 },
  { m: 3, rho: 1.5, processors: 2 },
  { m: 5, rho: 4, processors: Infinity },
];
/** The interface is probed cell by cell, so on few rows. */
const PROBED_ROWS = 3;

/** The outcome for one solver, with a report for each model that it supports. */
export interface Conformance {
  readonly solver: string;
  readonly ok: boolean;
  readonly reports: readonly (Report & { readonly model: Model })[];
}

/**
 * Puts any solver through the checks that all must pass: the `Solution` interface keeps its
 * promises and, if the solver is exact, the values pass {@link validateSolution}.
 * @param models The default is a small standard set. Those that the solver refuses are left out.
 * @example checkConformance(mySolver).ok
 * @throws {UnsupportedError} if the solver supports none of the models.
 */
export function checkConformance(
  solver: Solver,
  models: readonly Model[] = STANDARD_MODELS.map(createModel),
  options?: ValidateOptions,
): Conformance {
  const supported = models.filter((model) => solver.supports(model).ok);
  if (supported.length === 0) {
    throw new UnsupportedError(
      `The ${solver.name} solver supports none of the models. Give one that it does.`,
    );
  }
  const reports = supported.map((model) => {
    const solution = solver.solve(model);
    const { checks, tolerance } = validateSolution(solution, options);
    const values = solver.kind === "exact" ? checks : [];
    return { model, ...report([...values, ...interfaceChecks(solution, tolerance)], tolerance) };
  });
  return { solver: solver.name, ok: reports.every(({ ok }) => ok), reports };
}

function interfaceChecks(solution: Solution, tolerance: number): Check[] {
  const { m } = solution.model;
  const table = solution.table(PROBED_ROWS);
  const probe = (
    name: string,
    body: (note: Note, k: number, r: number, where: () => string) => void,
  ) =>
    runCheck(name, tolerance, (note) => {
      for (let r = 0; r <= PROBED_ROWS; r++) {
        for (const k of new Set([0, m >> 1, m])) {
          if (solution.covers?.(k, r).ok !== false) body(note, k, r, () => `π(${k}, ${r})`);
        }
      }
    });
  return [
    probe("table matches cells", (note, k, r, where) => {
      if (table.length !== (PROBED_ROWS + 1) * (m + 1)) note(Infinity, () => "the table's length");
      noteDifference(note, table[r * (m + 1) + k], solution.probability(k, r), where);
    }),
    probe("logarithms match cells", (note, k, r, where) => {
      const value = solution.probability(k, r);
      if (!(value < 0)) noteDifference(note, Math.exp(solution.logProbability(k, r)), value, where);
    }),
    probe("errors are estimated", (note, k, r, where) => {
      note(solution.relativeError(k, r) >= 0 ? 0 : Infinity, where);
    }),
  ];
}
