import {
  BadInputError,
  checkTolerance,
  createModel,
  type Extensions,
  featuresOf,
  formatCount,
  formatNumber,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  serviceRateOf,
  withoutBursts,
} from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import { scaledSolver } from "@firstfit/phase-solver";
import type { QuestionOptions } from "../registry/default-solver";
import { aboutBursts } from "./about-bursts";
import { heaviestLoad, loadAtMost } from "./bounds";
import { createBudget, isSearchable } from "./budget";
import { withNearCap } from "./near-cap";
import { loadByRule } from "./rule-of-thumb";
import { describeSizing, type Sizing } from "./sizing";
import { exactOrScaled } from "./stand-in";
import { checkTarget, excess, type Target, type TargetInput } from "./target";

/** The search runs over a logarithmic scale x, on which a greater x is a lighter load. See {@link loadScale}. */
const SEARCH = { high: 700, step: 0.25, tolerance: 1e-12 };
/** The figures of `scaled` are not smooth on a finer scale than this. */
const SCALED_TOLERANCE = 1e-4;

type System = Pick<ModelInput, "m" | "processors" | "serviceRate" | "meanService"> & Extensions;

/**
 * The highest load at which m slots meet a target.
 * @example highestLoad({ m: 33 }, { maxOverflow: 0.01 }).rho // 0.9007…
 * @throws {BadInputError} if no load meets the target.
 * @throws {LimitError} if every load within the limits does, or the work of the search would be over the limit.
 */
export function highestLoad(
  system: System,
  input: TargetInput,
  options: QuestionOptions = {},
): Sizing {
  const target = checkTarget(input);
  checkTolerance(options.tolerance);
  const atLoad = loadedModels(system);
  const light = atLoad(Math.min(1, atLoad(0).processors / 2));
  const sizing = exactOrScaled(light, target, options, (chosen) => search(atLoad, target, chosen));
  return {
    ...sizing,
    ...aboutBursts(sizing.model, options, (work) => ({
      m: sizing.m,
      rho: highestLoad(withoutBursts(sizing.model), input, work).rho,
    })),
  };
}

function search(atLoad: (rho: number) => Model, target: Target, options: QuestionOptions): Sizing {
  const idle = atLoad(0);
  const { m } = idle;
  const { low, rhoAt, xAt } = loadScale(idle);
  const modelAt = (x: number) => atLoad(rhoAt(x));
  const budget = createBudget(options, {
    reached: ({ rho }) =>
      `${formatCount(m)} slots reach \`${target.name}\` ${target.bound} only near or past ρ = ${formatNumber(rho)}`,
    advice: () => "Lower the target, or ask about fewer slots.",
  });

  const excessAt = (x: number) => excess(target, budget.trial(withNearCap(modelAt(x))));
  const inRange = (x: number) => Math.max(low, Math.min(SEARCH.high, x));

  function start(): { guess: number; step?: number } {
    if (featuresOf(idle).length > 0) {
      // Beyond the paper's model a heavy load can be slow to solve, so start just over the answer and go down.
      const canTry = (model: Model) => isSearchable(withNearCap(model), options);
      return { guess: inRange(xAt(loadAtMost(atLoad, target, canTry))) };
    }
    const rule = loadByRule(modelAt, low, target);
    if (!rule) return { guess: inRange(-Math.log(m + 1)) };
    const step = Math.abs(excessAt(rule.x) / rule.slope);
    return { guess: rule.x, step: Math.max(SEARCH.tolerance, Math.min(SEARCH.step, step)) };
  }
  const tolerance = options.solver === scaledSolver ? SCALED_TOLERANCE : SEARCH.tolerance;
  const x = findRoot(excessAt, { ...SEARCH, tolerance, low, ...start() });

  const isMet = `With \`m\` ${m}, \`${target.name}\` ${target.bound} is met at`;
  if (x === low)
    throw new LimitError(`${isMet} every load within the limits. Lower the target.`, target.name);
  if (x === Infinity)
    throw new BadInputError(`${isMet} no load. Add slots, or raise the target.`, target.name);
  return describeSizing(modelAt(x), target, options, budget);
}

/** The system's model at any ρ. A whole model may be given: its load is ignored, and its unit of time is kept. */
function loadedModels(system: System): (rho: number) => Model {
  const { rho, epsilon, exact, arrivalRate, serviceRate, meanService, ...unloaded } =
    system as Model;
  // A model with `speeds` has its capacity as `processors`, which would now conflict with them.
  const server = exact && system.speeds ? { processors: undefined } : {};
  const fixed = {
    ...unloaded,
    ...server,
    ...(meanService === undefined ? { serviceRate } : { meanService }),
  };
  const unit = serviceRateOf(createModel({ ...fixed, rho: 0 }));
  return (load) =>
    createModel({
      ...fixed,
      ...(unit === undefined ? { rho: load } : { arrivalRate: load * unit }),
    });
}

/**
 * x = log((c − ρ)/ρ), which spreads out the loads near capacity. Where no load is unstable, under
 * a cap or with very many processors, x = −log ρ. `low` is the x of the heaviest load within the limits.
 */
function loadScale(model: Model) {
  const { processors, secondarySlots } = model;
  const heaviest = heaviestLoad(model);
  if (processors > heaviest || secondarySlots !== undefined) {
    return {
      low: -Math.log(heaviest),
      rhoAt: (x: number) => Math.min(heaviest, Math.exp(-x)),
      xAt: (rho: number) => -Math.log(rho),
    };
  }
  return {
    low: Math.log(limits.minEpsilon),
    rhoAt: (x: number) => processors / (1 + Math.exp(x)),
    xAt: (rho: number) => -Math.log(rho / (processors - rho)),
  };
}
