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
import { memoized, narrowCrossing, type Sample } from "@firstfit/numerics";
import { measure } from "../measures/measure";
import type { QuestionOptions } from "../registry/default-solver";
import { admit, searchWork } from "./admit";
import { besidePoisson } from "./beside-poisson";
import { loadAtMost } from "./bounds";
import { withNearCap } from "./near-cap";
import { loadByRule } from "./rule-of-thumb";
import { searchProgress } from "./search-progress";
import { describeSizing, type Sizing } from "./sizing";
import { checkTarget, logFigure, type Target, type TargetInput } from "./target";

// The search runs over a scale x with no ends: the logarithm of the odds ρ : (c − ρ), or of ρ
// itself where the processors are too many ever to fill, or a cap makes any load stable.

/** The highest load is found to this width in x. */
const PRECISION = 1e-12;
const LIGHTEST = -700;
/** The first step away from the first guess. Each further one is twice as long. */
const FIRST_STEP = 0.25;
/** Where the rule of thumb applies, the first step goes by its slope, and further by this share over √m, so as to cross. */
const RULE_OVERSHOOT = 3;
/** A search takes about this many solves. */
const SOLVES = 14;

/**
 * The highest load at which m slots meet a target.
 * @example highestLoad({ m: 33 }, { maxOverflow: 0.01 }).rho // 0.9007…
 * @throws {BadInputError} if no load meets the target.
 * @throws {LimitError} if every load within the limits does, or the work with bursts or a cap would be over the limit.
 */
export function highestLoad(
  system: Pick<ModelInput, "m" | "processors" | "serviceRate" | "meanService"> & Extensions,
  input: TargetInput,
  options: QuestionOptions = {},
): Sizing {
  const target = checkTarget(input);
  checkTolerance(options.tolerance);
  // A whole model may be passed, whose own load is then beside the point. Its unit of time is not.
  const { rho, epsilon, exact, arrivalRate, serviceRate, meanService, ...unloaded } =
    system as Model;
  const service = meanService === undefined ? { serviceRate } : { meanService };
  const idle = createModel({ ...unloaded, ...service, rho: 0 });
  const { m, processors } = idle;
  const unit = serviceRateOf(idle);
  const canFill = processors <= limits.maxRho && idle.secondarySlots === undefined;
  const heaviest = canFill ? -Math.log(limits.minEpsilon) : Math.log(limits.maxRho);
  const atLoad = (load: number) =>
    createModel({
      ...unloaded,
      ...service,
      ...(unit === undefined ? { rho: load } : { arrivalRate: load * unit }),
    });
  const modelAt = (x: number) =>
    atLoad(canFill ? processors / (1 + Math.exp(-x)) : Math.min(limits.maxRho, Math.exp(x)));
  const nextStep = searchProgress(options);
  let solvesLeft = SOLVES;
  // Near capacity many x round to one ρ, and the answer is among those that were tried.
  const measureAt = memoized(
    (model: Model) => measure(model, { ...options, ...nextStep(1 / Math.max(2, solvesLeft--)) }),
    (model) => `${model.m} ${model.rho} ${model.arrivalRate} ${model.secondarySlots}`,
  );
  const excess = (x: number) =>
    logFigure(target, measureAt(withNearCap(modelAt(x)))) - Math.log(target.bound);
  const at = (x: number): Sample => ({ x, y: excess(x) });
  const clamp = (x: number) => Math.max(LIGHTEST, Math.min(heaviest, x));
  const meets = ({ y }: Sample) => y <= 0;

  const isPlain = featuresOf(idle).length === 0;
  const byRule = isPlain && canFill ? loadByRule(modelAt, heaviest, target) : undefined;
  /** With bursts or a cap a heavy load is dear to solve, so the search starts just over the answer. */
  function byBound(): number {
    const load = loadAtMost(atLoad, target);
    const needs = `${formatCount(m)} slots reach \`${target.name}\` ${target.bound} only near or past ρ = ${formatNumber(load)}`;
    admit(searchWork(atLoad(load)), needs, options);
    return Math.log(canFill ? load / (processors - load) : load);
  }
  let near = at(byRule?.x ?? clamp(isPlain ? Math.log(m + 1) : byBound()));
  const bySlope = byRule && Math.abs(near.y / byRule.slope) * (1 + RULE_OVERSHOOT / Math.sqrt(m));
  const firstStep = bySlope && bySlope < FIRST_STEP ? Math.max(PRECISION, bySlope) : FIRST_STEP;
  let far = near;
  const rising = meets(near);
  const crossed = () => meets(far) !== rising;
  for (let step = rising ? firstStep : -firstStep; !crossed(); step *= 2) {
    near = far;
    const x = clamp(near.x + step);
    if (x === near.x) throw noCrossing(m, target, rising);
    far = at(x);
  }
  const margin = PRECISION / 4;
  const { good } = narrowCrossing(
    excess,
    rising ? { good: near, bad: far } : { good: far, bad: near },
    (x, low, high) =>
      high - low > PRECISION ? Math.max(low + margin, Math.min(high - margin, x)) : undefined,
  );
  const model = modelAt(good.x);
  return {
    ...describeSizing(model, target, options, measureAt),
    ...besidePoisson(model, options, (work) => ({
      m,
      rho: highestLoad(withoutBursts(model), input, work).rho,
    })),
  };
}

function noCrossing(m: number, { name, bound }: Target, alwaysMet: boolean): Error {
  const start = `With \`m\` ${m}, \`${name}\` ${bound} is met at`;
  return alwaysMet
    ? new LimitError(`${start} every load within the limits. Lower the target.`, name)
    : new BadInputError(`${start} no load. Add slots, or raise the target.`, name);
}
