export type { Chart, Look } from "./chart";
export { heatMap } from "./heat-map";
export { renderChart } from "./render";
export {
  comparisonCharts,
  lossChart,
  marginalCharts,
  occupancyChart,
  sizingChart,
  sweepChart,
  wasteChart,
  wasteGrowthChart,
} from "./result-charts";
export { surgeChart } from "./surge-chart";
export { replayChart, slotsOverTimeChart, whatIfChart } from "./trace-charts";
