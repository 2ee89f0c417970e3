import { manySlotsOverflow } from "@firstfit/asymptotics";
import { limits, type Model, withSlots } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import type { Target } from "./target";

/** The rule is a limit of many slots near capacity, in which ρ^m is close to e^(−mε). */
const FEWEST_SLOTS = 30;
const MOST_SLOTS_EPSILON_SQUARED = 0.5;
/** The load that it advises is found on a grid of log odds with this spacing. */
const GRID = 1 / 4096;
/** Its slope in the load is off by less than this share over √m. */
const SLOPE_ERROR = 3;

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
 * Where the rule applies, its estimate of the highest load, and a cautious one of how fast the
 * logarithm of the overflow falls with x there. A step by that slope just passes the true answer.
 * @param modelAt The paper's model at x = log(ε/ρ).
 * @param low The x of the heaviest load.
 */
export function loadByRule(
  modelAt: (x: number) => Model,
  low: number,
  target: Target,
): { x: number; slope: number } | undefined {
  if (!applies(modelAt(low), target)) return undefined;
  const overflow = (x: number) => manySlotsOverflow(modelAt(x));
  const x =
    -GRID * leastInteger(0, Math.floor(-low / GRID), (i) => overflow(-GRID * i) > target.bound);
  const model = modelAt(x);
  if (!applies(model, target)) return undefined;
  const slope = Math.log(overflow(x) / overflow(x + GRID)) / GRID;
  return { x, slope: slope / (1 + SLOPE_ERROR / Math.sqrt(model.m)) };
}
