import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkTable,
  type Measures,
  readRows,
  SMALLEST_NORMAL,
  type Solution,
  type SolveOptions,
} from "@firstfit/model";
import type { Cell } from "../registry/choose";

/** Rows are computed in batches of about this many cells, so that memory stays flat. */
const BATCH_CELLS = 2 ** 18;
/** Each batch pays for a lead-in, so it is never shorter than this. */
const FEWEST_BATCH_ROWS = 48;

/** What one solver says of one cell. */
export interface CellValue extends Cell {
  readonly solver: string;
  readonly probability: number;
  /** NaN where an approximation is negative. */
  readonly logProbability: number;
  readonly relativeError: number;
  readonly outsideRange: boolean;
}

/** The measures of a model, and how far its first rows can be trusted. */
export interface Summary {
  readonly measures: Measures;
  readonly logMeasures: Measures;
  /** The solver behind `measures` and `tailMass`: the lattice, for one that gives cells only. */
  readonly measuresSolver: string;
  /** The largest estimate among the measures and the ends of the first and last rows. */
  readonly relativeError: number;
  /** The mass beyond row `rMax`. */
  readonly tailMass: number;
  readonly logTailMass: number;
}

/** Everything that a solution says of one cell. */
export function evaluateCell(solution: Solution, { k, r }: Cell): CellValue {
  const probability = solution.probability(k, r);
  return {
    solver: solution.solver,
    k,
    r,
    probability,
    logProbability: probability < 0 ? Number.NaN : solution.logProbability(k, r),
    relativeError: solution.relativeError(k, r),
    outsideRange: probability < 0 || (solution.outsideRange?.(k, r) ?? false),
  };
}

/** The measures that go with rows 0 to `rMax` of a solution. */
export function summarise(solution: Solution, rMax: number, options?: SolveOptions): Summary {
  const { model } = solution;
  checkTable(model, rMax);
  const source = givesMeasures(solution) ? solution : latticeSolver.solve(model, options);
  const errors = [source.measuresError()];
  for (const r of new Set([0, Math.min(1, rMax), rMax])) {
    if (solution.covers?.(0, r).ok === false) continue;
    // A cell that underflows has no digits in the table to be wrong.
    let least = 0;
    while (least <= model.m && Math.abs(solution.probability(least, r)) < SMALLEST_NORMAL) least++;
    if (least > model.m) continue;
    errors.push(solution.relativeError(least, r));
    if (Math.abs(solution.probability(model.m, r)) >= SMALLEST_NORMAL) {
      errors.push(solution.relativeError(model.m, r));
    }
  }
  const logTailMass = source.logTailMass(rMax);
  return {
    measures: source.measures(),
    logMeasures: source.logMeasures(),
    measuresSolver: source.solver,
    relativeError: Math.max(...errors),
    tailMass: Math.exp(logTailMass),
    logTailMass,
  };
}

/** Rows 0 to `rMax` in order, computed a batch at a time. */
export function* streamRows(solution: Solution, rMax: number): Generator<Float64Array> {
  const width = solution.model.m + 1;
  const batch = Math.max(FEWEST_BATCH_ROWS, Math.floor(BATCH_CELLS / width));
  for (let first = 0; first <= rMax; first += batch) {
    const rows = readRows(solution, first, Math.min(rMax, first + batch - 1));
    for (let i = 0; i < rows.length; i += width) yield rows.subarray(i, i + width);
  }
}

type MeasureMember = "measures" | "logMeasures" | "measuresError" | "logTailMass";

function givesMeasures(
  solution: Solution,
): solution is Solution & Required<Pick<Solution, MeasureMember>> {
  return Boolean(
    solution.measures && solution.logMeasures && solution.measuresError && solution.logTailMass,
  );
}
