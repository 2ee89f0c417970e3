// When a burst is over capacity, the block sweep's work grows with the backlog. But the ratio of each
// true measure to its packed one hardly depends on the scale. So it is taken from a smaller model.

import {
  arrivalPhases,
  createModel,
  defineSolver,
  delayOf,
  featuresOf,
  formatCount,
  itemsToFall,
  LimitError,
  type Load,
  limits,
  type Measures,
  type Model,
  type ModelInput,
  mapMeasures,
  partOfWork,
  requireSupport,
  requireTolerance,
  type Solution,
  type SolveOptions,
  type Solver,
  type Support,
  speedCurve,
  waysOut,
  withSlots,
} from "@firstfit/model";
import { findRoot, once, scaledLog } from "@firstfit/numerics";
import { measure, measuresWork } from "./measures";
import { type Figures, packedSystem } from "./packed/packed-measures";

const name = "scaled";
/** The size of a small model is one of these times a base, which is at least twice the items that fill the processors. It keeps that many slots. */
const SIZES = [0.5, 1, 2];
/** The base is the first of these at which the small models are quick. Many phases make them slow. */
const BASES = [200, 100, 50];
/** Some two seconds, in the unit of `limits.maxPhaseWork`. */
const QUICK_WORK = 2e9;
/** While the error of overflow is over this, the base is doubled, if that is still quick. */
const WANTED_ERROR = 0.015;
/** Rounding in the distribution of N grows with the backlog, and is about 0.1% at this one. */
const MOST_BACKLOG = 1e12;
/** The backlog of a small model is at most this many times its size, or twice as many if its slots shrink alike. */
const LONGEST_BACKLOG = 30;
/** The small models are solved to this relative error. */
const SWEEP_ERROR = 1e-4;
/** The error is taken to be this, plus the difference between the results from the two smaller models and the two larger. */
const LEAST_ERROR = 0.008;
/** Under this, the packed overflow has lost the tail that it is a sum of. */
const LEAST_OVERFLOW = 1e-200;
/** The ratio for P(N₂ = 0), or its complement, never settles. Its logarithm moves by under this share each time that m doubles. */
const DRIFT = 0.1;
/** The far tail of N is measured over this many factors of e. */
const FALL = 30;

const NO_CELLS: Support = {
  ok: false,
  reason: "it gives the five measures only, and no other probability",
};

/**
 * The measures of a model whose bursts build a long backlog, to about two digits, at a cost that does not grow with the backlog.
 * @example scaledSolver.solve({ m: 32, rho: 0.8, burstFactor: 3, burstShare: 0.2, burstLength: 1e7 }).measures().overflowProbability // 0.66…
 * @throws {NotConvergedError} from `measures`, for a `tolerance` under its error.
 */
export const scaledSolver: Solver<ModelInput> = defineSolver({
  name,
  kind: "asymptotic",
  description:
    "The measures for bursts with a long backlog, from a smaller model. No cap, and no table.",
  handles: ["bursts", "curve"],
  measuresOnly: true,
  supports(model) {
    if (!featuresOf(model).includes("bursts"))
      return { ok: false, reason: "it is for models with bursts" };
    if (model.rho === 0 || model.processors > limits.maxRho)
      return {
        ok: false,
        reason: "it is for a backlog, which needs some load and a limit on the processors",
      };
    return { ok: true };
  },
  cost: (model) => (backlogOf(model) > MOST_BACKLOG ? Infinity : firstPlan(model).work),
  solve(model, options = {}): Solution {
    requireSupport(name, scaledSolver.supports(model));
    const found = once(() => refinedEstimate(model, options));
    const worst = () => Math.max(...Object.values(found().errors));
    function logMeasures(): Measures {
      requireTolerance(worst(), options.tolerance, "A measure");
      return mapMeasures((each) => found().logs[each]);
    }
    const noCell = () => requireSupport(name, NO_CELLS) as never;
    return {
      model,
      solver: name,
      covers: () => NO_CELLS,
      probability: noCell,
      logProbability: noCell,
      relativeError: noCell,
      table: noCell,
      logTailMass: noCell,
      measures: () => mapMeasures((each) => Math.exp(logMeasures()[each])),
      logMeasures,
      measuresError: (each) => (each ? found().errors[each] : worst()),
    };
  },
});

/** The count of items over which the far tail of N falls by e. */
const backlogOf = (load: Load) => itemsToFall(load, speedCurve(load).levelFrom, FALL) / FALL;

/** Smaller models like the real one, each with a distance from it, in proportion to which its ratios are off. */
type SmallModels = { small: Model; distance: number }[];

/** The small models of one base, and the work of solving them. */
interface Plan {
  readonly base: number;
  readonly models: SmallModels;
  readonly work: number;
}

function planAt(model: Model, leastBase: number): Plan {
  const base = Math.max(leastBase, 2 * speedCurve(model).levelFrom);
  const models = smallModels(model, base);
  const work = models.reduce((sum, { small }) => sum + measuresWork(small, small.m), 0);
  return { base, models, work };
}

function firstPlan(model: Model): Plan {
  let plan = planAt(model, BASES[0]);
  for (const base of BASES.slice(1)) if (plan.work > QUICK_WORK) plan = planAt(model, base);
  return plan;
}

/** @throws {LimitError} if the backlog is so long that rounding would spoil the answer. */
function refinedEstimate(model: Model, work: SolveOptions): Estimate {
  if (backlogOf(model) > MOST_BACKLOG)
    throw new LimitError(
      `The ${name} solver loses its digits to rounding at a backlog of over ${formatCount(MOST_BACKLOG)} items. ${waysOut(model)}`,
    );
  let plan = firstPlan(model);
  let found = estimate(model, plan, work);
  const isRough = (error: number) => error > WANTED_ERROR && error < Infinity;
  while (isRough(found.errors.overflowProbability)) {
    plan = planAt(model, 2 * plan.base);
    if (plan.work > QUICK_WORK) break;
    found = estimate(model, plan, { signal: work.signal });
  }
  return found;
}

function smallModels(model: Model, base: number): SmallModels {
  const { m, rho, processors, speeds } = model;
  const { count, arrivalRates, switchRates } = arrivalPhases(model);
  const backlog = backlogOf(model);
  const overflow = packedSystem(model).figures(m).overflowProbability;
  const sizes = SIZES.map((times) => times * base);
  // Slots and backlog shrink alike if they can. Otherwise all keep the same slots, and differ in their backlog.
  const fixed = m <= sizes[2] ? m : backlog > 2 * LONGEST_BACKLOG * m ? sizes[1] : undefined;
  const models = sizes.map((size) => {
    const kept = fixed ?? size;
    const shrink = Math.max(
      1,
      fixed === undefined ? Math.min(m, backlog) / size : backlog / (LONGEST_BACKLOG * size),
    );
    const distance = shrink * (fixed ? fixed / m : 1) - 1;
    const workload = {
      format: "firstfit-workload",
      version: 1,
      serviceRate: 1,
      arrivalRates: [...arrivalRates],
      switchRates: Array.from(arrivalRates, (_, i) =>
        Array.from(switchRates.subarray(i * count, (i + 1) * count), (rate) => shrink * rate),
      ),
    } as const;
    const server = speeds ? { speeds } : { processors, meanDelay: delayOf(model) };
    // Quicker phases do not shorten a queue that is long because the load is near capacity. A lighter load does.
    const lighter = (logShare: number) =>
      createModel({ m: kept, ...server, workload, rho: rho * -Math.expm1(logShare) });
    const isShort = (logShare: number) => backlogOf(lighter(logShare)) <= (2 * backlog) / shrink;
    const lightest = Math.log(Number.EPSILON / 4);
    const small = lighter(
      isShort(lightest) ? lightest : findRoot(isShort, { low: lightest, high: 0, tolerance: 0.1 }),
    );
    const slots = Math.round(packedSystem(small).slotsFor(overflow));
    return { small: withSlots(small, Math.max(kept, Math.min(m, slots))), distance };
  });
  // A model that needs no shrinking is its own answer.
  return models[models.length - 1].distance === 0 ? models.slice(-1) : models;
}

interface Estimate {
  readonly logs: Figures;
  readonly errors: Measures;
}

/** The logarithms of the measures: each packed one times its ratio in the small models, which is extrapolated to no distance. */
function estimate(model: Model, { base, models }: Plan, work: SolveOptions): Estimate {
  // The smaller the models, the further their ratios are from a straight line.
  const margin = Math.max(1, BASES[0] / base);
  const system = packedSystem(model);
  const samples = models.map(({ small, distance }, i, { length }) => {
    const { values, anySecondary } = measure(
      small,
      SWEEP_ERROR,
      partOfWork(work, i / length, (i + 1) / length),
    );
    return {
      distance,
      m: small.m,
      exact: { ...values, anySecondary },
      packed: packedSystem(small).figures(small.m),
    };
  });
  const packed = system.figures(model.m);
  const doublings = Math.log2((model.m + 1) / (samples[samples.length - 1].m + 1));
  const [logs, errors] = [{ ...packed }, { ...packed }];
  for (const each of Object.keys(packed) as (keyof Figures)[]) {
    const points = samples.map((sample) => ({
      x: sample.distance,
      y:
        sample.packed[each] > 0 ? scaledLog(sample.exact[each]) - Math.log(sample.packed[each]) : 0,
    }));
    const [best, rough = best] =
      points.length === 1 ? [points[0].y] : [2, 1].map((i) => atZero(points[i - 1], points[i]));
    logs[each] = Math.log(packed[each]) + best;
    const drifts = each === "anySecondary" || each === "noSecondaryProbability";
    errors[each] =
      Math.expm1(margin * Math.abs(best - rough)) +
      (drifts ? Math.expm1(DRIFT * doublings * Math.abs(best)) : 0);
  }
  // Two pairs have a known sum. The smaller of each keeps its digits, and fixes the other.
  for (const [first, second, sum] of [
    ["meanPrimary", "meanSecondary", system.meanItems],
    ["noSecondaryProbability", "anySecondary", 1],
  ] as const) {
    const [small, large] = logs[first] < logs[second] ? [first, second] : [second, first];
    logs[large] = Math.log(sum - Math.exp(logs[small]));
    errors[large] = errors[small] * Math.exp(logs[small] - logs[large]);
  }
  logs.overflowProbability = Math.min(0, logs.overflowProbability);
  const hasUnderflowed = !(packed.overflowProbability > LEAST_OVERFLOW);
  return {
    logs,
    errors: mapMeasures((each) => (hasUnderflowed ? Infinity : LEAST_ERROR + errors[each])),
  };
}

/** The line through two points, at x = 0. */
function atZero(first: { x: number; y: number }, second: typeof first): number {
  return second.y + (second.x * (second.y - first.y)) / (first.x - second.x);
}
