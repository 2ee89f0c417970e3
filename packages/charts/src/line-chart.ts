import { formatFromLog, formatNumber } from "@firstfit/model";
import { dot, line, type PlotOptions, ruleY } from "@observablehq/plot";
import { extent, nice, ticks } from "d3-array";
import { type Chart, powerLabel } from "./chart";

/** Okabe and Ito's colours, which stay distinct with any common colour blindness. */
const LIGHT = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#000000",
  "#777777",
];
const DARK = [
  "#56b4e9",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#f0e442",
  "#d55e00",
  "#ffffff",
  "#999999",
];
const TICKS = 6;
/** With more points than this, markers would merge into a thick line. */
const MOST_MARKERS = 150;

/** A point of a curve. `logY` stands in for a `y` that has underflowed. */
export interface Point {
  readonly series: string;
  readonly x: number;
  readonly y: number;
  readonly logY?: number;
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
}

export interface Curves {
  readonly title: string;
  readonly subtitle: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly points: readonly Point[];
  /** The order in which series take their colours, for charts that share a legend. */
  readonly series?: readonly string[];
  /** The points are samples of a continuous curve, and get no markers to speak of. */
  readonly isSmooth?: boolean;
}

/** Curves with a legend. A logarithmic y axis is drawn from logarithms, so it has no floor. */
export function lineChart({ title, subtitle, x, y, points, series, isSmooth }: Curves): Chart {
  const logOf = (point: Point) => point.logY ?? Math.log(point.y);
  const drawn = points
    .map((point) => ({
      ...point,
      height: y.log ? logOf(point) / Math.LN10 : point.y,
      text: `${point.series}\n${x.label}: ${formatNumber(point.x)}\n${formatFromLog(logOf(point), 4)}`,
    }))
    .filter((point) => Number.isFinite(point.height) && (!x.log || point.x > 0));
  const names = series ?? [...new Set(points.map((point) => point.series))];
  const [low, high] = span(drawn.map((point) => point.height));
  const [left, right] = span(drawn.map((point) => point.x));
  const byDecades = (from: number, to: number) =>
    wholeTicks(Math.floor(from), Math.max(Math.ceil(to), Math.floor(from) + 1));
  const yTicks = byDecades(low, high);
  const wide = x.log && right / left >= 100;
  const whole = !x.log && drawn.every((point) => Number.isInteger(point.x));
  const xTicks = wide
    ? byDecades(Math.log10(left), Math.log10(right)).map((power) => Number(`1e${power}`))
    : whole && wholeTicks(left, right);

  return {
    title,
    subtitle,
    data: points.map((point) => ({
      series: point.series,
      [x.label]: point.x,
      [y.label]: point.y,
      "natural logarithm": logOf(point),
    })),
    layout({ dark, interactive }) {
      const palette = dark ? DARK : LIGHT;
      const legend = names.map((label, i) => ({ label, colour: palette[i % palette.length] }));
      const position = { x: "x", y: "height" };
      return {
        // A series keeps its colour from chart to chart, even where it has nothing to draw.
        legend: legend.filter(({ label }) => drawn.some((point) => point.series === label)),
        plot: {
          x: {
            label: x.label,
            type: wide ? "log" : "linear",
            ticks: xTicks ? xTicks.filter((tick) => tick >= left && tick <= right) : TICKS,
            tickFormat: (value: number) =>
              wide ? powerLabel(Math.round(Math.log10(value))) : formatNumber(value),
            labelAnchor: "center",
            labelArrow: "none",
          },
          y: {
            label: y.label,
            labelArrow: "none",
            grid: true,
            ...(y.log
              ? {
                  domain: [yTicks[0], yTicks[yTicks.length - 1]],
                  ticks: yTicks,
                  tickFormat: powerLabel,
                }
              : {
                  nice: true,
                  ticks: TICKS,
                  tickFormat: (value: number) => formatNumber(value, 4),
                }),
          },
          color: { domain: names, range: legend.map(({ colour }) => colour) },
          marks: [
            y.log ? null : ruleY([0]),
            line(drawn, { ...position, stroke: "series", strokeWidth: 2 }),
            dot(drawn, {
              ...position,
              fill: "series",
              r: isSmooth || drawn.length > MOST_MARKERS ? 1 : 2.5,
              title: "text",
              tip: interactive,
            }),
          ],
        } satisfies PlotOptions,
      };
    },
  };
}

/** The least and greatest of some values, or a unit range if there are none. */
function span(values: readonly number[]): [number, number] {
  const [least = 0, greatest = 1] = extent(values);
  return [least, greatest];
}

/** Round whole numbers that span a range of whole numbers. */
function wholeTicks(from: number, to: number): number[] {
  // With no more steps than units, no step is a fraction.
  const steps = Math.max(1, Math.min(TICKS, to - from));
  return ticks(...nice(from, to, steps), steps);
}
