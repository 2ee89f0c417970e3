import { formatFromLog, formatNumber } from "@firstfit/model";
import { areaY, type PlotOptions, pointer, pointerX, ruleX, ruleY, tip } from "@observablehq/plot";
import { group } from "d3-array";
import { type Axis, heightAxis, positionAxis, span } from "./axes";
import { blankPlot } from "./blank";
import type { Chart, LegendEntry } from "./chart";
import { barMarks, curveMarks, ringMarks } from "./marks";
import { MOST_SERIES, styleOf } from "./styles";

/** With more points in a series than this, its markers would merge into a thick line. */
const MOST_MARKERS = 40;
/** Of points with no marker, no more than this many are labelled, which keeps the file small. */
const MOST_LABELLED = 600;
const MOST_SOLID = 4;
const BAND_OPACITY = 0.18;
const CLIPPED = "circled: beyond the axis";
const NEGATIVE = "negative, drawn at its size";

/** A point of a curve. `logY` stands in for a `y` that has underflowed. */
export interface Point {
  readonly series: string;
  readonly x: number;
  readonly y: number;
  readonly logY?: number;
  /** Points of a series are joined only within one piece. */
  readonly piece?: number;
}

export interface Curves {
  readonly title: string;
  readonly subtitle: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly points: readonly Point[];
  /** The order in which series take their styles, for charts that share a legend. The first is drawn on top. */
  readonly series?: readonly string[];
  /** `smooth` and `steps` have no markers. `bars` is for one series, the law of a count. */
  readonly form?: "smooth" | "steps" | "bars";
  /** Series that are a level to compare with, and have no markers. */
  readonly levels?: readonly string[];
  /** A range to shade behind the first series, on a logarithmic axis. An infinite top runs off the chart. */
  readonly band?: readonly { readonly x: number; readonly low: number; readonly high: number }[];
  /** A point to ring, such as the user's own. */
  readonly ringed?: Omit<Point, "series"> & { readonly label: string };
  /** The exponents between which a logarithmic axis stays. A point beyond is drawn at the edge. */
  readonly within?: readonly [number, number];
  /** Places that the x axis must reach, even if nothing is drawn there. */
  readonly reaching?: readonly { readonly x: number }[];
  /** What to say if no point can be drawn. */
  readonly whyEmpty?: string;
}

const logSize = ({ y, logY = Math.log(Math.abs(y)) }: Omit<Point, "series">) =>
  Number.isNaN(logY) ? Math.log(Math.abs(y)) : logY;

/** Every series, or as many as have styles, evenly chosen. */
function seriesToDraw(points: readonly Point[]): string[] {
  const all = [...new Set(points.map((point) => point.series))];
  return all.filter((_, i) => i % Math.ceil(all.length / MOST_SERIES) === 0);
}

/** The points in order along the axis, each with its height and its label. */
function placed({ x, y, points, within = [-Infinity, Infinity] }: Curves) {
  const heightOf = (point: Omit<Point, "series">) => {
    const power = logSize(point) / Math.LN10;
    if (!y.log) return point.y;
    return Number.isFinite(power) ? Math.max(within[0], Math.min(within[1], power)) : Number.NaN;
  };
  const all = points
    .toSorted((a, b) => a.x - b.x)
    .map((point) => {
      const isNegative =
        y.log === true && (point.y < 0 || (point.y === 0 && Number.isNaN(point.logY)));
      const size =
        y.log || point.logY !== undefined
          ? formatFromLog(logSize(point), 4)
          : formatNumber(point.y, 4);
      const value = isNegative ? (point.y < 0 ? `-${size}` : "negative") : size;
      const label = `${point.series}: ${value}\n${x.label || "At"}: ${formatNumber(point.x, 12)}`;
      const height = heightOf(point);
      const isClipped = y.log === true && height !== logSize(point) / Math.LN10;
      return { ...point, isNegative, isClipped, height, label };
    });
  // A negative value whose size has underflowed is marked at the foot of the axis.
  const [foot] = span(all.map(({ height }) => height).filter(Number.isFinite));
  for (const point of all) if (point.isNegative && Number.isNaN(point.height)) point.height = foot;
  return { drawn: all.filter(({ height }) => Number.isFinite(height)), heightOf };
}

/** Curves with a legend. A logarithmic y axis is drawn from logarithms, so it has no floor. */
export function lineChart(curves: Curves): Chart {
  const { title, x, y, points, form, ringed, levels = [] } = curves;
  const band = (curves.band ?? []).map((at) => ({
    ...at,
    ends: [at.low, at.high].map(Math.log10),
  }));
  const { drawn, heightOf } = placed(curves);
  const names = curves.series ?? seriesToDraw(points);
  const bySeries = group(drawn, (point) => point.series);
  const leftOut = [...bySeries.keys()].filter((name) => !names.includes(name)).length;
  const ring =
    ringed && Number.isFinite(heightOf(ringed)) ? [{ ...ringed, height: heightOf(ringed) }] : [];
  return {
    title,
    subtitle:
      curves.subtitle +
      (leftOut > 0 ? `. ${leftOut} of the ${bySeries.size} curves are left out` : ""),
    data: points.map((point) => ({
      series: point.series,
      [x.label]: point.x,
      [y.label]: point.y,
      "natural logarithm": point.logY ?? Math.log(point.y),
    })),
    layout({ width, dark, interactive, hidden = [] }) {
      // A series keeps its style from chart to chart, even where it has nothing to draw.
      const series = names.flatMap((name, i) => {
        const own = bySeries.get(name);
        if (!own) return [];
        const hasMarkers =
          own.length === 1 || (!form && !levels.includes(name) && own.length <= MOST_MARKERS);
        // Dashes would hide the detail of a smooth curve, and a few colours are told apart without them.
        const isSolid =
          form === "smooth" && names.length - levels.length <= MOST_SOLID && !levels.includes(name);
        return [
          {
            name,
            own,
            hasMarkers,
            style: { ...styleOf(i, dark), ...(isSolid && { dash: "none" }) },
          },
        ];
      });
      const legend: LegendEntry[] = series.map(({ name, hasMarkers, style }) => ({
        label: name,
        isSeries: series.length > 1,
        ...(form === "bars"
          ? { colour: style.colour }
          : { ...style, symbol: hasMarkers ? style.symbol : undefined }),
      }));
      const shown = series.filter(({ name }) => !hidden.includes(name));
      const visible = shown.flatMap(({ own }) => own);
      if (visible.length === 0) {
        const why = curves.whyEmpty ?? "Every value is 0, which a logarithmic axis cannot show.";
        return {
          legend,
          plot: blankPlot(series.length > 0 ? "Every series is hidden." : why, width),
        };
      }
      if (visible.some(({ isNegative }) => isNegative))
        legend.push({ label: NEGATIVE, colour: "currentColor", symbol: "times" });
      if (visible.some(({ isClipped }) => isClipped))
        legend.push({ label: CLIPPED, colour: "currentColor", symbol: "circle" });
      const { colour } = styleOf(0, dark);
      if (band.length > 0) legend.push({ label: "Range", colour: `${colour}40` });

      const across = positionAxis(
        x,
        [...visible, ...ring, ...band, ...(curves.reaching ?? [])].map((point) => point.x),
      );
      const upright = heightAxis(y, [
        ...[...visible, ...ring].map(({ height }) => height),
        ...band.flatMap(({ ends }) => ends.filter(Number.isFinite)),
      ]);
      const [, top] = upright.domain ?? [];
      const stride = Math.ceil(visible.length / MOST_LABELLED);
      const at = { x: (point: Point) => across.place(point.x), y: "height" };
      return {
        legend,
        plot: {
          x: across.scale(width),
          y: upright,
          marks: [
            y.log ? null : ruleY([0]),
            curves.reaching ? ruleX(curves.reaching, { x: at.x, strokeOpacity: 0 }) : null,
            band.length > 0
              ? areaY(band, {
                  x: at.x,
                  y1: ({ ends }) => ends[0],
                  y2: ({ ends }) => Math.min(top, ends[1]),
                  fill: colour,
                  fillOpacity: BAND_OPACITY,
                })
              : null,
            shown.toReversed().map(({ own, style, hasMarkers }) =>
              form === "bars"
                ? barMarks(own, across, style.colour)
                : curveMarks(own, across, style, {
                    isStepped: form === "steps",
                    hasMarkers,
                    stride,
                  }),
            ),
            ring.map((point) => ringMarks(point, shown[0].own, across)),
            interactive
              ? tip(visible, (form === "bars" ? pointerX : pointer)({ ...at, title: "label" }))
              : null,
          ],
        } satisfies PlotOptions,
      };
    },
  };
}
