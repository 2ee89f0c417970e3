import {
  checkNumber,
  checkTolerance,
  formatFromLog,
  NotConvergedError,
  SMALLEST_NORMAL,
  type Solution,
  type SolveOptions,
  UnsupportedError,
} from "@firstfit/model";
import { exactSum } from "@firstfit/numerics";
import { checkInsideRadius } from "./radius";
import { logTerms } from "./series-terms";

/** An exact solution's terms may cancel by about four digits before this is missed. */
const DEFAULT_TOLERANCE = 1e-9;
/** A cell's error estimate is costly, so it is asked of this many, spread evenly by weight. */
const CELLS_ASKED = 16;

/** A sum whose rounding does not grow with the number of its terms. */
function compensatedSum(terms: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (const term of terms) {
    const [rounded, rest] = exactSum(sum, term);
    sum = rounded;
    lost += rest;
  }
  return sum + lost;
}

/**
 * The generating function of a solution, Sohn–Knessl (4.1), summed from its cells:
 *
 *     F(x,y) = Σ_k Σ_r π(k,r) x^k y^r.
 *
 * It is returned only if its estimated relative error is within `tolerance`, by default 1e-9. The
 * estimate counts the errors of the cells, and the cancelling that a negative x or y brings.
 * @example generatingFunction(solution, 0.5, 0.5) // (1 − 0.9) / (1 − 0.9 * 0.5)
 * @throws {BadInputError} outside the radius of convergence.
 * @throws {LimitError} so close to it that the table would be too large.
 * @throws {NotConvergedError} if the estimate is over the tolerance.
 * @throws {UnsupportedError} if the solution lacks a cell, or F is beyond the range of a double.
 */
export function generatingFunction(
  solution: Solution,
  x: number,
  y: number,
  { tolerance = DEFAULT_TOLERANCE }: Pick<SolveOptions, "tolerance"> = {},
): number {
  checkNumber(x, "x", "a finite number", Number.isFinite);
  checkInsideRadius(solution.model, y);
  checkTolerance(tolerance);
  const { logs, logPeak, cellAt, logPowers } = logTerms(solution, x, y);
  const weights = logs.map((log) => Math.exp(log - logPeak));
  const sign = (k: number, r: number) => (x < 0 && k % 2 ? -1 : 1) * (y < 0 && r % 2 ? -1 : 1);
  const sum = compensatedSum(weights.map((weight, i) => sign(...cellAt(i)) * weight));
  const size = weights.reduce((total, weight) => total + weight);

  let termError = 0;
  for (let i = 0, passed = 0, asked = 0; i < weights.length; i++) {
    passed += (CELLS_ASKED * weights[i]) / size;
    if (passed < asked + 0.5) continue;
    asked = Math.round(passed);
    const cell = cellAt(i);
    const roundings = 1 + Math.abs(logs[i]) + 2 * Math.abs(logPowers(...cell));
    termError = Math.max(termError, solution.relativeError(...cell) + Number.EPSILON * roundings);
  }

  const loss = size / Math.abs(sum);
  if (!(termError * loss <= tolerance)) {
    const cause =
      termError <= tolerance
        ? `its terms cancel by a factor of ${loss.toExponential(0)} or more. Take x and y nearer 0`
        : `the ${solution.solver} solver's cells are not that accurate. Use an exact solver`;
    throw new NotConvergedError(
      `F(${x}, ${y}) misses \`tolerance\` ${tolerance}: ${cause}, or raise it.`,
      "tolerance",
    );
  }
  const logSize = logPeak + Math.log(Math.abs(sum));
  const value = Math.exp(logSize);
  if (value >= SMALLEST_NORMAL && value < Infinity) return Math.sign(sum) * value;
  throw new UnsupportedError(
    `F(${x}, ${y}) has the size ${formatFromLog(logSize, 3)}, which a double cannot hold. ` +
      "Take x and y nearer 1.",
  );
}
