import {
  checkLoad,
  checkTolerance,
  formatCount,
  hasBurstsOrCap,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  waysOut,
  withoutBursts,
  withSlots,
} from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import type { QuestionOptions } from "../registry/default-solver";
import { aboutBursts } from "./about-bursts";
import { slotsAtLeast } from "./bounds";
import { type Budget, createBudget } from "./budget";
import { withNearCap } from "./near-cap";
import { describeSizing, type Sizing } from "./sizing";
import { exactOrScaled } from "./stand-in";
import { checkAttainable, checkTarget, excess, type Target, type TargetInput } from "./target";

/** Each step up multiplies m by this and adds a few slots. Longer steps could pass over a dip in a capped mean. */
const GROWTH = 1.3;
const FEW_SLOTS = 3;
/** A block sweep that is allowed this error is about three times as quick. */
const ROUGH_ERROR = 1e-2;

/**
 * The least m that meets a target. Where bursts make the exact search too long, `solver` says "scaled", and m has about two digits.
 * @example leastSlots(createLoad({ rho: 0.9 }), { maxOverflow: 0.01 }).m // 33
 * @throws {BadInputError} for a target that cannot be met or missed.
 * @throws {LimitError} if m, or the work of the search, would be over the limit.
 */
export function leastSlots(
  input: LoadInput,
  targetInput: TargetInput,
  options: QuestionOptions = {},
): Sizing {
  const load = checkLoad(input);
  const target = checkTarget(targetInput);
  checkTolerance(options.tolerance);
  const sizing = exactOrScaled(withSlots(load, 0), target, options, (chosen) => {
    const budget = slotsBudget(target, chosen);
    return describeSizing(withSlots(load, findSlots(load, target, budget)), target, chosen, budget);
  });
  return {
    ...sizing,
    ...aboutBursts(sizing.model, options, (work) => {
      const { m, rho } = leastSlots(withoutBursts(load), targetInput, work);
      return { m, rho };
    }),
  };
}

/** A budget whose refusal says how many slots the search had come to. */
export function slotsBudget(target: Target, options: QuestionOptions, limit?: number): Budget {
  return createBudget(options, {
    limit,
    reached: ({ m }) =>
      `\`${target.name}\` ${target.bound} needs about ${formatCount(m)} slots or more`,
    advice: (model) => waysOut(model, "raise the target"),
  });
}

/** The least m alone, without the figures that go with it. */
export function findSlots(load: Load, target: Target, budget: Budget): number {
  checkAttainable(target, load);
  const low = slotsAtLeast(load, target);
  const modelAt = (m: number) => withNearCap(withSlots(load, m));
  const canTry = (m: number) => budget.canTry(modelAt(m));
  const search = { low, high: limits.maxM, growth: GROWTH, canTry };
  const excessAt = (m: number, goodEnough?: number) =>
    excess(target, budget.trial(modelAt(m), goodEnough));

  // With bursts or a cap, trials are rough until one comes near the target. Full solves then confirm the answer.
  let isRough = hasBurstsOrCap(load);
  function quickExcessAt(m: number): number {
    const over = excessAt(m, isRough ? ROUGH_ERROR : undefined);
    if (Math.abs(over) < 2 * ROUGH_ERROR) isRough = false;
    return over;
  }
  const step = (GROWTH - 1) * low + FEW_SLOTS;
  const near = findRoot(quickExcessAt, { ...search, guess: low, step });
  const m = near < Infinity ? findRoot(excessAt, { ...search, guess: near }) : near;
  if (m < Infinity) return m;

  // Under a cap, more slots need not help.
  const lack = load.secondarySlots === undefined ? "needs more slots than" : "is met by no m up to";
  throw new LimitError(
    `\`${target.name}\` ${target.bound} ${lack} the limit on m, ${formatCount(limits.maxM)}. ` +
      waysOut(load, "raise the target"),
    target.name,
  );
}
