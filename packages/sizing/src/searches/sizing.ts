import {
  featuresOf,
  hasBurstsOrCap,
  type Model,
  NotConvergedError,
  requireTolerance,
  serviceRateOf,
  supportOf,
  totalLaw,
  withSlots,
} from "@firstfit/model";
import type { Measured } from "../measures/measure";
import { type ServiceWithPercentiles, serviceWithPercentiles } from "../measures/percentiles";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import type { AboutBursts } from "./about-bursts";
import type { Budget } from "./budget";
import { withNearCap } from "./near-cap";
import { ruleOfThumb } from "./rule-of-thumb";
import { boundedMeasure, logFigure, type Target } from "./target";

const MOST_ERLANG_SLOTS = 1e7;

/** A model that just meets a target. */
export interface Sizing extends AboutBursts<{ readonly m: number; readonly rho: number }> {
  readonly model: Model;
  readonly m: number;
  readonly rho: number;
  /** In items a second, if the load has a unit of time. */
  readonly arrivalRate?: number;
  readonly service: ServiceWithPercentiles;
  readonly target: Target;
  /** The figure that the target bounds, at m. */
  readonly value: number;
  /** Its natural logarithm, finite where it underflows to 0. */
  readonly logValue: number;
  readonly overflowProbability: number;
  /** The same figure with one slot fewer, unless m is 0 or the solver cannot do that model. */
  readonly previous: {
    readonly m: number;
    readonly value: number;
    readonly logValue: number;
  } | null;
  /** The m that Erlang B advises for the same mean number of items. It has no P(N₂ > 0). */
  readonly erlangB: { readonly m: number; readonly meanItems: number } | null;
  /** What overflow ≈ E₂(mε) gives at m, and the m that it advises, where that rule applies. */
  readonly ruleOfThumb: { readonly m: number; readonly overflowProbability: number } | null;
  /** Under a cap, the share of arrivals that are lost. */
  readonly lossProbability?: number;
  readonly solver: string;
  /** An estimate that the relative error of `value` stays under. */
  readonly relativeError: number;
}

/** The figures that go with the model that a search has found. */
export function describeSizing(
  model: Model,
  target: Target,
  options: QuestionOptions,
  budget: Budget,
): Sizing {
  const { m, rho } = model;
  const serviceRate = serviceRateOf(model);
  const measured = budget.answer(model);
  const isPlain = featuresOf(model).length === 0;
  const relativeError = checkedError(measured, m, options, target);
  const { solver = defaultSolver } = options;
  const figure = (logValue: number) => ({ value: Math.exp(logValue), logValue });
  const fewer = m > 0 && withSlots(model, m - 1);
  return {
    model,
    m,
    rho,
    arrivalRate: model.arrivalRate ?? (serviceRate && rho * serviceRate),
    service: serviceWithPercentiles(model, measured.values(), options),
    target,
    ...figure(logFigure(target, measured)),
    overflowProbability: Math.exp(measured.log("overflowProbability")),
    previous:
      fewer && supportOf(solver, fewer).ok
        ? { m: fewer.m, ...figure(logFigure(target, budget.answer(withNearCap(fewer)))) }
        : null,
    erlangB: hasBurstsOrCap(model) ? null : erlangAdvice(totalLaw(model).mean, target),
    ruleOfThumb: isPlain ? ruleOfThumb(model, target) : null,
    lossProbability: measured.values().lossProbability,
    solver: measured.solver,
    relativeError,
  };
}

/**
 * The relative error of the measures behind a size of m slots.
 * @throws {NotConvergedError} if it misses the tolerance, or leaves no digit that can be trusted.
 */
export function checkedError(
  measured: Measured,
  m: number,
  options: QuestionOptions,
  target?: Target,
): number {
  const { solver = defaultSolver, tolerance } = options;
  // A solver for measures only knows some of them far better than others.
  const own = solver.measuresOnly && target && measured.errors?.()[boundedMeasure(target)];
  const error = own || measured.error();
  requireTolerance(
    error,
    tolerance,
    "The figure behind this size",
    solver.measuresOnly ? "Raise it" : undefined,
  );
  if (solver.kind === "exact" || error < 1) return error;
  throw new NotConvergedError(
    `The ${solver.name} solver may be wrong by 100% or more at m = ${m}, so it cannot size this. Choose another \`solver\`.`,
    "solver",
  );
}

/** With infinitely many processors the overflow probability is Erlang's B, and E[N₂] is ρB. */
function erlangAdvice(meanItems: number, { name, bound }: Target): Sizing["erlangB"] {
  if (name === "maxAnySecondary") return null;
  if (meanItems === 0) return null;
  const allowed = name === "maxOverflow" ? bound : bound / meanItems;
  for (let m = 0, blocking = 1; m <= MOST_ERLANG_SLOTS; m++) {
    if (blocking <= allowed) return { m, meanItems };
    blocking = (meanItems * blocking) / (m + 1 + meanItems * blocking);
  }
  return null;
}
