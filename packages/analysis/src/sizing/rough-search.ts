import { type Load, limits, type WorkOptions, withSlots } from "@firstfit/model";
import { phaseSolver } from "@firstfit/phase-solver";
import type { QuestionOptions } from "../registry/default-solver";
import { measure } from "../summary/measure";
import { slotsToMeet, sweepWork } from "./sweep-work";
import { logFigure, type Target } from "./target";

/** The error allowed while searching. */
const SEARCH_ERROR = 1e-2;
/** A step of under this share of m ends next to the answer, so it is solved in full at once. */
const LAST_STEP = 0.003;
/** What is left of a search, full solves included, costs about as much as this many rough solves at its answer. */
const SOLVES_LEFT = 9;
/** The answer is taken to be at least this share of the lower of two forecasts. */
const SURELY = 0.85;

/**
 * The excess over the target at each m of a search with bursts or a cap, where a rough solve is much
 * quicker than a full one.
 * @param inFull The excess by a full solve.
 * @param nextStep From `searchProgress`.
 * @throws {LimitError} from the result, as soon as the search points past the solver's limit.
 */
export function roughExcess(
  load: Load,
  target: Target,
  options: QuestionOptions,
  inFull: (m: number) => number,
  nextStep: (share: number) => WorkOptions,
): (m: number) => number {
  const hasLimit = (options.solver ?? phaseSolver).name === phaseSolver.name;
  const tried: { m: number; excess: number }[] = [];
  return (m) => {
    if (tried.some((each) => Math.abs(each.m - m) <= 1 + LAST_STEP * m)) return inFull(m);
    const last = tried.at(-1);
    const share = last
      ? sweepWork(load, m) / sweepWork(load, slotsToMeet(load, last.m, last.excess))
      : 0;
    const step = {
      ...options,
      ...nextStep(Math.min(1, share) / SOLVES_LEFT),
      goodEnough: SEARCH_ERROR,
    };
    const excess = logFigure(target, measure(withSlots(load, m), step)) - Math.log(target.bound);
    tried.push({ m, excess });
    if (hasLimit && last && excess > 0 && last.excess > excess) {
      const pointed = m + (excess * (m - last.m)) / (last.excess - excess);
      const fewest = Math.floor(
        SURELY * Math.min(pointed, slotsToMeet(load, m, excess), limits.maxM),
      );
      // The solver refuses this at once, and in its own words.
      if (sweepWork(load, fewest) > limits.maxPhaseWork) inFull(fewest);
    }
    return excess;
  };
}
