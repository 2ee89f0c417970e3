import {
  checkModel,
  hasBurstsOrCap,
  limits,
  type Model,
  unlessRefused,
  withSlots,
} from "@firstfit/model";
import { measure } from "../measures/measure";
import { type Service, serviceOf } from "../measures/service";
import { costOf, type QuestionOptions } from "../registry/default-solver";
import { findSlots, slotsBudget } from "./least-slots";
import { withNearCap } from "./near-cap";
import { checkedError, type Sizing } from "./sizing";
import { logFigure, type Target } from "./target";

const FACTOR = 1.1;
// Nobody asked for these figures, so they are left out where they would keep the answer waiting.
/** The cost of the figure with the same slots: about two seconds. */
const MOST_FIGURE_COST = 2e9;
/** The search for the new size gets this share of the usual budget. */
const BUDGET_SHARE = 0.1;
/** Under a cap up to this it gets all of it: past capacity it can take a hundred times the slots, but few rows. */
const LOW_CAP = 1500;
/** Without bursts or a cap the solver states no cost, and the work grows as 1/ε or faster. */
const LEAST_SPARE_TO_SIZE = 1e-3;

/** What a tenth more traffic does to a size. A figure is null if it does not exist, or would be slow to find. */
export interface Growth {
  readonly factor: number;
  readonly rho: number;
  /** Whether that load is at or over capacity, with no cap to hold the queue. */
  readonly overloaded: boolean;
  /** The figure that the target bounds, with the same slots, and its logarithm. */
  readonly value: number | null;
  readonly logValue: number | null;
  /** The m that would meet the target again. */
  readonly m: number | null;
  readonly service: Service | null;
}

/**
 * What a tenth more traffic does to the answer of a sizing question.
 * @example withMoreTraffic(leastSlots({ rho: 0.9 }, { maxOverflow: 0.01 })).m // 311
 */
export function withMoreTraffic({ model, target }: Sizing, options: QuestionOptions = {}): Growth {
  const rho = FACTOR * model.rho;
  const overloaded =
    model.secondarySlots === undefined && 1 - rho / model.processors < limits.minEpsilon;
  const question = { ...options, tolerance: undefined };
  const grown = overloaded ? null : unlessRefused(() => atLoad(model, rho));
  const figures = grown && unlessRefused(() => figuresAt(grown, target, question));
  const m = grown && figures && unlessRefused(() => slotsAt(grown, target, question));
  return {
    factor: FACTOR,
    rho,
    overloaded,
    ...(figures ?? { value: null, logValue: null, service: null }),
    m,
  };
}

function figuresAt(model: Model, target: Target, options: QuestionOptions) {
  const near = withNearCap(model);
  if (costOf(near, options) > MOST_FIGURE_COST) return null;
  const measured = measure(near, options);
  const logValue = logFigure(target, measured);
  return { value: Math.exp(logValue), logValue, service: serviceOf(model, measured.values()) };
}

function slotsAt(model: Model, target: Target, options: QuestionOptions): number | null {
  if (!hasBurstsOrCap(model) && model.epsilon < LEAST_SPARE_TO_SIZE) return null;
  const share = (model.secondarySlots ?? Infinity) <= LOW_CAP ? 1 : BUDGET_SHARE;
  const budget = slotsBudget(target, options, share * limits.maxSearchWork);
  const m = findSlots(model, target, budget);
  checkedError(budget.trial(withNearCap(withSlots(model, m))), m, options);
  return m;
}

function atLoad({ epsilon, arrivalRate, ...rest }: Model, rho: number): Model {
  return checkModel({ ...rest, rho });
}
