import { describeLoad, formatPercent, type Load } from "@firstfit/model";
import type { Chart } from "./chart";
import { lineChart, type Point } from "./line-chart";
import { panelLayout } from "./panels";
import { unitFor, unitForRate } from "./time-axis";

interface Step extends Record<"from" | "to" | "arrivalRate" | "meanInUse", number> {
  readonly overflowProbability: number | null;
}

interface Cycle extends Record<"m" | "maxOverflow" | "period", number> {
  readonly load: Load;
  readonly curve: readonly Step[];
}

/**
 * The arrivals, the slots in use and the overflow through one period of a schedule.
 * @example cycleChart(sizeForSchedule({ schedule: [0.01, 0.1], meanService: 5 }, { maxOverflow: 0.01, events: 1e6 })).title // "One day with…"
 */
export function cycleChart({ m, maxOverflow, period, load, curve }: Cycle): Chart {
  const heading = {
    title: `One ${period === 86_400 ? "day" : "period"} with m = ${m}`,
    subtitle: `At the mean rate: ${describeLoad(load)}`,
  };
  const unit = unitFor(period);
  const unitName = unit.name.toLowerCase();
  const per = unitForRate(load.arrivalRate ?? 1);
  const point = (series: string, time: number, y: number) => ({
    series,
    x: time / unit.seconds,
    y,
  });
  const level = (series: string, y: number) => [0, period].map((time) => point(series, time, y));
  const blocks = (series: string, height: (step: Step) => number) =>
    curve.flatMap((step) => [step.from, step.to].map((time) => point(series, time, height(step))));

  const levels = [
    "Primary slots",
    `Target for all arrivals, ${formatPercent(maxOverflow)}`,
    "Capacity",
  ];
  const capacity = load.processors * (load.serviceRate ?? 1);
  const isCapacityInSight = curve.some(({ arrivalRate }) => arrivalRate > capacity / 2);
  const panels: [axis: string, points: Point[]][] = [
    [
      `Arrivals per ${per.name.toLowerCase().slice(0, -1)}`,
      [
        ...blocks("Arrivals", (step) => step.arrivalRate * per.seconds),
        ...(isCapacityInSight ? level(levels[2], capacity * per.seconds) : []),
      ],
    ],
    [
      "Slots",
      [
        ...curve.map((step) => point("Mean in use", (step.from + step.to) / 2, step.meanInUse)),
        ...level(levels[0], m),
      ],
    ],
    [
      "Overflow, % of arrivals",
      [
        ...blocks("Overflow", (step) => 100 * (step.overflowProbability ?? 0)),
        ...level(levels[1], 100 * maxOverflow),
      ],
    ],
  ];
  const charts = panels.map(([label, points], i) =>
    lineChart({
      ...heading,
      series: ["Arrivals", "Mean in use", "Overflow", ...levels],
      levels,
      form: "smooth",
      x: { label: i === panels.length - 1 ? `Time, in ${unitName}` : "" },
      y: { label },
      points,
    }),
  );
  return {
    ...heading,
    data: curve.map((step) => ({ ...step })),
    layout: (look) => panelLayout([charts], look),
  };
}
