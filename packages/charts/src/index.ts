export type { Chart, Look } from "./chart";
export { heatMap } from "./heat-map";
export { renderChart } from "./render";
export {
  comparisonCharts,
  marginalCharts,
  occupancyChart,
  replayChart,
  sizingChart,
  sweepChart,
  wasteChart,
  wasteGrowthChart,
} from "./result-charts";
