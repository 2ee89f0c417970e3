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
} from "./errors";
export { limits } from "./limits";
export {
  checkEpsilonLimit,
  checkProcessors,
  createLoad,
  type Load,
  type LoadInput,
} from "./queue/load";
export { createModel, type Model, type ModelInput, withSlots } from "./queue/model";
export { logUtilisation, type TotalLaw, totalLaw } from "./queue/total-law";
export { serviceShare, type Transition, transitions } from "./queue/transitions";
export {
  type CellMethod,
  type CellShare,
  cellSolution,
  oneProcessor,
} from "./solving/cell-solution";
export { partOfWork, reportProgress, type WorkOptions } from "./solving/progress";
export {
  type DiscreteLaw,
  type Measures,
  measureNames,
  readRows,
  type Solution,
  tabulate,
} from "./solving/solution";
export type { SolveOptions, Solver } from "./solving/solver";
export { requireSupport, type Support } from "./solving/support";
export { checkTolerance, requireTolerance } from "./solving/tolerance";
export { type CsvRecord, csvLines } from "./text/csv";
export {
  counted,
  describeLoad,
  describeModel,
  describeOverflow,
  describeProcessors,
  describeWaste,
  formatMeasure,
  measureLabels,
} from "./text/describe";
export {
  formatCount,
  formatFromLog,
  formatNumber,
  formatPercent,
  formatTiny,
  SMALLEST_NORMAL,
} from "./text/format-number";
export { parseNumber, parseProcessors } from "./text/parse-number";
