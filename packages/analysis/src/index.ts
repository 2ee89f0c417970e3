export { type ComparedValue, type Comparison, compareSolvers } from "./compare/compare";
export {
  type CurvePoint,
  occupancyCurve,
  rowsToShow,
  sampleCells,
  sampleMarginals,
  sizingCurve,
  wasteCurve,
  wasteGrowth,
} from "./curves/curves";
export { type PaperEntry, reproducePaper } from "./paper/paper";
export { builtInSolvers } from "./registry/built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./registry/choose";
export { createRegistry, type Registry } from "./registry/registry";
export { highestLoad, leastSlots, type Sizing } from "./sizing/sizing";
export type { Target, TargetInput } from "./sizing/target";
export { type Prediction, predict } from "./summary/prediction";
export {
  type CellValue,
  evaluateCell,
  type Summary,
  streamRows,
  summarise,
} from "./summary/summary";
export { parseRange } from "./sweep/range";
export { pointSolver, type SweepAxes, type SweepRow, sweepPoints } from "./sweep/sweep";
export { assessTrace, type TraceAssessment } from "./traces/assess-trace";
export { replayCurves } from "./traces/replay-curves";
