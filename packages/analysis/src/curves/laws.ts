import {
  checkModel,
  type Model,
  type ModelInput,
  reportProgress,
  type Solution,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { leastInteger, memoized } from "@firstfit/numerics";
import { FEWEST_ROWS, peaksAmong, primarySpan, type Span, secondarySpan } from "./mass";
import { evenly, growing, sorted } from "./spacing";

/** Each row costs a sweep, and each column next to nothing. */
const ROWS = 28;
const MAP_COLUMNS = 31;
const LAW_COLUMNS = 121;
/** The law of N₁ can climb steeply to its mode, so these many points close in on it from each side. */
const NEAR_MODE = 12;
/** Neighbouring rows come from one sweep, so up to this many are all taken, if the cells allow. */
const MOST_EVEN_ROWS = 100;
const MOST_CELLS = 900;
/** Past this m, the logarithm of a cell that underflows costs too much for a picture. */
const MOST_M_FOR_LOGS = 100;

/**
 * Rows from 0 until only `tail` of the law of N is left: one by one at first, then in growing steps.
 * @example rowsToShow(model)[0] // 0
 * @internal
 */
export function rowsToShow(input: ModelInput, tail = 1e-3): number[] {
  const model = checkModel(input);
  const law = totalLaw(model);
  const last = leastInteger(0, Infinity, (r) => law.logTail(model.m + r) < Math.log(tail));
  return growing(Math.min(model.secondarySlots ?? Infinity, Math.max(FEWEST_ROWS, last)));
}

/** Rows spread over a span, or all of it if the cells allow. */
function spreadRows(model: Model, { low, high }: Span, columns: number): number[] {
  if (high - low < Math.min(MOST_EVEN_ROWS, MOST_CELLS / columns))
    return evenly(low, high, MOST_EVEN_ROWS);
  // Only a law that falls from the start has its detail near 0.
  const hasBulk = low > 0 || totalLaw(model).mode - model.m > high / ROWS;
  const rows =
    hasBulk || high <= MOST_EVEN_ROWS ? [...evenly(low, high, ROWS), low + 1] : growing(high, ROWS);
  return sorted(rows.filter((r) => r <= high));
}

/**
 * The rows that hold the mass, with the likeliest among them.
 * @param visit Is shown a row just before its mass is asked for, so that one sweep can serve both.
 */
function rowsOf(
  { model, secondary }: Pick<Solution, "model" | "secondary">,
  span: Span,
  columns = 1,
  visit?: (r: number, share: number) => void,
): number[] {
  const rows = spreadRows(model, span, columns);
  const hasGaps = rows.length <= span.high - span.low;
  const mass = hasGaps && secondary ? memoized((r: number) => secondary.probability(r)) : undefined;
  // The first mass can cost far more than the others, and would mislead about the pace.
  mass?.(span.high);
  // The low rows share a sweep, so the pace of the high ones tells better how long the rest will take.
  rows.toReversed().forEach((r, i) => {
    visit?.(r, i / rows.length);
    mass?.(r);
  });
  return mass ? sorted([...rows, ...peaksAmong(rows, mass)]) : rows;
}

/**
 * A grid of cells for a heat map, over the states that hold the mass. A cell that the solver cannot
 * give has a NaN logarithm. With over 100 slots, one that underflows has −∞.
 * @example sampleCells(solution)[0] // { k: 0, r: 0, logProbability: Math.log(0.1) }
 */
export function sampleCells(
  solution: Solution,
  work?: WorkOptions,
): { k: number; r: number; logProbability: number }[] {
  const { model } = solution;
  const { low: least, high, mode } = primarySpan(model, solution.primary);
  // If the likeliest N fits the primary slots, the likeliest state is there, however little of N₁ is.
  const crowd = Math.min(high, totalLaw(model).mode);
  const low = Math.min(least, crowd);
  const span = secondarySpan(model, solution.secondary);
  const columns = sorted([
    ...evenly(low, high, span.high > span.low ? MAP_COLUMNS : LAW_COLUMNS),
    mode,
    crowd,
  ]);
  function logOf(k: number, r: number): number {
    if (solution.covers?.(k, r).ok === false) return Number.NaN;
    const isLogSlow = model.m > MOST_M_FOR_LOGS && solution.probability(k, r) === 0;
    return isLogSlow ? -Infinity : solution.logProbability(k, r);
  }
  const cellsAt = memoized((r: number) =>
    columns.map((k) => ({ k, r, logProbability: logOf(k, r) })),
  );
  const rows = rowsOf(solution, span, Math.min(MAP_COLUMNS, high - low + 1), (r, share) => {
    reportProgress(work, share);
    cellsAt(r);
  });
  reportProgress(work, 1);
  return rows.flatMap((r) => cellsAt(r));
}

/**
 * The two marginal laws, at points that take in the mode of each and span 99.9% of its mass.
 * @example sampleMarginals(solution).primary[3].y // 0.5414…
 */
export function sampleMarginals(
  solution: Required<Pick<Solution, "model" | "primary" | "secondary">>,
) {
  const { model, primary, secondary } = solution;
  const { low, high, mode } = primarySpan(model, primary);
  const nearMode = growing(Math.ceil((high - low) / NEAR_MODE), NEAR_MODE).flatMap((step) => [
    mode - step,
    mode + step,
  ]);
  const columns = sorted([
    ...evenly(low, high, LAW_COLUMNS),
    ...nearMode.filter((k) => k >= low && k <= high),
  ]);
  return {
    primary: columns.map((x) => ({ x, y: primary.probability(x) })),
    secondary: rowsOf(solution, secondarySpan(model, secondary)).map((x) => ({
      x,
      y: secondary.probability(x),
    })),
  };
}
