import { describeModel, formatCount, formatFromLog, type Model } from "@firstfit/model";
import { cell, type PlotOptions, scale } from "@observablehq/plot";
import { extent, range } from "d3-array";
import type { Chart } from "./chart";

/** Colours span at most this many powers of ten, so that the likely states stay distinct. */
const MOST_DECADES = 20;
const LEGEND_STEPS = 5;

/** One cell of π, by its logarithm. */
export interface LogCell {
  readonly k: number;
  readonly r: number;
  readonly logProbability: number;
}

/**
 * π(k,r) on a logarithmic colour scale. The rows given may be unevenly spaced.
 * @example heatMap(model, sampleCells(solution)).title // "Chance of each state, π(k,r)"
 */
export function heatMap(model: Model, cells: readonly LogCell[]): Chart {
  const drawn = cells
    .filter((c) => Number.isFinite(c.logProbability))
    .map((c) => ({ ...c, power: c.logProbability / Math.LN10 }));
  const [least = 0, greatest = 0] = extent(drawn, (c) => c.power);
  const top = Math.ceil(greatest);
  const step = Math.max(1, Math.ceil(Math.min(MOST_DECADES, top - least) / LEGEND_STEPS));
  const bottom = top - step * LEGEND_STEPS;
  const color = { type: "linear", scheme: "viridis", domain: [bottom, top], clamp: true } as const;
  const [ks, rs] = (["k", "r"] as const).map((name) => [...new Set(cells.map((c) => c[name]))]);
  const thinned = (values: number[], most: number) =>
    values.filter((_, i) => i % Math.ceil(values.length / most) === 0);
  const uneven = rs.some((r, i) => r !== i) ? "; the steps in r grow" : "";
  return {
    title: "Chance of each state, π(k,r)",
    subtitle: `${describeModel(model)}${uneven}`,
    data: cells.map(({ k, r, logProbability }) => ({
      k,
      r,
      probability: Math.exp(logProbability),
      logProbability,
    })),
    layout: ({ width, interactive }) => ({
      legend: range(bottom, top + step, step).map((power) => ({
        label: `${power === bottom && least < bottom ? "≤ " : ""}${power === 0 ? 1 : `1e${power}`}`,
        colour: scale({ color }).apply(power),
      })),
      plot: {
        color,
        x: {
          label: "Secondary slots in use, r",
          domain: rs,
          ticks: thinned(rs, width / 75),
          tickFormat: formatCount,
          padding: 0,
          round: false,
        },
        y: {
          label: "Primary slots in use, k",
          labelAnchor: "top",
          domain: ks.toReversed(),
          ticks: thinned(ks, 11),
          tickFormat: formatCount,
          padding: 0,
          round: false,
        },
        marks: [
          cell(drawn, {
            x: "r",
            y: "k",
            fill: "power",
            shapeRendering: "crispEdges",
            title: (c: LogCell) => `π(${c.k}, ${c.r}) = ${formatFromLog(c.logProbability, 4)}`,
            tip: interactive,
          }),
        ],
      } satisfies PlotOptions,
    }),
  };
}
