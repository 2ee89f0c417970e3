import {
  describeLoad,
  describeModel,
  describeProcessors,
  type Load,
  type Model,
  measureLabels,
} from "@firstfit/model";
import type { Chart } from "./chart";
import { lineChart, type Point } from "./line-chart";

export const SLOTS = { label: "Primary slots, m" };
export const OVERFLOW = { label: measureLabels.overflowProbability, log: true };
const SECONDARY = "Secondary slots in use, r";
/** A wild approximation is drawn at this height, so that it does not flatten the others. */
const WORST_DIFFERENCE = 10;

export type Curve = readonly Omit<Point, "series">[];
export const named = (series: string, curve: Curve): Point[] =>
  curve.map((point) => ({ series, ...point }));

/**
 * The laws of N₁ and N₂.
 * @example
 * const { primary, secondary } = sampleMarginals(solution);
 * marginalCharts(model, primary, secondary)[0].title; // "Primary slots in use"
 */
export function marginalCharts(model: Model, primary: Curve, secondary: Curve): Chart[] {
  const shared = { subtitle: describeModel(model), y: { label: "Probability" } };
  return [
    lineChart({
      ...shared,
      title: "Primary slots in use",
      x: { label: "Primary slots in use, k" },
      points: named("P(N₁ = k)", primary),
    }),
    lineChart({
      ...shared,
      title: "Secondary slots in use",
      x: { label: SECONDARY },
      points: named("P(N₂ = r)", secondary),
    }),
  ];
}

/**
 * The figure that a sizing target bounds, against m.
 * @example
 * const sizing = leastSlots(load, { maxOverflow: 0.01 });
 * sizingChart(sizing.model, "Overflow", 0.01, sizingCurve(sizing)).title; // "Overflow against m"
 */
export function sizingChart(model: Model, label: string, bound: number, curve: Curve): Chart {
  const ends = [curve[0], curve[curve.length - 1]].map(({ x }) => ({ x, y: bound }));
  return lineChart({
    title: `${label} against m`,
    subtitle: describeLoad(model),
    x: SLOTS,
    y: { label, log: true },
    points: [
      ...named("Exact", curve),
      ...named(`Target ${bound}, first met at m = ${model.m}`, ends),
    ],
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
    points: named("Occupancy", occupancy),
  });
}

/**
 * E[W] against 1/ε, with the published bounds as further series.
 * @example renderChart(wasteGrowthChart(wasteGrowth()), document)
 */
export function wasteGrowthChart(points: readonly Point[]): Chart {
  return lineChart({
    title: "Wasted space grows as spare capacity shrinks",
    subtitle: describeProcessors(1),
    x: { label: "1/ε, where ε = 1 − ρ", log: true },
    y: { label: measureLabels.meanWaste, log: true },
    points,
  });
}

/**
 * Overflow over a sweep: against m, or against the load when that has more values.
 * @example renderChart(sweepChart(sweepPoints({ m: [1, 2, 3], rho: [0.9] }).map(pointSolver())), document)
 */
export function sweepChart(
  rows: readonly {
    m: number;
    rho: number | null;
    processors: number;
    secondarySlots?: number;
    overflowProbability: number | null;
    logMeasures?: { readonly overflowProbability: number } | null;
  }[],
): Chart {
  const count = (name: "m" | "rho" | "processors" | "secondarySlots") =>
    new Set(rows.map((row) => row[name])).size;
  const byLoad = count("rho") > count("m");
  const mixed = count("processors") > 1;
  return lineChart({
    title: `Overflow probability against ${byLoad ? "the load" : "m"}`,
    subtitle: mixed
      ? "c is the number of processors"
      : describeProcessors(rows[0]?.processors ?? 1),
    x: byLoad ? { label: "Load, ρ" } : SLOTS,
    y: OVERFLOW,
    points: rows.flatMap(
      ({ m, rho, processors, secondarySlots, overflowProbability: y, logMeasures }) => {
        const series =
          (byLoad ? `m = ${m}` : `ρ = ${rho}`) +
          (mixed ? `, c = ${processors === Infinity ? "∞" : processors}` : "") +
          (count("secondarySlots") > 1 ? `, cap ${secondarySlots}` : "");
        return y === null || rho === null
          ? []
          : [{ series, x: byLoad ? rho : m, y, logY: logMeasures?.overflowProbability }];
      },
    ),
  });
}

/**
 * Each solver's values, and their distance from the reference solver's.
 * @example comparisonCharts(compareSolvers(createRegistry(), model, { k: [3], r: [10, 20] })).length // 2
 */
export function comparisonCharts(comparison: {
  readonly model: Model;
  readonly reference: string;
  readonly values: readonly (Record<
    "k" | "r" | "probability" | "logProbability" | "relativeDifference",
    number
  > & { solver: string })[];
}): Chart[] {
  const { model, reference, values } = comparison;
  const [ks, rs] = (["k", "r"] as const).map(
    (name) => new Set(values.map((value) => value[name])).size,
  );
  const [along, across] = ks > rs ? (["k", "r"] as const) : (["r", "k"] as const);
  const fixed = Math.min(ks, rs) === 1;
  const place = (value: (typeof values)[number]) => ({
    series: fixed ? value.solver : `${value.solver}, ${across} = ${value[across]}`,
    x: value[along],
  });
  const shared = {
    subtitle: `${describeModel(model)}${fixed ? `, at ${across} = ${values[0][across]}` : ""}`,
    x:
      along === "k"
        ? { label: "Primary slots in use, k" }
        : { label: SECONDARY, log: values.every(({ r }) => r > 0) },
  };
  return [
    lineChart({
      ...shared,
      title: "π(k,r) by each solver",
      y: { label: "Probability", log: true },
      points: values.map((value) => ({
        ...place(value),
        y: value.probability,
        logY: value.logProbability,
      })),
    }),
    lineChart({
      ...shared,
      title: `Relative difference from ${reference}`,
      y: { label: `Relative difference, capped at ${WORST_DIFFERENCE}`, log: true },
      points: values.map((value) => ({
        ...place(value),
        y: Math.min(WORST_DIFFERENCE, Math.abs(value.relativeDifference)),
      })),
    }),
  ];
}

/**
 * The loss probability against the cap on the secondary slots.
 * @example lossChart(createModel({ m: 5, rho: 0.9, secondarySlots: 1 }), 0.2, [{ x: 0, y: 0.13 }, { x: 1, y: 0.1 }]).title // "Loss probability against the cap"
 */
export function lossChart(model: Model, bound: number, curve: Curve): Chart {
  const ends = [curve[0], curve[curve.length - 1]].map(({ x }) => ({ x, y: bound }));
  return lineChart({
    title: "Loss probability against the cap",
    subtitle: describeModel(model),
    x: { label: "Secondary slots" },
    y: { label: "Loss probability", log: true },
    points: [
      ...named("Exact", curve),
      ...named(`Target ${bound}, first met at ${model.secondarySlots}`, ends),
    ],
  });
}
