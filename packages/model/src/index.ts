export {
  checkCell,
  checkCount,
  checkNumber,
  checkPositive,
  checkTable,
  describeValue,
} from "./checks";
export {
  BadInputError,
  CancelledError,
  type ErrorCode,
  FirstfitError,
  LimitError,
  NotConvergedError,
  UnsupportedError,
  unlessOverLimit,
  unlessRefused,
} from "./errors";
export { limits } from "./limits";
export { burstOverload, burstSentences, waysOut } from "./phases/burst-overload";
export {
  arrivalPhases,
  type Feature,
  featuresOf,
  hasBurstsOrCap,
  type Phases,
  withoutBursts,
} from "./phases/phases";
export { invertRates, stationaryShares } from "./phases/rate-matrices";
export { holesToFall, itemsToFall } from "./phases/tail-decay";
export { checkWorkload, parseWorkload, type WorkloadFile } from "./phases/workload";
export { checkEpsilonLimit, checkLoad, createLoad, rhoRemainder } from "./queue/create-load";
export { fluidItems } from "./queue/fluid-items";
export type { TotalLaw } from "./queue/law-of-total";
export {
  type Extensions,
  type Load,
  type LoadInput,
  serviceRateOf,
  TRAFFIC_FIELDS,
} from "./queue/load";
export { logComplement } from "./queue/log-complement";
export { checkModel, createModel, type Model, type ModelInput, withSlots } from "./queue/model";
export { checkSpelling } from "./queue/near-miss";
export { type Overload, overloadOf } from "./queue/overload";
export { checkProcessors } from "./queue/processors";
export {
  delayOf,
  itemsAtSpeed,
  type ServerInput,
  type SpeedCurve,
  speedCurve,
} from "./queue/speed-curve";
export { logUtilisation, totalLaw } from "./queue/total-law";
export { itemSpeed, serviceShare, type Transition, transitions } from "./queue/transitions";
export {
  type CellMethod,
  type CellShare,
  cellSolution,
  oneProcessor,
} from "./solving/cell-solution";
export { type Chance, type DiscreteLaw, discreteLaw, type LawParts } from "./solving/discrete-law";
export { idleSolution } from "./solving/idle-solution";
export { deepCellRows, endOfBulk, leadInRows } from "./solving/lead-in";
export {
  type Measures,
  type MeasuresWithLoss,
  mapMeasures,
  measureNames,
} from "./solving/measures";
export { partOfWork, reportProgress, type WorkOptions } from "./solving/progress";
export type { FullSolution } from "./solving/solution";
export {
  coversRow,
  prepareRows,
  readRows,
  type Solution,
  tableToFill,
  tabulate,
} from "./solving/solution";
export {
  defineSolver,
  type SolveOptions,
  type Solver,
  type SolverOption,
  supportOf,
} from "./solving/solver";
export { featureSupport, requireSupport, type Support } from "./solving/support";
export { checkTolerance, isUnderflow, requireTolerance } from "./solving/tolerance";
export { type CsvRecord, csvLines } from "./text/csv";
export {
  counted,
  describeArrivals,
  describeBursts,
  describeDelay,
  describeLoad,
  describeModel,
  describeOverflow,
  describeProcessors,
  describeServer,
  describeSystem,
  describeWaste,
  formatMeasure,
  measureLabels,
} from "./text/describe";
export {
  formatCount,
  formatEstimate,
  formatFromLog,
  formatLoad,
  formatNumber,
  formatPercent,
  formatTiny,
  knownDigits,
  leadingNines,
  SMALLEST_NORMAL,
} from "./text/format-number";
export { overloadSentence } from "./text/overload";
export { parseNumber, parseProcessors } from "./text/parse-number";
export {
  formatRate,
  formatTime,
  hasUnit,
  parseRate,
  parseTime,
  requireUnitOfTime,
} from "./text/quantities";
export { unbrokenParts, wrap } from "./text/wrap";
