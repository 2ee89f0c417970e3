import { describeModel, type Model } from "@firstfit/model";
import type { Chart } from "./chart";
import { lineChart, type Point } from "./line-chart";
import { panelLayout } from "./panels";
import { unitFor } from "./time-axis";

type Figure = "rho" | "overflowProbability" | "meanPrimary" | "meanSecondary";

/** A figure is null where an approximation cannot tell it. */
type Moment = Record<Figure, number | null> & { readonly time: number };

const PANELS: readonly (readonly [axis: string, series: Partial<Record<Figure, string>>])[] = [
  ["Load, ρ", { rho: "Load" }],
  ["Overflow probability", { overflowProbability: "Overflow" }],
  ["Mean slots in use", { meanPrimary: "Primary slots", meanSecondary: "Secondary slots" }],
];

/**
 * The load, the overflow and the slots in use, one above another on the same axis of time. A curve has a gap where its figure is null.
 * @example surgeChart(surgeSolver.solve({ model: { m: 3, rho: 0.5 }, peak: 2, lasting: 10 }), "s").title // "A surge over time"
 */
export function surgeChart(
  {
    model,
    curve,
    approximate,
  }: { readonly model: Model; readonly curve: readonly Moment[]; readonly approximate?: boolean },
  timeUnit: string,
): Chart {
  const heading = {
    title: approximate ? "A surge over time, approximately" : "A surge over time",
    subtitle: `Base: ${describeModel(model)}${approximate ? ". Curves have gaps where the fluid approximation cannot tell them" : ""}`,
  };
  const series = PANELS.flatMap(([, names]) => Object.values(names));
  const unit = timeUnit === "s" ? unitFor(curve.at(-1)?.time ?? 0) : { name: timeUnit, seconds: 1 };
  const reaching = [0, curve.at(-1)?.time ?? 0].map((time) => ({ x: time / unit.seconds }));
  function pointsOf(figure: Figure, series: string): Point[] {
    let piece = 0;
    return curve.flatMap(({ time, [figure]: y }) => {
      if (y !== null) return [{ series, x: time / unit.seconds, y, piece }];
      piece++;
      return [];
    });
  }
  const panels = PANELS.map(([label, names], i) =>
    lineChart({
      ...heading,
      series,
      form: "smooth",
      x: { label: i === PANELS.length - 1 ? `Time, in ${unit.name.toLowerCase()}` : "" },
      y: { label },
      reaching: approximate ? reaching : undefined,
      whyEmpty: "The fluid approximation cannot tell this.",
      points: Object.entries(names).flatMap(([figure, name]) => pointsOf(figure as Figure, name)),
    }),
  );
  return {
    ...heading,
    data: curve.map((point) => ({ ...point })),
    layout: (look) => panelLayout([panels], look),
  };
}
