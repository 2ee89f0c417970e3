export { assessTrace, type TraceAssessment } from "./assess-trace";
export { builtInSolvers } from "./built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./choose";
export { type ComparedValue, type Comparison, compareSolvers } from "./compare";
export {
  type CurvePoint,
  occupancyCurve,
  replayCurves,
  rowsToShow,
  sampleCells,
  sampleMarginals,
  sizingCurve,
  wasteCurve,
  wasteGrowth,
} from "./curves";
export { type PaperEntry, reproducePaper } from "./paper";
export { type Prediction, predict } from "./prediction";
export { parseRange } from "./range";
export { createRegistry, type Registry } from "./registry";
export { highestLoad, leastSlots, type Sizing } from "./sizing";
export { type CellValue, evaluateCell, type Summary, streamRows, summarise } from "./summary";
export { pointSolver, type SweepAxes, type SweepRow, sweepPoints } from "./sweep";
export type { Target, TargetInput } from "./target";
