import { occupancyChart, wasteChart, wasteGrowthChart } from "@firstfit/charts";
import { describeWaste } from "@firstfit/model";
import { wasteTables } from "@firstfit/reports";
import { compute } from "../compute";
import { answer, reportTable } from "../dom";
import { readLoad } from "../form";

export async function waste() {
  const load = readLoad();
  const found = await compute("waste", load);
  const { figures, theory } = wasteTables(found.summary);
  return [
    answer(describeWaste(found.summary.mean, found.summary.logMean)),
    wasteChart(load, found.exceedance),
    ...[figures, theory].filter(({ rows }) => rows.length > 0).map(reportTable),
    occupancyChart(load, found.occupancy),
    wasteGrowthChart(found.growth),
  ];
}
