export { type CellMethod, type CellShare, cellSolution, oneProcessor } from "./cell-solution";
export {
  checkCell,
  checkCount,
  checkNumber,
  checkPositive,
  checkTable,
  describeValue,
} from "./checks";
export { type CsvRecord, csvLines } from "./csv";
export {
  counted,
  describeLoad,
  describeModel,
  describeOverflow,
  describeProcessors,
  describeWaste,
  formatMeasure,
  measureLabels,
} from "./describe";
export {
  BadInputError,
  CancelledError,
  type ErrorCode,
  FirstfitError,
  LimitError,
  NotConvergedError,
  UnsupportedError,
} from "./errors";
export {
  formatCount,
  formatFromLog,
  formatNumber,
  formatPercent,
  formatTiny,
  SMALLEST_NORMAL,
} from "./format-number";
export { limits } from "./limits";
export { checkEpsilonLimit, checkProcessors, createLoad, type Load, type LoadInput } from "./load";
export { createModel, type Model, type ModelInput, withSlots } from "./model";
export { parseNumber, parseProcessors } from "./parse-number";
export { partOfWork, reportProgress, type WorkOptions } from "./progress";
export {
  type DiscreteLaw,
  type Measures,
  measureNames,
  readRows,
  type Solution,
  tabulate,
} from "./solution";
export { requireSupport, type SolveOptions, type Solver, type Support } from "./solver";
export { checkTolerance, requireTolerance } from "./tolerance";
export { logUtilisation, type TotalLaw, totalLaw } from "./total-law";
export { serviceShare, type Transition, transitions } from "./transitions";
