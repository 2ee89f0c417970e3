export { type CellValue, evaluateCell } from "./measures/cell-value";
export { measure } from "./measures/measure";
export {
  type PercentileOptions,
  type Percentiles,
  type ServiceWithPercentiles,
  serviceWithPercentiles,
} from "./measures/percentiles";
export { type PoissonAnswer, poissonAnswer } from "./measures/poisson";
export { type Prediction, predict } from "./measures/prediction";
export { type Service, serviceOf } from "./measures/service";
export { streamRows } from "./measures/stream-rows";
export { type Summary, summarise } from "./measures/summary";
export { type Waiting, waitingIn } from "./measures/waiting";
export {
  checkWasteLists,
  summariseWaste,
  type WasteLists,
  type WasteSummary,
} from "./measures/waste-summary";
export { builtInSolvers } from "./registry/built-in-solvers";
export { autoSolver, type Cell, chooseSolver, supportFor } from "./registry/choose";
export {
  costOf,
  defaultSolver,
  defaultWasteSolver,
  type QuestionOptions,
  solveJoint,
  solveWaste,
  withinBudget,
} from "./registry/default-solver";
export { AUTO, createRegistry, type Registry } from "./registry/registry";
export { slotsAtLeast } from "./searches/bounds";
export { isSearchable } from "./searches/budget";
export { type CostSizing, cheapestSlots, costWith, type Prices } from "./searches/cheapest-slots";
export {
  fewestProcessors,
  leastStable,
  onProcessors,
  type ProcessorSizing,
  type ResponseTarget,
  responseOf,
} from "./searches/fewest-processors";
export { type Growth, withMoreTraffic } from "./searches/growth";
export { highestLoad } from "./searches/highest-load";
export { type CapSizing, leastSecondarySlots } from "./searches/least-cap";
export {
  leastKeepingUp,
  leastPool,
  type PoolSizing,
  type WaitingTarget,
} from "./searches/least-pool";
export { leastSlots } from "./searches/least-slots";
export { withNearCap } from "./searches/near-cap";
export type { Sizing } from "./searches/sizing";
export { optionsBehind } from "./searches/stand-in";
export type { Target, TargetInput } from "./searches/target";
export { checkTarget, logFigure } from "./searches/target";
