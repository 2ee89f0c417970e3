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
import { leastInteger, memoized } from "@firstfit/numerics";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { measure } from "../summary/measure";
import { besidePoisson } from "./beside-poisson";
import { leastCount } from "./least-count";
import { roughExcess } from "./rough-search";
import { searchProgress } from "./search-progress";
import { describeSizing, type Sizing } from "./sizing";
import {
  checkAttainable,
  checkTarget,
  logFigure,
  logFigureAtLeast,
  type TargetInput,
} from "./target";

/** A bound rules an m out only if it misses the target by more than its own rounding. */
const BOUND_ROUNDING = 1e-9;
/** A search takes about this many full solves. With bursts or a cap, the others are rough. */
const FULL_SOLVES = { plain: 7, other: 2 };

/**
 * The least m that meets a target.
 * @example leastSlots(createLoad({ rho: 0.9 }), { maxOverflow: 0.01 }).m // 33
 * @throws {BadInputError} for a target that cannot be met or missed.
 * @throws {LimitError} if m would be over the limit.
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
  const tooMany = new LimitError(
    `\`${target.name}\` ${target.bound} needs more slots than the limit on m, ${formatCount(limits.maxM)}. ` +
      "Raise the target, or lighten the load.",
    target.name,
  );
  const isPlain = featuresOf(load).length === 0;
  checkAttainable(target, load);
  const hopeless = (m: number) =>
    isPlain && load.rho > 0 && logFigureAtLeast(target, load, m) > logBound + BOUND_ROUNDING;
  if (hopeless(limits.maxM)) throw tooMany;
  const least = isPlain ? leastInteger(0, limits.maxM, (m) => !hopeless(m)) : 0;

  const nextStep = searchProgress(options);
  let solvesLeft = isPlain ? FULL_SOLVES.plain : FULL_SOLVES.other;
  const measureAt = memoized(
    (model: Model) => measure(model, { ...options, ...nextStep(1 / Math.max(1, solvesLeft--)) }),
    (model) => model.m,
  );
  const inFull = (m: number) => logFigure(target, measureAt(withSlots(load, m))) - logBound;
  const excess = isPlain ? inFull : roughExcess(load, target, options, inFull, nextStep);
  const meets = (m: number) => inFull(m) <= 0;
  let m = leastCount({
    least,
    most: limits.maxM,
    excess,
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
