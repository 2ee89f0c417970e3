import {
  checkModel,
  type Model,
  type ModelInput,
  type Solver,
  supportOf,
  UnsupportedError,
} from "@firstfit/model";
import { type Report, type Verdict, verdictOf, withChecks } from "./check";
import { checkMeasuresAlone } from "./measures-alone";
import { memberChecks, modelCheck } from "./members";
import { checkValues, DEFAULT_TOLERANCE, type ValidateOptions } from "./validate";

/** Light and heavy loads, the edge cases m = 0 and ρ = 0, several processors, speed curves, bursts and caps. */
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
  { m: 6, rho: 1.4, processors: 2, meanDelay: 3 },
  { m: 4, rho: 1.5, processors: Infinity, meanDelay: 2 },
  { m: 3, rho: 1.2, speeds: [0.8, 1.4, 1.7] },
  { m: 3, rho: 1.9, speeds: [0.8, 1.4, 1.7], secondarySlots: 5 },
  { m: 3, rho: 0.4, burstFactor: 3, burstShare: 0.2, burstLength: 2 },
  { m: 2, rho: 1.3, secondarySlots: 4 },
  {
    m: 4,
    rho: 1.5,
    processors: 2,
    burstFactor: 4,
    burstShare: 0.1,
    burstLength: 5,
    secondarySlots: 6,
  },
];
/** An expansion says little until it is near its limit, so it gets these as well. */
const NEAR_LIMITS: readonly ModelInput[] = [
  { m: 3, epsilon: 1e-3 },
  { m: 20, epsilon: 1e-4 },
];

/** The outcome for one solver, with a report for each model that it supports. */
export interface Conformance {
  readonly solver: string;
  /** True only for a pass. */
  readonly ok: boolean;
  readonly verdict: Verdict;
  readonly reports: readonly (Report & { readonly model: Model })[];
}

/**
 * Puts any solver through the checks that all must pass: the `Solution` interface keeps its
 * promises, and the values pass {@link validateSolution}. A solver that is not exact is held to its
 * own error estimates, which may leave nothing to compare on some models, but not on all.
 * @param models The default is a small standard set. Those that the solver refuses are left out.
 * @example checkConformance(latticeSolver).verdict // "pass"
 * @throws {UnsupportedError} if the solver supports none of the models, or not the rows asked for.
 */
export function checkConformance(
  solver: Solver,
  models: readonly ModelInput[] = solver.kind === "asymptotic"
    ? [...STANDARD_MODELS, ...NEAR_LIMITS]
    : STANDARD_MODELS,
  options?: ValidateOptions,
): Conformance {
  const supported = models.map(checkModel).filter((model) => supportOf(solver, model).ok);
  if (supported.length === 0) {
    throw new UnsupportedError(
      `The ${solver.name} solver supports none of the models. Give one that it does.`,
    );
  }
  const isExact = solver.kind === "exact";
  const chosen = { ...options, byEstimates: options?.byEstimates ?? !isExact };
  const reports = supported.map((model) => {
    const solution = solver.solve(model);
    if (solver.measuresOnly) {
      const report = checkMeasuresAlone(solution, options?.tolerance ?? DEFAULT_TOLERANCE);
      return { model, ...withChecks(report, [modelCheck(solution, model)]) };
    }
    const values = checkValues(solution, chosen, isExact);
    const members = memberChecks(solution, values, chosen.byEstimates);
    return { model, ...withChecks(values, [modelCheck(solution, model), ...members]) };
  });
  // With no arrivals, or no primary slot, even a method that knows nothing can be right.
  const telling = reports.filter(({ model }) => model.rho > 0 && model.m > 0);
  const conclusive = isExact
    ? reports.every(({ ok }) => ok)
    : (telling.length > 0 ? telling : reports).some(({ ok }) => ok);
  const verdict = verdictOf(
    reports.some((report) => report.verdict === "fail"),
    conclusive,
  );
  return { solver: solver.name, ok: verdict === "pass", verdict, reports };
}
