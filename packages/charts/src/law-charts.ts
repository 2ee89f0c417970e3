import { describeModel, type Model } from "@firstfit/model";
import type { Axis } from "./axes";
import type { Chart } from "./chart";
import { lineChart, type Point } from "./line-chart";

export const PRIMARY = { label: "Primary slots in use, k" };
export const SECONDARY = { label: "Secondary slots in use, r" };

export type Curve = readonly Omit<Point, "series">[];
export const named = (series: string, curve: Curve): Point[] =>
  curve.map((point) => ({ series, ...point }));

/** The axis of some sorted rows. It is logarithmic if most of them are crowded into the first quarter. */
export function rowAxis(rows: readonly number[]): Axis {
  const [first, middle, last] = [0, rows.length >> 1, rows.length - 1].map((i) => rows[i]);
  return { ...SECONDARY, log: middle - first < (last - first) / 4 };
}

/** A law over k or over r, as bars. */
export function lawChart(along: "k" | "r", series: string, curve: Curve, subtitle = ""): Chart {
  return lineChart({
    title: along === "k" ? "Primary slots in use" : "Secondary slots in use",
    subtitle,
    x: along === "k" ? PRIMARY : rowAxis(curve.map(({ x }) => x)),
    y: { label: "Probability" },
    form: "bars",
    points: named(series, curve),
  });
}

/**
 * The laws of N₁ and N₂.
 * @example
 * const { primary, secondary } = sampleMarginals(solution);
 * marginalCharts(model, primary, secondary)[0].title; // "Primary slots in use"
 */
export function marginalCharts(model: Model, primary: Curve, secondary: Curve): Chart[] {
  return [
    lawChart("k", "P(N₁ = k)", primary, describeModel(model)),
    lawChart("r", "P(N₂ = r)", secondary, describeModel(model)),
  ];
}
