import { featuresOf, LimitError, type Load, limits, type Model } from "@firstfit/model";
import { measuresWork, phaseSolver } from "@firstfit/phase-solver";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";

/** A search makes several sweeps, and its answer may be dearer than was forecast. */
const SHARE_OF_LIMIT = 1 / 3;

/** Whether a search with bursts or a cap is let in, if its answer is forecast to be this load and m. */
export function isSearchable(load: Load, m: number): boolean {
  return measuresWork(load, m) <= SHARE_OF_LIMIT * limits.maxPhaseWork;
}

/**
 * Refuses a search at its start, by a forecast of its answer, rather than when it gets there.
 * @param needs What the forecast says, as the start of a sentence.
 * @throws {LimitError} if the search has bursts or a cap, and would take too long.
 */
export function admit(forecast: Model, needs: string, { solver }: QuestionOptions): void {
  const hasLimit = [undefined, defaultSolver.name, phaseSolver.name].includes(solver?.name);
  if (!hasLimit || featuresOf(forecast).length === 0 || isSearchable(forecast, forecast.m)) return;
  throw new LimitError(
    `${needs}, and with bursts or a cap the work of that search is over the limit. ` +
      "Raise the target, ask about a smaller pool, or estimate it with `simulate`.",
  );
}
