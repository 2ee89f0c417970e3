// The terms π(k,r) x^k y^r of the generating function, by their logarithms: a cell can underflow
// and its powers overflow, while the term is of an ordinary size.
import {
  formatCount,
  LimitError,
  limits,
  type Model,
  SMALLEST_NORMAL,
  type Solution,
  totalLaw,
  UnsupportedError,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";

/** What is left out weighs less than this, against a term that is kept: the rounding of a double. */
const LOG_NEGLIGIBLE = Math.log(Number.EPSILON);

/** log |baseⁿ|, with 0⁰ = 1. */
const logPower = (base: number, n: number) => (n === 0 ? 0 : n * Math.log(Math.abs(base)));

/**
 * The last row that can matter. A cell is at most P(N = k + r), which bounds a row; and from one
 * row to the next that bound falls by ρ|y|/min(r + 1, processors) or more, which bounds the rest.
 */
function lastRow(model: Model, x: number, y: number): number {
  const { m, rho, processors } = model;
  const law = totalLaw(model);
  function restIsNegligible(r: number): boolean {
    const ratio = (rho * Math.abs(y)) / Math.min(r + 1, processors);
    if (ratio >= 1) return false;
    let logLargest = -Infinity;
    for (let k = 0; k <= m; k++)
      logLargest = Math.max(logLargest, law.logProbability(k + r) + logPower(x, k));
    const logRest = logLargest + logPower(y, r) + Math.log(((m + 1) * ratio) / (1 - ratio));
    return logRest <= law.logProbability(0) + LOG_NEGLIGIBLE;
  }
  const most = Math.floor(limits.maxTableCells / (m + 1)) - 1;
  if (restIsNegligible(most)) return leastInteger(0, most, restIsNegligible);
  throw new LimitError(
    `At \`y\` = ${y} the series needs more than the limit of ${formatCount(limits.maxTableCells)} ` +
      "cells. Take a point further inside the radius of convergence.",
    "y",
  );
}

/** log |term|, laid out as a table, and the greatest of them. A negligible term may be −∞. */
export function logTerms(solution: Solution, x: number, y: number) {
  const { model } = solution;
  const table = solution.table(lastRow(model, x, y));
  const cellAt = (i: number) => [i % (model.m + 1), Math.floor(i / (model.m + 1))] as const;
  const logPowers = (k: number, r: number) => logPower(x, k) + logPower(y, r);

  const logs = table.map((cell, i) => {
    if (cell >= SMALLEST_NORMAL) return Math.log(cell) + logPowers(...cellAt(i));
    if (cell >= 0) return -Infinity;
    throw new UnsupportedError(
      `The ${solution.solver} solver has no probability for π(${cellAt(i).join(", ")}), which the ` +
        "series needs. Use a solution of the lattice.",
      "solution",
    );
  });
  let logPeak = logs.reduce((a, b) => Math.max(a, b));

  const law = totalLaw(model);
  const logSlack = LOG_NEGLIGIBLE - Math.log(table.length);
  for (let i = 0; i < table.length; i++) {
    if (table[i] >= SMALLEST_NORMAL) continue;
    const [k, r] = cellAt(i);
    const logBound = Math.min(Math.log(SMALLEST_NORMAL), law.logProbability(k + r));
    if (logBound + logPowers(k, r) <= logPeak + logSlack) continue;
    logs[i] = solution.logProbability(k, r) + logPowers(k, r);
    logPeak = Math.max(logPeak, logs[i]);
  }
  return { logs, logPeak, cellAt, logPowers };
}
