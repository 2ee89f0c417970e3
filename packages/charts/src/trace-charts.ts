import { counted } from "@firstfit/model";
import type { Chart } from "./chart";
import { type Curve, named } from "./law-charts";
import { lineChart } from "./line-chart";
import { OVERFLOW, SLOTS } from "./result-charts";
import { unitFor } from "./time-axis";

/**
 * Overflow on a trace beside the model's prediction, against m.
 * The last argument may be the assessment, whose least m is then ringed.
 * @example replayChart(500, [{ x: 1, y: 0.7 }], [{ x: 1, y: 0.6 }]).subtitle // "500 items"
 */
export function replayChart(
  items: number,
  observed: Curve,
  predicted: Curve,
  {
    leastM,
    overflowByM,
  }: { readonly leastM?: number; readonly overflowByM?: readonly number[] } = {},
): Chart {
  // A trace cannot show a share under 1/items, and a prediction far under that would flatten it.
  const visible = predicted.filter(({ y }) => y >= 0.01 / items);
  return lineChart({
    title: "Overflow on the trace, and as predicted",
    subtitle: `${counted(items, "item")}${predicted.length === 0 ? "; the model has no prediction at this load" : ""}`,
    x: SLOTS,
    y: OVERFLOW,
    ringed:
      leastM === undefined
        ? undefined
        : { x: leastM, y: overflowByM?.[leastM] ?? 0, label: `m = ${leastM}` },
    points: [...named("Observed", observed), ...named("Predicted", visible)],
  });
}

/**
 * Overflow on one trace against m, with a curve for each way of serving it.
 * @example whatIfChart(500, [{ label: "Rate 2", curve: [{ x: 1, y: 0.3 }] }]).subtitle // "500 items"
 */
export function whatIfChart(
  items: number,
  curves: readonly { label: string; curve: Curve }[],
): Chart {
  return lineChart({
    title: "Overflow on the trace, by how it is served",
    subtitle: counted(items, "item"),
    x: SLOTS,
    y: OVERFLOW,
    points: curves.flatMap(({ label, curve }) => named(label, curve)),
  });
}

/**
 * The slots in use over the time of a trace. A single run shows its mean and its m too.
 * @example slotsOverTimeChart("noon", [{ label: "Rate 2", m: 3, windows: [{ time: 9, mean: 1, most: 4 }] }]).title // "Slots in use over time"
 */
export function slotsOverTimeChart(
  firstTime: string,
  runs: readonly {
    label: string;
    m: number;
    windows: readonly { time: number; mean: number; most: number }[];
  }[],
): Chart {
  const [{ m, windows }] = runs;
  const end = windows[windows.length - 1].time;
  const unit = unitFor(end);
  const curve = (from: typeof windows, figure: "mean" | "most") =>
    from.map((window) => ({ x: window.time / unit.seconds, y: window[figure] }));
  const single = runs.length === 1;
  const slots = counted(m, "primary slot");
  const level = [0, end / unit.seconds].map((x) => ({ x, y: m }));
  return lineChart({
    title: "Slots in use over time",
    subtitle: `The most at once${single ? " and the mean" : ""}, in each of ${counted(windows.length, "equal window")} from ${firstTime}`,
    x: { label: `${unit.name} since the first arrival` },
    y: { label: "Slots in use" },
    form: "smooth",
    levels: [slots],
    points: [
      ...runs.flatMap((run) =>
        named(single ? "Most at once" : run.label, curve(run.windows, "most")),
      ),
      ...(single ? named("Mean", curve(windows, "mean")) : []),
      ...(runs.every((run) => run.m === m) ? named(slots, level) : []),
    ],
  });
}
