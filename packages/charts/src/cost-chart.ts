import { describeLoad, formatNumber, type Model } from "@firstfit/model";
import type { Chart } from "./chart";
import { type Curve, named } from "./law-charts";
import { lineChart } from "./line-chart";
import { SLOTS } from "./result-charts";

/** What the chart needs of the result of `cheapestSlots`. */
interface Cheapest {
  readonly model: Model;
  readonly primaryCost: number;
  readonly secondaryCost: number;
  readonly onePercent: { readonly m: number; readonly cost: number } | null;
}

/**
 * The cost against m, with a ring at the cheapest, and the cost of sizing for 1% overflow as a level.
 * @example
 * const cheapest = cheapestSlots({ rho: 0.9 }, { primaryCost: 1, secondaryCost: 5 });
 * costChart(cheapest, costCurve(cheapest)).title; // "Cost against m, at 1 a primary slot and 5 a secondary slot in use"
 */
export function costChart(
  { model, primaryCost, secondaryCost, onePercent }: Cheapest,
  curve: Curve,
): Chart {
  const least = curve.find(({ x }) => x === model.m);
  const ends = [curve[0], curve[curve.length - 1]];
  const level = (series: string, y: number) => ends.map(({ x }) => ({ series, x, y }));
  const levels = [
    ...level("All secondary", curve[0].y),
    ...(onePercent ? level(`Sized for 1% overflow, m = ${onePercent.m}`, onePercent.cost) : []),
  ];
  return lineChart({
    title: `Cost against m, at ${formatNumber(primaryCost)} a primary slot and ${formatNumber(secondaryCost)} a secondary slot in use`,
    subtitle: describeLoad(model),
    x: SLOTS,
    y: { label: "Cost" },
    points: [...named("Cost", curve), ...levels],
    levels: levels.map(({ series }) => series),
    ringed: least && { ...least, label: `cheapest: m = ${model.m}` },
  });
}
