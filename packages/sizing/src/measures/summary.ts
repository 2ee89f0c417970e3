import {
  checkTable,
  type MeasuresWithLoss,
  prepareRows,
  requireTolerance,
  type Solution,
  UnsupportedError,
} from "@firstfit/model";
import { type QuestionOptions, solveJoint } from "../registry/default-solver";
import { everyCellError, rowsError } from "./rows-error";

/** The measures of a model, and how far its first rows can be trusted. */
export interface Summary {
  readonly measures: MeasuresWithLoss;
  readonly logMeasures: MeasuresWithLoss;
  /** The solver behind `measures` and `tailMass`: another, if this one gives cells only. */
  readonly measuresSolver: string;
  /** An estimate that the relative error of every measure stays under. */
  readonly measuresError: number;
  /** The largest estimate among the measures and the ends of the first and last rows. */
  readonly relativeError: number;
  /** The mass beyond row `rMax`. */
  readonly tailMass: number;
  readonly logTailMass: number;
}

/**
 * The measures that go with rows 0 to `rMax` of a solution. If it gives cells only, they come from
 * the `solver` of the options.
 * @example summarise(latticeSolver.solve({ m: 3, rho: 0.9 }), 10).tailMass // 0.23377…
 * @throws {NotConvergedError} if a measure or a cell misses the `tolerance`, whether or not the solver minds.
 */
export function summarise(
  solution: Solution,
  rMax: number,
  options: QuestionOptions = {},
): Summary {
  checkTable(solution.model, rMax);
  const source = givesMeasures(solution) ? solution : solveJoint(solution.model, options);
  if (!givesMeasures(source)) {
    const reason = "it gives cells only, and a summary needs the measures";
    throw new UnsupportedError(
      `The ${source.solver} solver cannot do this: ${reason}.`,
      "solver",
      reason,
    );
  }
  const { tolerance } = options;
  prepareRows(solution, rMax);
  const measuresError = source.measuresError();
  requireTolerance(measuresError, tolerance, "A measure");
  const cellsError = (tolerance === undefined ? rowsError : everyCellError)(solution, rMax);
  requireTolerance(cellsError, tolerance, `A cell in rows 0 to ${rMax}`);
  const logTailMass = source.logTailMass(rMax);
  return {
    measures: source.measures(),
    logMeasures: source.logMeasures(),
    measuresSolver: source.solver,
    measuresError,
    relativeError: Math.max(measuresError, cellsError),
    tailMass: Math.exp(logTailMass),
    logTailMass,
  };
}

type MeasureMember = "measures" | "logMeasures" | "measuresError" | "logTailMass";

function givesMeasures(
  solution: Solution,
): solution is Solution & Required<Pick<Solution, MeasureMember>> {
  return Boolean(
    solution.measures && solution.logMeasures && solution.measuresError && solution.logTailMass,
  );
}
