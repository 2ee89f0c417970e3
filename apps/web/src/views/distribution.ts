import { heatMap, marginalCharts } from "@firstfit/charts";
import { describeOverflow, formatMeasure, measureLabels, measureNames } from "@firstfit/model";
import { compute } from "../compute";
import { answer, table } from "../dom";
import { readModel } from "../form";

export async function distribution() {
  const model = readModel();
  const { measures, logs, cells, primary, secondary } = await compute("distribution", model);
  const rows = measureNames.map((name) => [
    measureLabels[name],
    formatMeasure(measures[name], logs[name]),
  ]);
  return [
    answer(describeOverflow(measures.overflowProbability, logs.overflowProbability)),
    heatMap(model, cells),
    table("In the long run", ["Measure", "Exact value"], rows),
    ...marginalCharts(model, primary, secondary),
  ];
}
