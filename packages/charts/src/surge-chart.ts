import { describeModel, type Model } from "@firstfit/model";
import type { Chart } from "./chart";
import { lineChart } from "./line-chart";
import { panelLayout } from "./panels";
import { unitFor } from "./time-axis";

type Figure = "rho" | "overflowProbability" | "meanPrimary" | "meanSecondary";

const PANELS: readonly (readonly [axis: string, series: Partial<Record<Figure, string>>])[] = [
  ["Load, ρ", { rho: "Load" }],
  ["Overflow probability", { overflowProbability: "Overflow" }],
  ["Mean slots in use", { meanPrimary: "Primary slots", meanSecondary: "Secondary slots" }],
];

/**
 * The load, the overflow and the slots in use, one above another on the same axis of time.
 * @example surgeChart(surgeSolver.solve({ model: { m: 3, rho: 0.5 }, peak: 2, lasting: 10 }), "s").title // "A surge over time"
 */
export function surgeChart(
  {
    model,
    curve,
  }: { readonly model: Model; readonly curve: readonly Record<Figure | "time", number>[] },
  timeUnit: string,
): Chart {
  const heading = { title: "A surge over time", subtitle: `Base: ${describeModel(model)}` };
  const series = PANELS.flatMap(([, names]) => Object.values(names));
  const unit = timeUnit === "s" ? unitFor(curve.at(-1)?.time ?? 0) : { name: timeUnit, seconds: 1 };
  const panels = PANELS.map(([label, names], i) =>
    lineChart({
      ...heading,
      series,
      form: "smooth",
      x: { label: i === PANELS.length - 1 ? `Time, in ${unit.name.toLowerCase()}` : "" },
      y: { label },
      points: Object.entries(names).flatMap(([figure, name]) =>
        curve.map((point) => ({
          series: name,
          x: point.time / unit.seconds,
          y: point[figure as Figure],
        })),
      ),
    }),
  );
  return {
    ...heading,
    data: curve.map((point) => ({ ...point })),
    layout: (look) => panelLayout([panels], look),
  };
}
