import {
  BadInputError,
  checkModel,
  checkNumber,
  checkTolerance,
  formatCount,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  requireTolerance,
  supportOf,
  waysOut,
  withoutBursts,
} from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import type { Measured } from "../measures/measure";
import { type ServiceWithPercentiles, serviceWithPercentiles } from "../measures/percentiles";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { type AboutBursts, aboutBursts } from "./about-bursts";
import { totalSlotsAtLeast } from "./bounds";
import { createBudget } from "./budget";
import { checkAttainable } from "./target";

/** At ρ = 1 the loss is 1/(slots + 1), so a round target is met exactly. Rounding must not make that a miss. */
const TIE = 1e-13;
/** The bound on the cap is often very close, so the first step is this share of it, and a few slots. */
const FIRST_STEP = { share: 0.001, slots: 3 };

/** The loss at one cap. */
interface Loss {
  readonly secondarySlots: number;
  readonly lossProbability: number;
  readonly logLossProbability: number;
}

/** A cap on the secondary slots that just meets a target for loss. */
export interface CapSizing extends Loss, AboutBursts<{ readonly secondarySlots: number }> {
  readonly model: Model;
  readonly m: number;
  readonly rho: number;
  readonly target: { readonly name: "maxLoss"; readonly bound: number };
  readonly overflowProbability: number;
  readonly service: ServiceWithPercentiles;
  /** The loss with one secondary slot fewer, unless there are none. */
  readonly previous: Loss | null;
  readonly solver: string;
  /** An estimate that the relative error of the loss stays under. */
  readonly relativeError: number;
}

/**
 * The least cap on the secondary slots at which no more than a share of the arrivals are lost.
 * @param input m and the load, which may be over capacity.
 * @example leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 }).secondarySlots // 18
 * @throws {BadInputError} for a target that cannot be met, or an input that has a cap already.
 * @throws {LimitError} if the cap, or the work of the search, would be over the limit.
 */
export function leastSecondarySlots(
  input: ModelInput,
  { maxLoss }: { readonly maxLoss: number },
  options: QuestionOptions = {},
): CapSizing {
  if (input?.secondarySlots !== undefined) {
    throw new BadInputError(
      "`secondarySlots` and `maxLoss` conflict, as the cap is what is to be found. Leave it out.",
      "secondarySlots",
    );
  }
  const base = checkModel({ ...input, secondarySlots: 0 });
  const expected = "above 0 (which no cap reaches) and below 1 (which every cap does)";
  const target = {
    name: "maxLoss",
    bound: checkNumber(maxLoss, "maxLoss", expected, (p) => p > 0 && p < 1),
  } as const;
  checkAttainable(target, base);
  checkTolerance(options.tolerance);

  const capped = (secondarySlots: number) => checkModel({ ...base, secondarySlots });
  const modelAt = (cap: number) => pooled(capped(cap), options);
  const needs = `\`maxLoss\` ${target.bound} needs`;
  const budget = createBudget(options, {
    reached: ({ m, secondarySlots = 0 }) =>
      `${needs} a cap of about ${formatCount(m + secondarySlots - base.m)} or more`,
    advice: (model) => waysOut(model, "raise the target"),
  });
  const lossAt = (cap: number) => lossOf(cap, budget.trial(modelAt(cap)));

  const high = limits.maxSecondarySlots;
  const low = Math.max(0, totalSlotsAtLeast(base, target.bound, base.m + high + 1) - base.m);
  const cap = findRoot((each) => lossAt(each).logLossProbability - Math.log(target.bound) - TIE, {
    low,
    high,
    guess: low,
    step: FIRST_STEP.share * low + FIRST_STEP.slots,
    canTry: (each) => budget.canTry(modelAt(each)),
  });
  if (cap === Infinity) {
    throw new LimitError(
      `${needs} more secondary slots than the limit of ${formatCount(high)}. ` +
        waysOut(capped(high), "raise the target"),
      "maxLoss",
    );
  }

  const model = capped(cap);
  const measured = budget.answer(model);
  requireTolerance(measured.error(), options.tolerance, "The loss behind this size");
  return {
    model,
    m: model.m,
    rho: model.rho,
    target,
    ...lossOf(cap, measured),
    overflowProbability: measured.values().overflowProbability,
    service: serviceWithPercentiles(model, measured.values(), options),
    previous: cap === 0 ? null : lossAt(cap - 1),
    ...aboutBursts(model, options, (work) => {
      const steady = { ...withoutBursts(model), secondarySlots: undefined };
      return { secondarySlots: leastSecondarySlots(steady, { maxLoss }, work).secondarySlots };
    }),
    solver: measured.solver,
    relativeError: measured.error(),
  };
}

/** Loss depends only on the total of the slots, and is quickest to find with all of them secondary, if the solver can do that. */
function pooled(model: Model, { solver = defaultSolver }: QuestionOptions): Model {
  const secondarySlots = model.m + (model.secondarySlots ?? 0);
  if (secondarySlots > limits.maxSecondarySlots) return model;
  const allSecondary = checkModel({ ...model, m: 0, secondarySlots });
  return supportOf(solver, allSecondary).ok ? allSecondary : model;
}

function lossOf(secondarySlots: number, measured: Measured): Loss {
  if (measured.values().lossProbability === undefined) {
    throw new BadInputError(
      `The ${measured.solver} solver gives no lossProbability. Choose another \`solver\`.`,
      "solver",
    );
  }
  const log = measured.log("lossProbability");
  return { secondarySlots, lossProbability: Math.exp(log), logLossProbability: log };
}
