import { latticeSolver } from "@firstfit/lattice-solver";
import {
  BadInputError,
  checkCount,
  checkProcessors,
  createModel,
  formatCount,
  LimitError,
  type Load,
  limits,
  type Model,
  type ModelInput,
  totalLaw,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { leastInteger, narrowCrossing, type Sample } from "@firstfit/numerics";
import { checkTarget, logFigure, logFigureAtLeast, type Target, type TargetInput } from "./target";

/** The highest load is found to this width, in the logarithm of ρ or of the odds ρ : (c − ρ). */
const LOAD_PRECISION = 1e-12;
const LEAST_LOG_LOAD = -700;
const MOST_ERLANG_SLOTS = 1e7;

/** A model that just meets a target. */
export interface Sizing {
  readonly model: Model;
  readonly m: number;
  readonly rho: number;
  readonly target: Target;
  /** The figure that the target bounds, at m. */
  readonly value: number;
  readonly overflowProbability: number;
  /** The same figure with one slot fewer, unless m is 0. */
  readonly previous: { readonly m: number; readonly value: number } | null;
  /** The m that Erlang B advises for the same mean number of items. It has no P(N₂ > 0). */
  readonly erlangB: { readonly m: number; readonly meanItems: number } | null;
}

/**
 * The least m that meets a target.
 * @example leastSlots(createLoad({ rho: 0.9 }), { maxOverflow: 0.01 }).m // 33
 * @throws {BadInputError} for a target that cannot be met or missed.
 * @throws {LimitError} if m would be over the limit.
 */
export function leastSlots(load: Load, input: TargetInput, work?: WorkOptions): Sizing {
  const target = checkTarget(input);
  const logBound = Math.log(target.bound);
  const tooMany = new LimitError(
    `\`${target.name}\` ${target.bound} needs more slots than the limit on m, ${formatCount(limits.maxM)}. ` +
      "Raise the target, or lighten the load.",
    target.name,
  );
  const hopeless = (m: number) => load.rho > 0 && logFigureAtLeast(target, load, m) > logBound;
  if (hopeless(limits.maxM)) throw tooMany;
  const excess = (m: number) => logFigure(target, withSlots(load, m), work) - logBound;
  const at = (m: number): Sample => ({ x: m, y: excess(m) });

  let good = at(Math.max(0, leastInteger(0, limits.maxM, (m) => !hopeless(m)) - 2));
  let bad: Sample | undefined;
  while (good.y > 0) {
    if (good.x === limits.maxM) throw tooMany;
    bad = good;
    good = at(Math.min(limits.maxM, Math.ceil(1.3 * good.x) + 3));
  }
  const whole = (x: number, low: number, high: number) =>
    high - low > 1 ? Math.max(low + 1, Math.min(high - 1, Math.round(x))) : undefined;
  if (bad) ({ good } = narrowCrossing(excess, { good, bad }, whole));
  return describe(withSlots(load, good.x), target, work);
}

/**
 * The highest load at which m slots meet a target.
 * @example highestLoad({ m: 33 }, { maxOverflow: 0.01 }).rho // 0.9006…
 * @throws {BadInputError} if no load meets the target.
 * @throws {LimitError} if every load within the limits does.
 */
export function highestLoad(
  system: Pick<ModelInput, "m" | "processors">,
  input: TargetInput,
  work?: WorkOptions,
): Sizing {
  const target = checkTarget(input);
  const m = checkCount(system.m, "m", limits.maxM);
  const processors = checkProcessors(system.processors ?? 1);
  const bounded = processors <= limits.maxRho;
  const heaviest = bounded ? -Math.log(limits.minEpsilon) : Math.log(limits.maxRho);
  const modelAt = (x: number) =>
    createModel({
      m,
      processors,
      rho: bounded ? processors / (1 + Math.exp(-x)) : Math.min(limits.maxRho, Math.exp(x)),
    });
  const excess = (x: number) => logFigure(target, modelAt(x), work) - Math.log(target.bound);

  const clamp = (x: number) => Math.max(LEAST_LOG_LOAD, Math.min(heaviest, x));
  let near: Sample = { x: clamp(Math.log(m + 1)), y: excess(clamp(Math.log(m + 1))) };
  let far = near;
  const meets = near.y <= 0;
  for (let step = meets ? 0.25 : -0.25; far.y <= 0 === meets; step *= 2) {
    near = far;
    const x = clamp(near.x + step);
    if (x === near.x) {
      const start = `With \`m\` ${m}, \`${target.name}\` ${target.bound} is met at`;
      if (meets)
        throw new LimitError(
          `${start} every load within the limits. Lower the target.`,
          target.name,
        );
      throw new BadInputError(`${start} no load. Add slots, or raise the target.`, target.name);
    }
    far = { x, y: excess(x) };
  }
  const margin = LOAD_PRECISION / 4;
  const { good } = narrowCrossing(
    excess,
    meets ? { good: near, bad: far } : { good: far, bad: near },
    (x, low, high) =>
      high - low > LOAD_PRECISION ? Math.max(low + margin, Math.min(high - margin, x)) : undefined,
  );
  return describe(modelAt(good.x), target, work);
}

function describe(model: Model, target: Target, work?: WorkOptions): Sizing {
  const { m, rho } = model;
  const valueAt = (slots: number) => Math.exp(logFigure(target, withSlots(model, slots), work));
  const value = valueAt(m);
  return {
    model,
    m,
    rho,
    target,
    value,
    overflowProbability:
      target.name === "maxOverflow"
        ? value
        : latticeSolver.solve(model, work).measures().overflowProbability,
    previous: m === 0 ? null : { m: m - 1, value: valueAt(m - 1) },
    erlangB: erlangAdvice(totalLaw(model).mean, target),
  };
}

/** With infinitely many processors the overflow probability is Erlang's B, and E[N₂] is ρB. */
function erlangAdvice(meanItems: number, { name, bound }: Target): Sizing["erlangB"] {
  if (name === "maxAnySecondary") return null;
  if (meanItems === 0) return null;
  const allowed = name === "maxOverflow" ? bound : bound / meanItems;
  for (let m = 0, blocking = 1; m <= MOST_ERLANG_SLOTS; m++) {
    if (blocking <= allowed) return { m, meanItems };
    blocking = (meanItems * blocking) / (m + 1 + meanItems * blocking);
  }
  return null;
}
