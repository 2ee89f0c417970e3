import {
  checkLoad,
  checkTolerance,
  formatCount,
  LimitError,
  type LoadInput,
  limits,
  withSlots,
} from "@firstfit/model";
import { leastInteger, narrowCrossing, type Sample } from "@firstfit/numerics";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { measure } from "../summary/measure";
import { describeSizing, type Sizing } from "./sizing";
import { checkTarget, logFigure, logFigureAtLeast, type TargetInput } from "./target";

/** A bound rules an m out only if it misses the target by more than its own rounding. */
const BOUND_ROUNDING = 1e-9;
/** The search steps up by this factor, and these few slots more, until the target is met. */
const STEP_FACTOR = 1.3;
const STEP_SLOTS = 3;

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
  const hopeless = (m: number) =>
    load.rho > 0 && logFigureAtLeast(target, load, m) > logBound + BOUND_ROUNDING;
  if (hopeless(limits.maxM)) throw tooMany;
  const excess = (m: number) => logFigure(target, measure(withSlots(load, m), options)) - logBound;
  const at = (m: number): Sample => ({ x: m, y: excess(m) });
  const beyondSolver = (m: number) =>
    !(options.solver ?? defaultSolver).supports(withSlots(load, m)).ok;

  let good = at(leastInteger(0, limits.maxM, (m) => !hopeless(m)));
  let bad: Sample | undefined;
  while (good.y > 0) {
    if (good.x === limits.maxM) throw tooMany;
    bad = good;
    const step = Math.min(limits.maxM, Math.ceil(STEP_FACTOR * bad.x) + STEP_SLOTS);
    // A step must not pass the solver's range while the answer may still be inside it.
    good = at(Math.max(bad.x + 1, leastInteger(bad.x + 1, step + 1, beyondSolver) - 1));
  }
  const whole = (x: number, low: number, high: number) =>
    high - low > 1 ? Math.max(low + 1, Math.min(high - 1, Math.round(x))) : undefined;
  if (bad) ({ good } = narrowCrossing(excess, { good, bad }, whole));
  return describeSizing(withSlots(load, good.x), target, options);
}
