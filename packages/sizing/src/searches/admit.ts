import { featuresOf, LimitError, limits, type Model } from "@firstfit/model";
import { measuresWork, phaseSolver } from "@firstfit/phase-solver";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { withNearCap } from "./near-cap";

/** What a search is allowed, in solves at a forecast of its answer, which may prove dearer. */
const SEARCH_SOLVES = 14;

/** The work of one solve of a model, in the unit of `limits.maxPhaseWork`. The paper's model has no such limit. */
export const solveWork = (model: Model): number =>
  featuresOf(model).length === 0 ? 0 : measuresWork(model, model.m);

/** The same for a search that ends at this model, after so many trials. */
export function searchWork(answer: Model, trials = SEARCH_SOLVES): number {
  return trials * solveWork(withNearCap(answer)) + solveWork(answer);
}

/** Whether a search that ends at this model is within the limit on work. */
export const isSearchable = (answer: Model): boolean => searchWork(answer) <= limits.maxPhaseWork;

/**
 * Refuses a search by a forecast of its work, rather than when it gets there.
 * @param needs What the forecast says, as the start of a sentence.
 * @throws {LimitError} if that is over the limit.
 */
export function admit(work: number, needs: string, { solver }: QuestionOptions): void {
  const hasLimit = [undefined, defaultSolver.name, phaseSolver.name].includes(solver?.name);
  if (!hasLimit || work <= limits.maxPhaseWork) return;
  throw new LimitError(
    `${needs}, and with bursts or a cap the work of that search is over the limit. ` +
      "Raise the target, ask about a smaller pool, or estimate it with `simulate`.",
  );
}
