import { occupancyChart, wasteChart, wasteGrowthChart } from "@firstfit/charts";
import { describeWaste, formatNumber, measureLabels } from "@firstfit/model";
import { compute } from "../compute";
import { answer, table } from "../dom";
import { readLoad } from "../form";

export async function waste() {
  const load = readLoad();
  const found = await compute("waste", load);
  return [
    answer(describeWaste(found.mean)),
    wasteChart(load, found.exceedance),
    table(
      "Wasted slots, whatever m is",
      ["Figure", "Value"],
      [
        [measureLabels.meanWaste, formatNumber(found.mean)],
        ["Variance", formatNumber(found.variance)],
        ["Half of the time, at most", String(found.median)],
        ["99% of the time, at most", String(found.rare)],
        ...found.published.map(({ source, kind, value }) => [
          `${source}: ${kind} of the mean`,
          formatNumber(value),
        ]),
      ],
    ),
    occupancyChart(load, found.occupancy),
    wasteGrowthChart(found.growth),
  ];
}
