import type { Chart } from "./chart";
import { lineChart } from "./line-chart";
import { type Curve, named, OVERFLOW, SLOTS } from "./result-charts";

/** Overflow on a trace beside the model's prediction, against m. */
export function replayChart(items: number, observed: Curve, predicted: Curve): Chart {
  // A trace cannot show a share under 1/items, and a prediction far under that would flatten it.
  const visible = predicted.filter(({ y }) => y >= 0.01 / items);
  return lineChart({
    title: "Overflow on the trace, and as the model predicts it",
    subtitle: `${items} items${predicted.length === 0 ? "; the model has no prediction at this load" : ""}`,
    x: SLOTS,
    y: OVERFLOW,
    points: [...named("Observed", observed), ...named("Predicted", visible)],
  });
}
