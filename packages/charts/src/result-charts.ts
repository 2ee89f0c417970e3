import {
  describeLoad,
  describeModel,
  describeProcessors,
  formatNumber,
  type Load,
  type Model,
  measureLabels,
  serviceRateOf,
} from "@firstfit/model";
import type { Chart } from "./chart";
import { type Curve, named } from "./law-charts";
import { lineChart, type Point } from "./line-chart";

export const SLOTS = { label: "Primary slots, m" };
export const OVERFLOW = { label: measureLabels.overflowProbability, log: true };
/** A curve ends at this share of its value at the answer, so that a steep fall past it does not flatten the rest. */
const DEEPEST_SHARE = 1e-4;
/** No exact solver is off by this much. */
const ROUGH_ERROR = 1e-4;
const NO_ARRIVALS = "Nothing arrives at this load, so there is nothing to draw.";

/** A figure against a count, with the level that it must stay under and a ring where it first does. */
function targetCurves(whole: Curve, bound: number, answer: number, name: string, series = "Exact") {
  const found = whole.find(({ x }) => x === answer);
  const deepest = DEEPEST_SHARE * Math.min(bound, found?.y || bound);
  const curve = whole.filter(({ x, y }) => x <= answer || y >= deepest);
  const target = `Target ${formatNumber(bound)}, first met at ${name}`;
  const ends = [curve[0], curve[curve.length - 1]].map(({ x }) => ({ x, y: bound }));
  return {
    points: [...named(series, curve), ...named(target, ends)],
    levels: [target],
    ringed: found && { ...found, label: name },
  };
}

/**
 * The figure that a sizing target bounds, against m.
 * @param relativeError That of the sizing. If it is large, the curve is labelled as approximate.
 * @example
 * const sizing = leastSlots(load, { maxOverflow: 0.01 });
 * sizingChart(sizing.model, "Overflow", 0.01, sizingCurve(sizing)).title; // "Overflow against m"
 */
export function sizingChart(
  model: Model,
  label: string,
  bound: number,
  curve: Curve,
  relativeError = 0,
): Chart {
  const isRough = relativeError > ROUGH_ERROR;
  const answer = isRough ? `m ≈ ${formatNumber(model.m, 3)}` : `m = ${model.m}`;
  return lineChart({
    title: `${label} against m`,
    subtitle: describeLoad(model),
    x: SLOTS,
    y: { label, log: true },
    ...targetCurves(curve, bound, model.m, answer, isRough ? "Approximate" : "Exact"),
  });
}

/**
 * The tail of wasted space.
 * @example renderChart(wasteChart(load, wasteCurve(wastedSpaceSolver.solve(load))), document)
 */
export function wasteChart(load: Load, exceedance: Curve): Chart {
  return lineChart({
    title: "Chance that more than L slots are wasted",
    subtitle: describeLoad(load),
    x: { label: "Wasted slots, L" },
    y: { label: "Probability", log: true },
    form: "steps",
    whyEmpty: NO_ARRIVALS,
    points: named("P(W > L)", exceedance),
  });
}

/**
 * The chance that each slot is in use.
 * @example renderChart(occupancyChart(load, occupancyCurve(wastedSpaceSolver.solve(load))), document)
 */
export function occupancyChart(load: Load, occupancy: Curve): Chart {
  return lineChart({
    title: "How often each slot is in use",
    subtitle: describeLoad(load),
    x: { label: "Slot number" },
    y: { label: "Share of the time" },
    form: "bars",
    points: named("Occupancy", occupancy),
  });
}

/**
 * E[W] as the load grows, with any published bounds as further series. It is against 1/ε, or
 * against ρ with infinitely many processors.
 * @param own A load and its mean waste, to be ringed. Its processors must be those of the points.
 * @example renderChart(wasteGrowthChart(wasteGrowth()), document)
 */
export function wasteGrowthChart(
  points: readonly Point[],
  own?: { readonly load: Load; readonly mean: number },
): Chart {
  const processors = own?.load.processors ?? 1;
  const isUnshared = processors === Infinity;
  return lineChart({
    title: `Wasted space grows ${isUnshared ? "with the load" : "as spare capacity shrinks"}`,
    subtitle: describeProcessors(processors),
    x: {
      label: isUnshared
        ? "Load, ρ"
        : `1/ε, where ε = 1 − ρ${processors === 1 ? "" : `/${processors}`}`,
      log: true,
    },
    y: { label: measureLabels.meanWaste, log: true },
    points,
    ringed: own && {
      x: isUnshared ? own.load.rho : 1 / own.load.epsilon,
      y: own.mean,
      label: "Your load",
    },
  });
}

/**
 * The loss probability against the cap on the secondary slots.
 * @example lossChart(createModel({ m: 5, rho: 0.9, secondarySlots: 1 }), 0.2, [{ x: 0, y: 0.13 }, { x: 1, y: 0.1 }]).title // "Loss probability against the cap"
 */
export function lossChart(model: Model, bound: number, curve: Curve): Chart {
  return lineChart({
    title: "Loss probability against the cap",
    subtitle: describeModel(model),
    x: { label: "Secondary slots" },
    y: { label: "Loss probability", log: true },
    ...targetCurves(curve, bound, model.secondarySlots ?? 0, String(model.secondarySlots)),
  });
}

/**
 * The share of arrivals that wait, against the slots of the pool.
 * @example
 * const pool = leastPool({ rho: 0.9 }, { maxWaiting: 0.01 });
 * waitingChart(pool.load, 0.01, pool.m, waitingCurve(pool)).title; // "Chance of waiting against the size of the pool"
 */
export function waitingChart(load: Load, bound: number, m: number, curve: Curve): Chart {
  return lineChart({
    title: "Chance of waiting against the size of the pool",
    subtitle: describeLoad(load),
    x: { label: "Slots, m" },
    y: { label: "Share of arrivals that wait", log: true },
    whyEmpty: NO_ARRIVALS,
    ...targetCurves(curve, bound, m, `m = ${m}`),
  });
}

/**
 * A response time against the processors.
 * @param load The load on the processors that were found.
 * @param percentile Null for the mean.
 * @example
 * const sizing = fewestProcessors({ rho: 14.4 }, { maxResponse: 2 });
 * responseChart(sizing.load, sizing.target, responseCurve(sizing)).title; // "Mean response time against the processors"
 */
export function responseChart(
  load: Load,
  { bound, percentile }: { readonly bound: number; readonly percentile: number | null },
  curve: Curve,
): Chart {
  const name = `${percentile === null ? "Mean" : `p${percentile}`} response time`;
  const [unit, scale] =
    serviceRateOf(load) === undefined
      ? ["mean service times", 1]
      : bound < 1
        ? ["ms", 1000]
        : ["s", 1];
  const scaled = curve.map(({ x, y }) => ({ x, y: y * scale }));
  return lineChart({
    title: `${name} against the processors`,
    subtitle: describeLoad(load),
    x: { label: "Processors" },
    y: { label: `${name}, in ${unit}`, log: true },
    ...targetCurves(scaled, bound * scale, load.processors, describeProcessors(load.processors)),
  });
}
