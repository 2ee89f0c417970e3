import { manySlotsOverflow } from "@firstfit/asymptotics";
import { limits, type Model, withSlots } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import type { Target } from "./target";

/** The rule is a limit of many slots near capacity, in which ρ^m is close to e^(−mε). */
const FEWEST_SLOTS = 30;
const MOST_SLOTS_EPSILON_SQUARED = 0.5;
/** The load that it advises is found to one part in this many. */
const STEPS_PER_LOG = 4096;

function applies({ m, epsilon, processors }: Model, { name }: Target): boolean {
  return (
    name === "maxOverflow" &&
    processors === 1 &&
    m >= FEWEST_SLOTS &&
    m * epsilon ** 2 <= MOST_SLOTS_EPSILON_SQUARED
  );
}

/** What overflow ≈ E₂(mε) gives for the paper's model, and the m that it advises, where it applies. */
export function ruleOfThumb(
  model: Model,
  target: Target,
): { m: number; overflowProbability: number } | null {
  if (!applies(model, target)) return null;
  const meets = (slots: number) => manySlotsOverflow(withSlots(model, slots)) <= target.bound;
  return { m: leastInteger(0, limits.maxM, meets), overflowProbability: manySlotsOverflow(model) };
}

/**
 * The highest x from 0 to `heaviest` at which the rule meets the target, if it applies there.
 * With it comes the slope, in x, of the logarithm of the rule's overflow.
 * @param modelAt The paper's model at a load whose log odds are x.
 */
export function loadByRule(
  modelAt: (x: number) => Model,
  heaviest: number,
  target: Target,
): { x: number; slope: number } | undefined {
  if (!applies(modelAt(heaviest), target)) return undefined;
  const misses = (step: number) => manySlotsOverflow(modelAt(step / STEPS_PER_LOG)) > target.bound;
  const x = leastInteger(0, Math.floor(heaviest * STEPS_PER_LOG), misses) / STEPS_PER_LOG;
  if (!applies(modelAt(x), target)) return undefined;
  const [lower, at] = [x - 1 / STEPS_PER_LOG, x].map((each) => manySlotsOverflow(modelAt(each)));
  const slope = Math.log(at / lower) * STEPS_PER_LOG;
  return { x, slope };
}
