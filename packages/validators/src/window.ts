import {
  checkCount,
  checkModel,
  checkTable,
  coversRow,
  limits,
  type Model,
  prepareRows,
  readRows,
  reportProgress,
  requireSupport,
  type Solution,
  type TotalLaw,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { once } from "@firstfit/numerics";
import { Batch } from "./batch";

/** A window has at least this many rows past its first, and this many whole lines. */
const USUAL_ROWS = 50;
const FEWEST_LINES = 10;
/** Near the mode of N, a line's mass lies within this many times √m rows of its end. */
const LINE_SPREADS = 10;
/** A window of our own choosing has no more cells than this, unless its usual rows do. */
const MOST_CHOSEN_CELLS = 2e7;
/** Rows are read in batches of about this many cells, so that memory stays flat. */
const BATCH_CELLS = 2 ** 22;
/** Each batch pays for a lead-in, so it is never shorter than this. */
const FEWEST_BATCH_ROWS = 100;

/** Consecutive rows of a solution. */
export interface Window {
  readonly model: Model;
  readonly law: TotalLaw;
  readonly rMin: number;
  readonly rMax: number;
  /** Reads the rows in rising order. A batch is valid until the next is read. */
  batches(): Iterable<Batch>;
}

/** The rows that a caller asks for. */
export interface Rows {
  readonly rMin?: number;
  readonly rMax?: number;
}

/** A balance equation needs the row above, and away from row 0 the row below too. */
const leastLastRow = (rMin: number) => (rMin === 0 ? 1 : rMin + 2);

/** Rows that hold mass and whole lines: from just under where the likeliest N ends, at k = m. */
function chooseRows(
  { m, secondarySlots: cap = Infinity }: Model,
  { mode }: TotalLaw,
  rows: Rows,
): Required<Rows> {
  const likeliest = Math.max(0, mode - m);
  // There are no rows past a cap, so a window near it starts lower.
  const start = Math.min(likeliest, cap - USUAL_ROWS);
  const rMin = checkCount(
    rows.rMin ?? (rows.rMax === undefined && likeliest > USUAL_ROWS ? start : 0),
    "rMin",
  );
  if (rows.rMax !== undefined)
    return { rMin, rMax: checkCount(rows.rMax, "rMax", Infinity, leastLastRow(rMin)) };
  // From row 0, the lines up to the mode are whole or hold nearly all of their mass in these rows.
  const lineRows = rMin > 0 ? m : likeliest + Math.min(mode, LINE_SPREADS * Math.sqrt(m));
  const height = Math.min(
    Math.ceil(lineRows) + FEWEST_LINES,
    Math.floor(MOST_CHOSEN_CELLS / (m + 1)),
  );
  return { rMin, rMax: Math.min(limits.maxR, rMin + Math.max(USUAL_ROWS, height)) };
}

/**
 * The rows to check. Those that the solver does not cover are left off the start, and off an end
 * that the caller did not choose.
 * @throws {UnsupportedError} if that does not leave enough rows that it covers.
 */
export function rowsToCheck(solution: Solution, rows: Rows): Required<Rows> {
  const model = checkModel(solution.model);
  const last = checkCount(rows.rMax ?? rows.rMin ?? 0, rows.rMax === undefined ? "rMin" : "rMax");
  // Either the law or the rows may be over a limit. The law does no work until it is read.
  const law = totalLaw(model, model.m + last + USUAL_ROWS + 2);
  prepareRows(solution, last);
  let { rMin, rMax } = chooseRows(model, law, rows);
  checkTable(model, rMax, rMin);
  while (leastLastRow(rMin + 1) <= rMax && !coversRow(solution, rMin).ok) rMin++;
  while (rows.rMax === undefined && rMax > leastLastRow(rMin) && !coversRow(solution, rMax).ok)
    rMax--;
  for (let r = rMin; r <= rMax; r++) requireSupport(solution.solver, coversRow(solution, r));
  return { rMin, rMax };
}

/** @param byEstimates Whether a cell may be as far from the truth as the solver says. */
export function readWindow(
  solution: Solution,
  { rMin, rMax }: Required<Rows>,
  byEstimates: boolean,
  work?: WorkOptions,
): Window {
  const model = checkModel(solution.model);
  const width = model.m + 1;
  const height = Math.max(FEWEST_BATCH_ROWS, Math.floor(BATCH_CELLS / width));

  function read(first: number, into?: Float64Array): Batch {
    const last = Math.min(rMax, first + height - 1);
    const from = Math.max(rMin, first - 1);
    const table = readRows(solution, from, Math.min(rMax, last + 1), into);
    const errorAt = (i: number) => solution.relativeError(i % width, from + Math.floor(i / width));
    return new Batch({ first, last, from, width }, table, byEstimates && errorAt);
  }

  function* stream(): Generator<Batch> {
    const into = new Float64Array((height + 2) * width);
    for (let first = rMin; first <= rMax; first += height) {
      reportProgress(work, (first - rMin) / (rMax - rMin + 1));
      yield read(first, into);
    }
    reportProgress(work, 1);
  }
  const batches = rMax - rMin < height ? once(() => [read(rMin)]) : stream;
  return { model, law: totalLaw(model), rMin, rMax, batches };
}
