import {
  checkLoad,
  checkTolerance,
  featuresOf,
  formatCount,
  LimitError,
  type LoadInput,
  limits,
  type Model,
  supportOf,
  withoutBursts,
  withSlots,
} from "@firstfit/model";
import { memoized } from "@firstfit/numerics";
import { measure } from "../measures/measure";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { admit, searchWork } from "./admit";
import { besidePoisson } from "./beside-poisson";
import { slotsAtLeast } from "./bounds";
import { leastCount } from "./least-count";
import { withNearCap } from "./near-cap";
import { searchProgress } from "./search-progress";
import { describeSizing, type Sizing } from "./sizing";
import { checkAttainable, checkTarget, logFigure, type TargetInput } from "./target";

/** A search takes about this many solves. With bursts or a cap most are rough, and count for less. */
const SOLVES = { plain: 14, phases: 6 };
/** With bursts or a cap a rough solve is the quicker, and this error is allowed while searching. */
const SEARCH_ERROR = 1e-2;
/** A step of under this share of m ends next to the answer, so it is solved in full at once. */
const LAST_STEP = 0.003;

/**
 * The least m that meets a target.
 * @example leastSlots(createLoad({ rho: 0.9 }), { maxOverflow: 0.01 }).m // 33
 * @throws {BadInputError} for a target that cannot be met or missed.
 * @throws {LimitError} if m, or the work with bursts or a cap, would be over the limit.
 */
export function leastSlots(
  input: LoadInput,
  targetInput: TargetInput,
  options: QuestionOptions = {},
): Sizing {
  const load = checkLoad(input);
  const target = checkTarget(targetInput);
  checkTolerance(options.tolerance);
  const logBound = Math.log(target.bound);
  // Under a cap, more slots need not help.
  const lack = load.secondarySlots === undefined ? "needs more slots than" : "is met by no m up to";
  const tooMany = new LimitError(
    `\`${target.name}\` ${target.bound} ${lack} the limit on m, ${formatCount(limits.maxM)}. ` +
      "Raise the target, or lighten the load.",
    target.name,
  );
  const isPlain = featuresOf(load).length === 0;
  checkAttainable(target, load);
  const least = slotsAtLeast(load, target);
  if (least > limits.maxM) throw tooMany;
  const needs = (slots: number) =>
    `\`${target.name}\` ${target.bound} needs ${formatCount(slots)} slots or more`;
  admit(searchWork(withSlots(load, least)), needs(least), options);

  const nextStep = searchProgress(options);
  let solvesLeft = isPlain ? SOLVES.plain : SOLVES.phases;
  const solve = (model: Model, goodEnough = options.goodEnough) =>
    measure(model, {
      ...options,
      ...nextStep(1 / Math.max(2, solvesLeft--)),
      goodEnough,
    });
  const measureAt = memoized(
    (model: Model) => solve(model),
    (model) => `${model.m} ${model.secondarySlots}`,
  );
  const trial = (m: number) => withNearCap(withSlots(load, m));
  const inFull = (m: number) => logFigure(target, measureAt(trial(m))) - logBound;
  const tried: number[] = [];
  function excess(m: number): number {
    if (isPlain || tried.some((each) => Math.abs(each - m) <= 1 + LAST_STEP * m)) return inFull(m);
    tried.push(m);
    return logFigure(target, solve(trial(m), SEARCH_ERROR)) - logBound;
  }
  const meets = (m: number) => inFull(m) <= 0;
  let m = leastCount({
    least,
    most: limits.maxM,
    excess,
    // Under a cap the answer can lie far past its bound.
    beforeStep: (step, [, missed]) =>
      admit(searchWork(withSlots(load, step), SOLVES.phases), needs(missed.x + 1), options),
    isBeyond: (slots) => !supportOf(options.solver ?? defaultSolver, withSlots(load, slots)).ok,
  });
  if (m === undefined) throw tooMany;
  while (!meets(m)) m++;
  while (m > least && meets(m - 1)) m--;
  return {
    ...describeSizing(withSlots(load, m), target, options, measureAt),
    ...besidePoisson(load, options, (work) => {
      const { m: slots, rho } = leastSlots(withoutBursts(load), targetInput, work);
      return { m: slots, rho };
    }),
  };
}
