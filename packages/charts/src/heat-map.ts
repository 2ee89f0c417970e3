import { describeModel, formatFromLog, type Model } from "@firstfit/model";
import { type PlotOptions, rect, scale } from "@observablehq/plot";
import { range, sort } from "d3-array";
import { positionAxis, powerLabel, span } from "./axes";
import { blankPlot } from "./blank";
import type { Chart, Look } from "./chart";
import { lawChart, PRIMARY, rowAxis } from "./law-charts";

/** Colours span at most this many powers of ten, so that the likely states stay distinct. */
const MOST_DECADES = 10;
const LEGEND_STEPS = 5;
const TITLE = "Chance of each state, π(k,r)";
/** The room along the upright axis, in the measure that sets how many labels fit along a level one. */
const UPRIGHT_ROOM = 600;

/** One cell of π, by its logarithm. */
export interface LogCell {
  readonly k: number;
  readonly r: number;
  readonly logProbability: number;
}

/**
 * π(k,r) on a logarithmic colour scale. The cells may be unevenly spaced, and rows whose steps grow
 * get a logarithmic axis. A single row or column is drawn as bars.
 * @example heatMap(model, sampleCells(solution)).title // "Chance of each state, π(k,r)"
 */
export function heatMap(model: Model, cells: readonly LogCell[]): Chart {
  const [ks, rs] = (["k", "r"] as const).map((name) => sort(new Set(cells.map((c) => c[name]))));
  const data = cells.map(({ k, r, logProbability }) => ({
    k,
    r,
    probability: Math.exp(logProbability),
    logProbability,
  }));
  const known = data.filter(({ logProbability }) => !Number.isNaN(logProbability));
  const subtitle = describeModel(model);
  if (known.length === 0) {
    const reason = "This solver has no positive value for any of the states that hold the mass.";
    return {
      title: TITLE,
      subtitle,
      data,
      layout: ({ width }) => ({ legend: [], plot: blankPlot(reason, width) }),
    };
  }
  if (rs.length === 1 || ks.length === 1) {
    const along = rs.length === 1 ? "k" : "r";
    const series = along === "k" ? `π(k, ${rs[0]})` : `π(${ks[0]}, r)`;
    const curve = known.map((c) => ({ x: c[along], y: c.probability, logY: c.logProbability }));
    const remark = along === "k" && rs[0] === 0 ? ". Secondary slots are all but never in use" : "";
    return { ...lawChart(along, series, curve), title: TITLE, subtitle: subtitle + remark, data };
  }
  const blanks =
    known.length < cells.length ? ". Blank where this solver has no positive value" : "";
  return {
    title: TITLE,
    subtitle: subtitle + blanks,
    data,
    layout: (look) => grid(known, ks, rs, look),
  };
}

function grid(
  cells: readonly LogCell[],
  ks: readonly number[],
  rs: readonly number[],
  { width, interactive }: Look,
) {
  const powerOf = ({ logProbability }: LogCell) => logProbability / Math.LN10;
  const [least, greatest] = span(cells.map(powerOf).filter(Number.isFinite));
  const top = Math.ceil(greatest);
  const step = Math.max(1, Math.ceil(Math.min(MOST_DECADES, top - least) / LEGEND_STEPS));
  const bottom = top - step * Math.min(LEGEND_STEPS, Math.max(1, Math.ceil((top - least) / step)));
  const color = { type: "linear", scheme: "viridis", domain: [bottom, top], clamp: true } as const;
  const across = positionAxis(rowAxis(rs), rs);
  const upright = positionAxis(PRIMARY, ks);
  const bands = (values: readonly number[], edges: readonly number[]) =>
    new Map(values.map((value, i) => [value, [edges[i], edges[i + 1]]]));
  const [columns, rows] = [bands(rs, across.edges(rs)), bands(ks, upright.edges(ks))];
  const isFloored = cells.some((cell) => powerOf(cell) < bottom);
  return {
    legend: range(bottom, top + step, step).map((power) => ({
      label: `${power === bottom && isFloored ? "≤ " : ""}${powerLabel(power)}`,
      colour: scale({ color }).apply(power),
    })),
    plot: {
      color,
      x: across.scale(width),
      y: { ...upright.scale(UPRIGHT_ROOM), labelAnchor: "top" },
      marks: [
        rect(cells, {
          x1: ({ r }) => columns.get(r)?.[0],
          x2: ({ r }) => columns.get(r)?.[1],
          y1: ({ k }) => rows.get(k)?.[0],
          y2: ({ k }) => rows.get(k)?.[1],
          fill: (cell) => Math.max(bottom, powerOf(cell)),
          shapeRendering: "crispEdges",
          // A slight overlap leaves no seam between neighbours.
          inset: -0.1,
          tip: interactive,
          title: ({ k, r, logProbability: log }: LogCell) =>
            `π(${k}, ${r}) ${log === -Infinity ? "< 1e-308" : `= ${formatFromLog(log, 4)}`}`,
        }),
      ],
    } satisfies PlotOptions,
  };
}
