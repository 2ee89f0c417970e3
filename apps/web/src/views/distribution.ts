import { heatMap, marginalCharts } from "@firstfit/charts";
import { describeOverflow } from "@firstfit/model";
import { measuresTable } from "@firstfit/reports";
import { compute } from "../compute";
import { answer, reportTable } from "../dom";
import { readModel } from "../form";

export async function distribution() {
  const model = readModel();
  const { measures, logMeasures, cells, primary, secondary } = await compute("distribution", model);
  return [
    answer(describeOverflow(measures.overflowProbability, logMeasures.overflowProbability)),
    heatMap(model, cells),
    reportTable(measuresTable({ measures, logMeasures })),
    ...marginalCharts(model, primary, secondary),
  ];
}
