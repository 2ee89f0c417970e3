export { type ComparedValue, type Comparison, compareSolvers } from "./compare/compare";
export {
  type CurvePoint,
  lossCurve,
  occupancyCurve,
  sizingCurve,
  wasteCurve,
  wasteGrowth,
} from "./curves/curves";
export { rowsToShow, sampleCells, sampleMarginals } from "./curves/laws";
export {
  type FitCheck,
  type FitOptions,
  fitWorkload,
  type WorkloadFit,
} from "./fit/fit-workload";
export { type PaperEntry, reproducePaper } from "./paper/paper";
export { builtInSolvers } from "./registry/built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./registry/choose";
export { defaultSolver, defaultWasteSolver, type QuestionOptions } from "./registry/default-solver";
export { createRegistry, type Registry } from "./registry/registry";
export { type Growth, withMoreTraffic } from "./sizing/growth";
export { highestLoad } from "./sizing/highest-load";
export { type CapSizing, leastSecondarySlots } from "./sizing/least-cap";
export { leastSlots } from "./sizing/least-slots";
export type { Sizing } from "./sizing/sizing";
export type { Target, TargetInput } from "./sizing/target";
export { type CellValue, evaluateCell } from "./summary/cell-value";
export { type PoissonAnswer, poissonAnswer } from "./summary/poisson";
export { type Prediction, predict } from "./summary/prediction";
export { type Service, serviceOf } from "./summary/service";
export { streamRows } from "./summary/stream-rows";
export { type Summary, summarise } from "./summary/summary";
export {
  checkWasteLists,
  summariseWaste,
  type WasteLists,
  type WasteSummary,
} from "./summary/waste-summary";
export { parseRange } from "./sweep/range";
export { pointSolver, type SweepAxes, type SweepRow, sweepPoints } from "./sweep/sweep";
export { type AssessOptions, assessTrace, type TraceAssessment } from "./traces/assess-trace";
export { replayCurves } from "./traces/replay-curves";
export { sampleLog } from "./traces/sample-log";
export { type SlotsInUse, slotsOverTime } from "./traces/slots-over-time";
