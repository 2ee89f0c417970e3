import { checkModel, createLoad, limits, partOfWork, supportOf, withSlots } from "@firstfit/model";
import type { CapSizing, Sizing } from "@firstfit/sizing";
import {
  costOf,
  defaultSolver,
  logFigure,
  measure,
  optionsBehind,
  type QuestionOptions,
  solveWaste,
  withNearCap,
} from "@firstfit/sizing";
import { publishedResults, type WastedSpace } from "@firstfit/wasted-space";
import { evenly, POINTS, sorted } from "./spacing";

/** The tail of wasted space is drawn until this much is left, in at most so many steps. */
const WASTE_LEFT = 1e-3;
const WASTE_STEPS = 120;
const EVERY_SLOT_UP_TO = 60;
/** No picture shows an error under this. */
const DRAWN_ERROR = 1e-3;
/** A curve has fewer points where its solver says that they would take over ten seconds, but no fewer than this. */
const CURVE = { mostCost: 1e10, fewestPoints: 6 };
const GROWTH_EPSILONS = [0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001, 0.0003];
const GROWTH_LOADS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200];

/** A point to draw. `logY` is finite where `y` underflows. */
export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly logY?: number;
}

/**
 * The figure that a target bounds, from m = 0 to past the answer.
 * @example sizingCurve(leastSlots(load, { maxOverflow: 0.01 })).find(({ x }) => x === 33).y < 0.01 // true
 */
export function sizingCurve(sizing: Sizing, given: QuestionOptions = {}): CurvePoint[] {
  const { model, m, target } = sizing;
  const options = optionsBehind(sizing, given);
  const modelAt = (x: number) => withNearCap(withSlots(model, x));
  const { solver = defaultSolver } = options;
  const slots = aroundAnswer(m, limits.maxM, costOf(modelAt(m), options));
  return curve(
    slots.filter((x) => supportOf(solver, modelAt(x)).ok),
    options,
    (x, work) => logFigure(target, measure(modelAt(x), { ...work, goodEnough: DRAWN_ERROR })),
  );
}

/**
 * P(W > L), out to the 99.9th percentile.
 * @example wasteCurve(wastedSpaceSolver.solve(load))[0].x // 0
 */
export function wasteCurve(waste: WastedSpace): CurvePoint[] {
  const last = Math.max(10, waste.quantile(1 - WASTE_LEFT));
  const stride = Math.ceil(last / WASTE_STEPS);
  const steps = Math.ceil(last / stride);
  return evenly(0, steps * stride, steps + 1).map((x) => ({
    x,
    y: waste.exceedance(x),
    logY: waste.logExceedance(x),
  }));
}

/**
 * The chance that a slot is in use, out to three times the mean highest slot.
 * @example occupancyCurve(wastedSpaceSolver.solve(load))[0].x // 1
 */
export function occupancyCurve(waste: WastedSpace): CurvePoint[] {
  const last = Math.min(limits.maxM, Math.max(10, Math.ceil(3 * waste.highestSlot.mean)));
  return evenly(1, last, last <= EVERY_SLOT_UP_TO ? last : undefined).map((x) => ({
    x,
    y: waste.occupancy(x),
  }));
}

/**
 * E[W] against 1/ε, with the published bounds where they hold. With infinitely many `processors` it is against ρ.
 * @example wasteGrowth()[0].series // "Exact"
 */
export function wasteGrowth({
  processors = 1,
  ...options
}: QuestionOptions & { readonly processors?: number } = {}): (CurvePoint & { series: string })[] {
  const loads =
    processors === Infinity
      ? GROWTH_LOADS.map((rho) => createLoad({ rho, processors }))
      : GROWTH_EPSILONS.filter((epsilon) => processors * (1 - epsilon) <= limits.maxWasteRho).map(
          (epsilon) => createLoad({ epsilon, processors }),
        );
  return loads.flatMap((load, i) => {
    const x = processors === Infinity ? load.rho : 1 / load.epsilon;
    const part = partOfWork(options, i / loads.length, (i + 1) / loads.length);
    const bounds = publishedResults(load).filter(({ kind }) => kind.endsWith("bound"));
    return [
      { series: "Exact", x, y: solveWaste(load, { ...options, ...part }).mean },
      ...bounds.map(({ source, kind, value }) => ({ series: `${source}, ${kind}`, x, y: value })),
    ];
  });
}

/**
 * The loss against the cap, from none to past the answer, at points to draw.
 * @example lossCurve(leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 }))[0].x // 0
 */
export function lossCurve(
  { model, secondarySlots }: CapSizing,
  options: QuestionOptions = {},
): CurvePoint[] {
  const pooled = (x: number) => checkModel({ ...model, m: 0, secondarySlots: model.m + x });
  const most = limits.maxSecondarySlots - model.m;
  return curve(
    aroundAnswer(secondarySlots, most, costOf(pooled(Math.min(most, secondarySlots)), options)),
    options,
    (x, work) => measure(pooled(x), work).log("lossProbability"),
  );
}

/** A figure at some counts. The highest go first, so that their pace never promises an early end. */
export function curve(
  counts: readonly number[],
  options: QuestionOptions,
  logAt: (x: number, work: QuestionOptions) => number,
): CurvePoint[] {
  const points = counts.toReversed().map((x, i) => {
    const part = partOfWork(options, i / counts.length, (i + 1) / counts.length);
    const logY = logAt(x, { ...options, ...part });
    return { x, y: Math.exp(logY), logY };
  });
  return points.reverse();
}

/**
 * Counts from 0 to a third past an answer, with the answer among them.
 * @param cost That of one point, near the answer.
 */
export function aroundAnswer(answer: number, most: number, cost: number): number[] {
  const affordable = Math.max(CURVE.fewestPoints, Math.floor(CURVE.mostCost / cost));
  const last = Math.min(most, Math.ceil(1.3 * answer) + 3);
  const counts = evenly(0, last, Math.min(POINTS, affordable));
  // With many processors the curve turns within a few √m of the answer.
  const near = [-2, -1, 1, 2, 4].map((times) => answer + times * Math.round(Math.sqrt(answer)));
  const isSparse = counts[1] > Math.sqrt(answer) && affordable >= POINTS + near.length;
  return sorted([...counts, answer, ...near.filter((count) => isSparse && count <= most)]);
}
