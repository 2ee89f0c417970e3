import {
  limits,
  type Model,
  reportProgress,
  unlessRefused,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import {
  type CostSizing,
  costOf,
  costWith,
  leastKeepingUp,
  leastStable,
  measure,
  onProcessors,
  type PoolSizing,
  type ProcessorSizing,
  type QuestionOptions,
  responseOf,
  waitingIn,
} from "@firstfit/sizing";
import { aroundAnswer, type CurvePoint, curve } from "./curves";
import { evenly, sorted } from "./spacing";

/** A curve goes on past its answer by half of the way to it, and by at least this many. */
const FEW_MORE = 4;
const PROCESSOR_POINTS = 12;

/**
 * The cost against m, from 0 to past both the cheapest m and the one for 1% overflow.
 * @example costCurve(cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 }))[0].y // 45
 */
export function costCurve(sizing: CostSizing, options: QuestionOptions = {}): CurvePoint[] {
  const { model, m, onePercent } = sizing;
  const farthest = Math.max(m, onePercent?.m ?? 0);
  const cost = costOf(withSlots(model, farthest), options);
  const slots = sorted([...aroundAnswer(farthest, limits.maxM, cost), m, onePercent?.m ?? m]);
  return curve(slots, options, (x, work) =>
    Math.log(costWith(sizing, x, measure(withSlots(model, x), work))),
  );
}

/**
 * The share of arrivals that wait, from the least pool that keeps up to past the answer.
 * @example waitingCurve(leastPool({ rho: 100, processors: Infinity }, { maxWaiting: 0.01 }))[0].x // 101
 */
export function waitingCurve({ load, m }: PoolSizing, options: WorkOptions = {}): CurvePoint[] {
  return withinLimits(
    pastAnswer(leastKeepingUp(load), m),
    options,
    (x) => waitingIn(load, x).waitingProbability,
  );
}

/**
 * The response time that a target bounds, from the fewest processors that keep up to past the answer.
 * @example responseCurve(fewestProcessors({ rho: 14.4 }, { maxResponse: 2 }))[0].x // 15
 */
export function responseCurve(
  { load, processors, target }: ProcessorSizing,
  options: WorkOptions = {},
): CurvePoint[] {
  const model = withSlots(load, (load as Partial<Model>).m ?? 0);
  return withinLimits(
    pastAnswer(leastStable(load), processors, PROCESSOR_POINTS),
    options,
    (x) => responseOf(onProcessors(model, x), target.percentile, options).responseTime,
  );
}

function pastAnswer(from: number, answer: number, count?: number): number[] {
  const last = answer + Math.max(FEW_MORE, Math.ceil((answer - from) / 2));
  return sorted([...evenly(from, last, count), answer]);
}

/** The points of a figure, without those whose queue is too long to follow. */
function withinLimits(
  counts: readonly number[],
  options: WorkOptions,
  at: (x: number) => number,
): CurvePoint[] {
  return counts.flatMap((x, i) => {
    reportProgress(options, i / counts.length);
    return unlessRefused(() => ({ x, y: at(x) })) ?? [];
  });
}
