import { LimitError, limits, type Model, partOfWork, supportOf } from "@firstfit/model";
import { type Measured, measure } from "../measures/measure";
import { costOf, defaultSolver, type QuestionOptions } from "../registry/default-solver";

/** No trial may take more than this share of a budget, so a hopeless search is refused long before it has spent all of it. */
const MOST_FOR_A_TRIAL = 1 / 20;
/** Nobody knows how many solves are to come, so each one moves the progress on by this share of what is left. */
const PROGRESS = { trial: 0.2, answer: 0.9 };

/** The solves of one question. Each is charged its solver's cost, and is counted in one run of progress. */
export interface Budget {
  /** Whether the solver can do a model, at a cost that a trial may have. */
  canTry(model: Model): boolean;
  /**
   * The measures at one step of the search. A model that was solved before costs nothing.
   * @param goodEnough A relative error that would do.
   * @throws {LimitError} if that costs too much for a trial, or more than is left.
   */
  trial(model: Model, goodEnough?: number): Measured;
  /** The same for a model that the search has found. It may take all that is left. */
  answer(model: Model): Measured;
}

/** How much a question may spend, and what it says when that is not enough. */
export interface BudgetTerms {
  /** The default is `limits.maxSearchWork`. */
  readonly limit?: number;
  /** What it means that the search has come to a model, as the start of a sentence. */
  reached(model: Model): string;
  /** What the user can change, as further sentences. */
  advice(model: Model): string;
}

/** Whether a model is cheap enough to be a trial of a search. */
export function isSearchable(
  model: Model,
  options: QuestionOptions = {},
  limit: number = limits.maxSearchWork,
): boolean {
  return costOf(model, options) <= MOST_FOR_A_TRIAL * limit;
}

/** A new budget, for one question. */
export function createBudget(options: QuestionOptions, terms: BudgetTerms): Budget {
  const { solver = defaultSolver, signal } = options;
  const { limit = limits.maxSearchWork, reached, advice } = terms;
  const solved = new Map<string, Measured>();
  let spent = 0;
  let done = 0;
  let reported = 0;

  /** Measures are computed when they are read, so an earlier solve may report again. Progress must not fall. */
  function onProgress(fraction: number): void {
    reported = Math.max(reported, fraction);
    options.onProgress?.(reported);
  }

  function solve(model: Model, role: "trial" | "answer", goodEnough = options.goodEnough) {
    const key = JSON.stringify([model, goodEnough]);
    const known = solved.get(key);
    if (known) return known;

    const cost = costOf(model, options);
    const isOverItsShare = role === "trial" && cost > MOST_FOR_A_TRIAL * limit;
    if (spent + cost > limit || isOverItsShare) {
      throw new LimitError(
        `${reached(model)}, and that search is over the limit on work: many slots with long queues ` +
          `are slow to solve. ${advice(model)}`,
      );
    }
    spent += cost;
    const from = done;
    done += (1 - done) * PROGRESS[role];
    const work = partOfWork({ onProgress, signal }, from, done);
    const measured = measure(model, { ...options, ...work, goodEnough });
    solved.set(key, measured);
    return measured;
  }

  return {
    canTry: (model) => supportOf(solver, model).ok && isSearchable(model, options, limit),
    trial: (model, goodEnough) => solve(model, "trial", goodEnough),
    answer: (model) => solve(model, "answer"),
  };
}
