import { checkCell } from "../checks";
import { checkModel, type Model } from "../queue/model";
import { totalLaw } from "../queue/total-law";
import { SMALLEST_NORMAL } from "../text/format-number";
import { reportProgress } from "./progress";
import { type Solution, tabulate } from "./solution";
import { type SolveOptions, type Solver, supportOf } from "./solver";
import { featureSupport, requireSupport, type Support } from "./support";
import { checkTolerance, isUnderflow, requireTolerance } from "./tolerance";

/** Units of rounding for each unit of the logarithms that make up a cell. */
const LOG_ROUNDING = 3;

/** A cell as its share of its line: π(k,r) = ±exp(logShare) × P(N = k + r). */
export interface CellShare {
  readonly logShare: number;
  /** An estimate that the share's relative error stays under. */
  readonly error: number;
  readonly negative?: boolean;
}

/** A method that gives one cell at a time. */
export interface CellMethod {
  /** Called only for ρ > 0, and for cells that are covered. */
  share(k: number, r: number): CellShare;
  covers?(k: number, r: number): Support;
}

/**
 * A whole `Solution` from a cell method. It adds the checks on input, tolerance, tables, and the
 * flag on an approximation that is negative or may be wrong by as much as the true value.
 * @example
 * const noSlots = { name: "no-slots", kind: "exact", supports: (model) => oneProcessor(model, 0, 0) };
 * const wholeLine = { share: () => ({ logShare: 0, error: 0 }) };
 * cellSolution(noSlots, withSlots(load, 0), {}, wholeLine).probability(0, 2); // 0.1 * 0.9 ** 2
 * @throws {UnsupportedError} if the solver does not support the model.
 */
export function cellSolution(
  solver: Pick<Solver, "name" | "kind" | "supports" | "handles">,
  input: Model,
  options: SolveOptions,
  method: CellMethod,
): Solution {
  const model = checkModel(input);
  requireSupport(solver.name, supportOf(solver, model));
  checkTolerance(options.tolerance);
  const law = totalLaw(model);
  const covers = method.covers ?? ((): Support => ({ ok: true }));

  function evaluate(k: number, r: number) {
    checkCell(model, k, r);
    requireSupport(solver.name, covers(k, r));
    const [line, logLine] = [law.probability(k + r), law.logProbability(k + r)];
    if (logLine === -Infinity || model.rho === 0) return { value: line, log: logLine, error: 0 };
    const { logShare, error, negative } = method.share(k, r);
    const size = line >= SMALLEST_NORMAL ? line * Math.exp(logShare) : Math.exp(logLine + logShare);
    const rounding = LOG_ROUNDING * Number.EPSILON * (2 + Math.abs(logLine) + Math.abs(logShare));
    return {
      value: negative ? -size : size,
      log: negative ? Number.NaN : logLine + logShare,
      error: error + (1 + error) * Math.expm1(rounding),
    };
  }

  function probability(k: number, r: number): number {
    const { value, error } = evaluate(k, r);
    if (!isUnderflow(value, error)) requireTolerance(error, options.tolerance, `π(${k}, ${r})`);
    return value;
  }

  function rows(rMin: number, rMax: number, into?: Float64Array): Float64Array {
    const cell = (k: number, r: number) => {
      if (k === 0) reportProgress(options, (r - rMin) / (rMax - rMin + 1));
      return covers(k, r).ok ? probability(k, r) : Number.NaN;
    };
    return tabulate(model, cell, rMax, rMin, into);
  }

  return {
    model,
    solver: solver.name,
    probability,
    logProbability(k, r) {
      const { log, error } = evaluate(k, r);
      requireTolerance(error, options.tolerance, `π(${k}, ${r})`);
      return log;
    },
    relativeError: (k, r) => evaluate(k, r).error,
    table: (rMax, into) => rows(0, rMax, into),
    rows,
    covers,
    ...(solver.kind === "asymptotic" && { outsideRange: (k, r) => !(evaluate(k, r).error < 1) }),
  };
}

/**
 * Support for a method that needs one processor, and m from `least` to `most`.
 * @example oneProcessor(model, 1, 2).reason // "it is for m from 1 to 2, and m is 3"
 */
export function oneProcessor(model: Model, least = 0, most = Infinity): Support {
  const { m, processors } = checkModel(model);
  const features = featureSupport(model);
  if (!features.ok) return features;
  if (processors !== 1) return { ok: false, reason: "it is for one processor only" };
  if (m >= least && m <= most) return { ok: true };
  return { ok: false, reason: `it is for m from ${least} to ${most}, and m is ${m}` };
}
