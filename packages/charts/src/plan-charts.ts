import { formatPercent } from "@firstfit/model";
import type { Chart } from "./chart";
import { named } from "./law-charts";
import { lineChart } from "./line-chart";
import { panelLayout } from "./panels";

interface Range {
  readonly low: number | null;
  readonly high: number | null;
}

/** What the charts of growth read of a plan. */
interface Forecasts {
  readonly maxOverflow: number;
  readonly forecasts: readonly (Range & {
    readonly growth: number;
    readonly m: number | null;
    readonly percentiles: { readonly p99: number } | null;
    readonly percentileRanges: { readonly p99: Range };
  })[];
}

/** Response times under this many seconds are drawn in milliseconds. */
const LONGEST_IN_MILLISECONDS = 1;

/**
 * The slots and the p99 of a plan against traffic, with their ranges. The plan should have one number of processors.
 * @example growthChart(planTrace(readTrace(sampleLog()), { rate: 1 })).title // "Slots and response time as traffic grows"
 */
export function growthChart({ forecasts, maxOverflow }: Forecasts): Chart {
  type Row = (typeof forecasts)[number];
  const panel = (
    label: string,
    figure: (row: Row) => Range & { value?: number | null },
    scale = 1,
  ) => {
    const rows = forecasts.map((row) => ({ x: row.growth, ...figure(row) }));
    return lineChart({
      title: label,
      subtitle: "",
      x: { label: "Multiple of today's traffic" },
      y: { label, log: true },
      points: rows.flatMap(({ x, value }) =>
        value ? { series: "Forecast", x, y: scale * value } : [],
      ),
      band: rows.flatMap(({ x, low, high }) =>
        low ? { x, low: scale * low, high: scale * (high ?? Infinity) } : [],
      ),
      whyEmpty: "The server is overloaded.",
    });
  };
  const inMilliseconds = (forecasts[0].percentiles?.p99 ?? 0) < LONGEST_IN_MILLISECONDS;
  const panels = [
    panel(`Slots for ${formatPercent(maxOverflow)} overflow`, (row) => ({ ...row, value: row.m })),
    panel(
      `p99 response time (${inMilliseconds ? "ms" : "s"})`,
      ({ percentiles, percentileRanges }) => ({ ...percentileRanges.p99, value: percentiles?.p99 }),
      inMilliseconds ? 1000 : 1,
    ),
  ];
  const isOpen = forecasts.some(({ high }) => high === null);
  return {
    title: "Slots and response time as traffic grows",
    subtitle: isOpen ? "Where the range runs off the top, the server may be overloaded" : "",
    data: panels.flatMap(({ data }) => data),
    layout: (look) =>
      panelLayout(
        panels.map((chart) => [chart]),
        look,
      ),
  };
}

/**
 * Items finished a second against the items in progress: as seen in a log, and as its fitted server gives them.
 * @example throughputChart(planTrace(readTrace(sampleLog()), { rate: 1 }).throughput).title // "How the server slows as it fills"
 */
export function throughputChart(
  points: readonly { items: number; seen: number; fitted: number }[],
): Chart {
  const curve = (figure: "seen" | "fitted") =>
    points.map((point) => ({ x: point.items, y: point[figure] }));
  return lineChart({
    title: "How the server slows as it fills",
    subtitle:
      "A straight line means that no item slows another. Where it levels off, the server is saturated",
    x: { label: "Items in progress" },
    y: { label: "Items finished a second" },
    levels: ["Fitted"],
    points: [...named("Seen in the log", curve("seen")), ...named("Fitted", curve("fitted"))],
  });
}
