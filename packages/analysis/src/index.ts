// These were released from this package, so it still exports them.
export {
  type AssessOptions,
  assessTrace,
  type FitCheck,
  type FitOptions,
  fitWorkload,
  type SlotsInUse,
  sampleLog,
  slotsOverTime,
  type TraceAssessment,
  type WorkloadFit,
} from "@firstfit/planning";
export {
  autoSolver,
  builtInSolvers,
  type CapSizing,
  type Cell,
  type CellValue,
  checkWasteLists,
  chooseSolver,
  createRegistry,
  defaultSolver,
  defaultWasteSolver,
  evaluateCell,
  type Growth,
  highestLoad,
  leastSecondarySlots,
  leastSlots,
  type PoissonAnswer,
  type Prediction,
  poissonAnswer,
  predict,
  type QuestionOptions,
  type Registry,
  type Service,
  type Sizing,
  type Summary,
  serviceOf,
  streamRows,
  summarise,
  summariseWaste,
  supportFor,
  type Target,
  type TargetInput,
  type WasteLists,
  type WasteSummary,
  withMoreTraffic,
} from "@firstfit/sizing";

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
export { replayCurves } from "./curves/replay-curves";
export { costCurve, responseCurve, waitingCurve } from "./curves/server-curves";
export { type PaperEntry, reproducePaper } from "./paper/paper";
export { parseRange } from "./sweep/range";
export { percentileWorkFor, type ResponseTimes } from "./sweep/response-times";
export { pointSolver, type SweepAxes, type SweepRow, sweepPoints } from "./sweep/sweep";
