import {
  checkModel,
  checkTolerance,
  featureSupport,
  featuresOf,
  type Model,
  type ModelInput,
  NotConvergedError,
  requireSupport,
  type Solution,
  type SolveOptions,
  type Solver,
  supportOf,
  type WorkOptions,
} from "@firstfit/model";
import { type Notes, type Report, runCheck, startCheck, verdictOf, withChecks } from "./check";
import { lossAgainstThroughput, slotFlows } from "./flows";
import {
  type BatchCheck,
  balance,
  cutFlows,
  lineSums,
  nonNegativity,
  normalisation,
  withinLines,
} from "./invariants";
import { measures, rowsToSum } from "./measures";
import { cellCheck, modelCheck } from "./members";
import { readWindow, rowsToCheck, type Window } from "./window";

/** Cells right to 1e-12 leave residuals of a few times that. */
export const DEFAULT_TOLERANCE = 1e-11;
const NON_NEGATIVITY = "non-negativity";

/** Which rows are checked, and how strictly. Progress is reported if they are too many to read at once. */
export interface ValidateOptions extends WorkOptions {
  /** The first row. The default is 0 or, if `rMax` is left out too, where the model has its mass. */
  readonly rMin?: number;
  /** The last row. The default is 50 past the first, or more if whole lines need more. */
  readonly rMax?: number;
  /** The largest relative error that passes. The default is 1e-11. */
  readonly tolerance?: number;
  /**
   * Lets each value be as far off as the solution's own estimate says. Where the solver is known
   * and is not exact, this is the default.
   */
  readonly byEstimates?: boolean;
}

/**
 * Holds a solution against what the model implies, without solving anything. It passes only if a
 * line sum was compared, as every other equation is as true of a multiple of π, or of 0.
 * @example validateSolution(latticeSolver.solve({ m: 3, rho: 0.9 }), { rMax: 200 }).verdict // "pass"
 * @throws {BadInputError | LimitError} for rows or a tolerance that cannot be checked.
 * @throws {UnsupportedError} for rows outside the solver's range.
 */
export function validateSolution(solution: Solution, options: ValidateOptions = {}): Report {
  const report = checkValues(solution, options, true);
  const [fault, ...others] = report.checks.filter(({ ok }) => !ok);
  // An approximation that is negative, and whose estimate admits that, is outside its range but not wrong.
  const isOutsideRange =
    options.byEstimates && fault?.name === NON_NEGATIVITY && others.length === 0;
  if (!isOutsideRange || checkValues(solution, options, false).verdict === "fail") return report;
  return { ...report, verdict: "inconclusive" };
}

/** @param mustBeProbabilities False lets an approximation leave [0, 1], if its estimate admits that. */
export function checkValues(
  solution: Solution,
  options: ValidateOptions,
  mustBeProbabilities: boolean,
): Report {
  const { tolerance = DEFAULT_TOLERANCE, byEstimates = false } = options;
  checkTolerance(tolerance);
  const rows = rowsToCheck(solution, options);
  const window = readWindow(solution, rows, byEstimates, options);
  const run = (name: string, body: (notes: Notes) => void) => runCheck(name, tolerance, body);
  // The mass beyond the rows has no estimate of its own to be held to.
  const logTailMass = byEstimates ? undefined : solution.logTailMass?.bind(solution);

  // The flows of one state or row depend on the phase, which a solution has summed over.
  const features = featuresOf(window.model);
  const isSteady = !features.includes("bursts");
  function open(name: string, start: (window: Window, notes: Notes) => BatchCheck) {
    const { notes, outcome } = startCheck(name, tolerance);
    return { see: start(window, notes), outcome };
  }
  const lines = open("line sums", lineSums);
  const running = [
    mustBeProbabilities && open(NON_NEGATIVITY, nonNegativity),
    byEstimates && open("cells within lines", withinLines),
    isSteady && open("balance", balance),
    lines,
    isSteady && open("cut flows", cutFlows),
    open("normalisation", (_, notes) => normalisation(window, logTailMass, notes)),
  ].filter((check) => check !== false);
  for (const batch of window.batches()) for (const { see } of running) see(batch);
  const checks = [
    ...running.map(({ outcome }) => outcome()),
    cellCheck(solution, { ...rows, tolerance }),
  ];
  const verdict = verdictOf(!checks.every(({ ok }) => ok), lines.outcome().count > 0);
  const report = { ok: verdict === "pass", verdict, tolerance, ...rows, checks };
  // The measures are judged by the cells, so faulty cells would only blame them too.
  if (verdict === "fail" || !solution.measures) return report;
  const values = solution.measures();
  const error = byEstimates ? (solution.measuresError?.() ?? Infinity) : 0;
  const summed = rowsToSum(solution, window, byEstimates);
  const more = [
    run("measures", (notes) => measures(solution, summed, values, error, notes)),
    features.length > 0 &&
      summed.rMin === 0 &&
      run("slot flows", (notes) => slotFlows(summed, values, error, notes)),
    features.includes("cap") &&
      run("loss against throughput", (notes) =>
        lossAgainstThroughput(summed, values, error, notes),
      ),
  ];
  return withChecks(
    report,
    more.filter((check) => check !== false),
  );
}

/**
 * A solver that checks each solution of the one it wraps, before handing it over.
 * @example validated(latticeSolver).solve({ m: 3, rho: 0.5 }).probability(0, 0) // 0.5
 * @throws {NotConvergedError} from `solve`, naming the check that failed and where, or if nothing could be compared.
 */
export function validated<Answer extends Solution, Options extends SolveOptions>(
  solver: Solver<Model, Answer, Options>,
  options?: ValidateOptions,
): Solver<ModelInput, Answer, Options> {
  return {
    ...solver,
    name: solver.name,
    kind: solver.kind,
    handles: solver.handles,
    supports: (model) => supportOf(solver, model),
    solve(model, solveOptions) {
      requireSupport(solver.name, featureSupport(model, solver.handles));
      const solution = solver.solve(checkModel(model), solveOptions);
      // A tolerance asks how near the values are, whatever the solver thinks of them.
      const byEstimates = solver.kind !== "exact" && options?.tolerance === undefined;
      const { ok, checks, tolerance, rMin, rMax } = withChecks(
        validateSolution(solution, { byEstimates, ...options }),
        [modelCheck(solution, checkModel(model))],
      );
      if (ok) return solution;
      const failed = checks.find((check) => !check.ok);
      throw new NotConvergedError(
        failed
          ? `The ${solver.name} solver failed the ${failed.name} check at ${failed.where}: the relative ` +
              `error is ${failed.worst.toExponential(1)}, and ${tolerance} is allowed. Use another solver.`
          : `The ${solver.name} solver could not be checked: rows ${rMin} to ${rMax} hold no whole line ` +
              "that is known well enough to compare. Choose others with `rMin` and `rMax`.",
      );
    },
  };
}
