import {
  formatNumber,
  LimitError,
  NotConvergedError,
  type SolveOptions,
  unlessRefused,
} from "@firstfit/model";
import type { Surge } from "./answer";
import type { FluidSurge } from "./fluid/answer";
import { fluidSurgeSolver } from "./fluid/fluid-solver";
import { checkProblem, type SurgeProblem } from "./problem";
import { surgeSolver } from "./surge-solver";
import { candidateTimes } from "./times";

/**
 * A surge, exactly if that is within the limit on work, and else as a fluid. Only the fluid's answer has `approximate`.
 * @example followSurge({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 100 }).solver // "surge"
 * @example followSurge({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 1e6 }).solver // "fluid"
 * @throws {BadInputError | UnsupportedError} as `surgeSolver` does.
 * @throws {NotConvergedError} if there is a `tolerance`, and only the fluid can answer.
 */
export function followSurge(problem: SurgeProblem, options: SolveOptions = {}): Surge | FluidSurge {
  const schedule = checkProblem(problem);
  let refusal: LimitError;
  try {
    return surgeSolver.solve(problem, options);
  } catch (error) {
    if (!(error instanceof LimitError) || error.field === "tolerance") throw error;
    refusal = error;
  }
  const fluid = fluidSurgeSolver.solve(problem, { ...options, tolerance: undefined });
  const tellsNothing = fluid.worst.time === null && fluid.drainedTime === null;
  if (tellsNothing && refusal.field === "at") throw refusal;
  if (tellsNothing && refusal.field === "rho" && schedule.end > 0) {
    // Only the recovery is out of reach, so the steps themselves can be followed.
    const at = candidateTimes(schedule).filter((time) => time <= schedule.end);
    const exact = unlessRefused(() => surgeSolver.solve({ ...problem, at }, options));
    if (exact) return exact;
  }
  if (options.tolerance === undefined) return fluid;
  const { overload } = fluid;
  const cause = overload
    ? `, as its peak is ${formatNumber(overload.factor, 3)}× the capacity`
    : "";
  throw new NotConvergedError(
    `This surge is too large to solve exactly${cause}. The fluid approximation has no bound on its error, so it cannot meet \`tolerance\`. Leave that out for a rough answer.`,
    "tolerance",
  );
}
