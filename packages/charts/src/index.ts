export type { Chart, Look } from "./chart";
export { comparisonCharts, comparisonFigure } from "./comparison-charts";
export { costChart } from "./cost-chart";
export { cycleChart } from "./cycle-chart";
export { heatMap } from "./heat-map";
export { marginalCharts } from "./law-charts";
export { growthChart, throughputChart } from "./plan-charts";
export { renderChart } from "./render";
export {
  lossChart,
  occupancyChart,
  responseChart,
  sizingChart,
  waitingChart,
  wasteChart,
  wasteGrowthChart,
} from "./result-charts";
export { surgeChart } from "./surge-chart";
export { sweepChart } from "./sweep-chart";
export { replayChart, slotsOverTimeChart, whatIfChart } from "./trace-charts";
