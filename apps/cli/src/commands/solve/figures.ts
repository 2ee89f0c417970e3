import {
  CancelledError,
  LimitError,
  type Measures,
  type Model,
  prepareRows,
  requireTolerance,
  type Solution,
  type SolveOptions,
  type Solver,
  unlessOverLimit,
} from "@firstfit/model";
import { costOf, measure, type Summary, summarise } from "@firstfit/sizing";
import { USUAL_R_MAX } from "../../output/cell-table";

/** A table with its error takes ten times as long as the measures, or more. Past this cost of theirs, that is several seconds. */
const MOST_COST_WITH_TABLE = 2.5e8;
const LONG_QUEUE = "The table of π(k,r) is left out: with a queue this long";

/** The measures, and either what goes with the table or why there is none. */
export type Figures =
  | (Summary & { readonly rowsMissing?: undefined })
  | (Omit<Summary, "tailMass" | "logTailMass"> & {
      readonly measureErrors?: Measures;
      readonly tailMass: null;
      readonly logTailMass: null;
      readonly rowsMissing: string;
    });

export interface Request {
  readonly solver: Solver;
  readonly options: SolveOptions;
  /** The solution without a tolerance, whose cells are shown. */
  readonly solution: Solution;
  readonly rMax: number;
  /** Whether the table was asked for, so that it is worth a wait. */
  readonly wantsTable: boolean;
}

/** @throws {NotConvergedError} if a figure misses the tolerance. */
export function findFigures(request: Request): Figures {
  const { solver, options, solution, rMax, wantsTable } = request;
  const { model } = solution;
  const without = (why: string) => measuresAlone(model, request, why);
  if (solver.measuresOnly)
    return without(
      `The table of π(k,r) is left out: the ${solver.name} solver gives the measures only.`,
    );
  const isSlow = !wantsTable && costOf(model, { solver }) > MOST_COST_WITH_TABLE;
  try {
    if (!isSlow) {
      // What is shown afterwards, such as the logarithm of a cell that underflows, has the digits that it supports.
      const strict = options.tolerance === undefined ? solution : solver.solve(model, options);
      return summarise(strict, rMax, options);
    }
    checkRowsLimit(solver, model, rMax);
  } catch (error) {
    if (!(error instanceof LimitError && solution.measures)) throw error;
    return without(
      rMax > USUAL_R_MAX
        ? `The table of π(k,r) is left out. ${error.message}`
        : `${LONG_QUEUE}, it is over the limit on work.`,
    );
  }
  return without(
    `${LONG_QUEUE}, it takes far longer than the measures. Set \`rMax\` to ${rMax} to wait for it.`,
  );
}

/** A solver checks its limit before it starts work, so a solve that is cancelled from the outset tells. */
function checkRowsLimit(solver: Solver, model: Model, rMax: number): void {
  try {
    prepareRows(solver.solve(model, { signal: AbortSignal.abort() }), rMax);
  } catch (error) {
    if (!(error instanceof CancelledError)) throw error;
  }
}

/** Whether the rows up to `rMax` are within the solver's limit on work. */
export function hasTableWithinLimit(solver: Solver, model: Model, rMax: number): boolean {
  return unlessOverLimit(() => checkRowsLimit(solver, model, rMax)) !== null;
}

function measuresAlone(model: Model, { solver, options }: Request, rowsMissing: string): Figures {
  const measured = measure(model, { ...options, solver });
  const error = measured.error();
  requireTolerance(
    error,
    options.tolerance,
    "A measure",
    solver.measuresOnly ? "Raise it" : undefined,
  );
  return {
    measures: measured.values(),
    logMeasures: measured.logs(),
    measuresSolver: measured.solver,
    measuresError: error,
    measureErrors: measured.errors?.(),
    relativeError: error,
    tailMass: null,
    logTailMass: null,
    rowsMissing,
  };
}
