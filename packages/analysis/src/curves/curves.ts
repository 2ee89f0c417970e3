import {
  checkModel,
  createLoad,
  limits,
  type ModelInput,
  partOfWork,
  type Solution,
  supportOf,
  totalLaw,
  withSlots,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { publishedResults, type WastedSpace } from "@firstfit/wasted-space";
import { defaultSolver, type QuestionOptions, solveWaste } from "../registry/default-solver";
import type { CapSizing } from "../sizing/least-cap";
import type { Sizing } from "../sizing/sizing";
import { logFigure } from "../sizing/target";
import { measure } from "../summary/measure";

const POINTS = 24;
/** A picture of π goes out to where this much of the law of N is left, and to at least this row. */
const UNSHOWN_TAIL = 1e-3;
const FEWEST_ROWS = 12;
/** Past this m, the logarithm of a cell that underflows costs too much for a picture. */
const MOST_M_FOR_LOGS = 1000;
/** No picture shows an error under this. */
const DRAWN_ERROR = 1e-3;
const GROWTH_EPSILONS = [0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001, 0.0003];

/** A point to draw. `logY` is finite where `y` underflows. */
export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly logY?: number;
}

/** Up to `count` whole numbers from `from` to `to`, evenly spaced. */
export function evenly(from: number, to: number, count = POINTS): number[] {
  return [
    ...new Set(
      Array.from({ length: count }, (_, i) => Math.round(from + ((to - from) * i) / (count - 1))),
    ),
  ];
}

/**
 * Rows from 0 to the end of the visible mass: one by one at first, then in growing steps.
 * @example rowsToShow(model)[0] // 0
 */
export function rowsToShow(input: ModelInput, tail = UNSHOWN_TAIL): number[] {
  const model = checkModel(input);
  const law = totalLaw(model);
  const last = Math.min(
    model.secondarySlots ?? Infinity,
    Math.max(
      FEWEST_ROWS,
      leastInteger(0, Infinity, (r) => law.logTail(model.m + r) < Math.log(tail)),
    ),
  );
  const rows = [0];
  for (let r = 0; r < last; rows.push(r)) {
    const ratio = (last / Math.max(1, r)) ** (1 / Math.max(1, POINTS - rows.length));
    r = Math.min(last, Math.max(r + 1, Math.round(Number((r * ratio).toPrecision(2)))));
  }
  return rows;
}

/**
 * A grid of cells for a heat map. A cell that the solver cannot give has a NaN logarithm.
 * @example sampleCells(solution)[0] // { k: 0, r: 0, logProbability: Math.log(0.1) }
 */
export function sampleCells(
  solution: Solution,
): { k: number; r: number; logProbability: number }[] {
  const { m } = solution.model;
  return rowsToShow(solution.model).flatMap((r) =>
    evenly(0, m, 21).map((k) => {
      const known =
        solution.covers?.(k, r).ok !== false &&
        (m <= MOST_M_FOR_LOGS || solution.probability(k, r) > 0);
      return { k, r, logProbability: known ? solution.logProbability(k, r) : Number.NaN };
    }),
  );
}

/**
 * The two marginal laws, at points to draw.
 * @example sampleMarginals(solution).primary[3].y // 0.5414…
 */
export function sampleMarginals({
  model,
  primary,
  secondary,
}: Required<Pick<Solution, "model" | "primary" | "secondary">>) {
  return {
    primary: evenly(0, model.m, 51).map((x) => ({ x, y: primary.probability(x) })),
    secondary: rowsToShow(model).map((x) => ({ x, y: secondary.probability(x) })),
  };
}

/**
 * The figure that a target bounds, from m = 0 to past the answer.
 * @example sizingCurve(leastSlots(load, { maxOverflow: 0.01 })).find(({ x }) => x === 33).y < 0.01 // true
 */
export function sizingCurve(
  { model, m, target }: Sizing,
  options: QuestionOptions = {},
): CurvePoint[] {
  const slots = aroundAnswer(m, limits.maxM);
  const { solver = defaultSolver } = options;
  const known = slots.filter((x) => supportOf(solver, withSlots(model, x)).ok);
  return known.map((x, i) => {
    const part = partOfWork(options, i / known.length, (i + 1) / known.length);
    const logY = logFigure(
      target,
      measure(withSlots(model, x), { ...options, ...part, goodEnough: DRAWN_ERROR }),
    );
    return { x, y: Math.exp(logY), logY };
  });
}

/**
 * P(W > L), out to the 99th percentile.
 * @example wasteCurve(wastedSpaceSolver.solve(load))[0].x // 0
 */
export function wasteCurve(waste: WastedSpace): CurvePoint[] {
  return evenly(0, Math.max(10, waste.quantile(0.99))).map((x) => ({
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
  return evenly(1, last).map((x) => ({ x, y: waste.occupancy(x) }));
}

/**
 * E[W] against 1/ε on one processor, with the published bounds where they hold.
 * @example wasteGrowth()[0].series // "Exact"
 */
export function wasteGrowth(options?: QuestionOptions): (CurvePoint & { series: string })[] {
  return GROWTH_EPSILONS.flatMap((epsilon) => {
    const load = createLoad({ epsilon });
    const bounds = publishedResults(load).filter(({ kind }) => kind.endsWith("bound"));
    return [
      { series: "Exact", x: 1 / epsilon, y: solveWaste(load, options).mean },
      ...bounds.map(({ source, kind, value }) => ({
        series: `${source}, ${kind}`,
        x: 1 / epsilon,
        y: value,
      })),
    ];
  });
}

/**
 * The loss against the cap, from none to past the answer, at points to draw.
 * @example lossCurve(leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 }))[0].x // 0
 */
export function lossCurve(
  { model, secondarySlots }: CapSizing,
  options?: QuestionOptions,
): CurvePoint[] {
  return aroundAnswer(secondarySlots, limits.maxSecondarySlots - model.m).map((x) => {
    const logY =
      measure(checkModel({ ...model, m: 0, secondarySlots: model.m + x }), options).logs()
        .lossProbability ?? Number.NaN;
    return { x, y: Math.exp(logY), logY };
  });
}

/** Counts from 0 to a third past an answer, with the answer among them. */
function aroundAnswer(answer: number, most: number): number[] {
  const counts = evenly(0, Math.min(most, Math.ceil(1.3 * answer) + 3));
  return [...new Set([...counts, answer])].sort((a, b) => a - b);
}
