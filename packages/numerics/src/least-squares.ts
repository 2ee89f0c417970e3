// The Levenberg–Marquardt method. It is written here because ml-levenberg-marquardt, the usual
// library, keeps a step that makes the fit worse, and cannot stop when the fit stops improving.

/** The step of the differences that stand in for derivatives. Unknowns should be of a size near 1, as logarithms are. */
const DIFFERENCE = 1e-4;
/** The damping starts at 1. It shrinks by this factor after a good step, and grows by it after a bad one. */
const DAMPING_FACTOR = 4;
const MOST_DAMPING = 1e6;

const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((sum, x, i) => sum + x * b[i], 0);

/**
 * The x near a start at which the sum of the squares of some residuals is least. A residual that is NaN rules an x out.
 * @param leastGain The search stops when a step takes less than this share off the sum.
 * @example leastSquares(([x]) => [x * x - 2], [1])[0] // 1.41421356237…
 */
export function leastSquares(
  residuals: (x: readonly number[]) => readonly number[],
  start: readonly number[],
  { leastGain = 1e-9, mostSteps = 100 } = {},
): readonly number[] {
  let [x, now, damping] = [start, residuals(start), 1];
  for (let steps = 0; steps < mostSteps; steps++) {
    const sum = dot(now, now);
    const slopes = x.map((value, j) =>
      residuals(x.with(j, value + DIFFERENCE)).map(
        (moved, i) => (moved - now[i]) / DIFFERENCE || 0,
      ),
    );
    const normal = slopes.map((row) => slopes.map((column) => dot(row, column)));
    const gradient = slopes.map((row) => dot(row, now));
    for (; ; damping *= DAMPING_FACTOR) {
      if (damping > MOST_DAMPING) return x;
      // (JᵀJ + damping I) step = Jᵀ r
      const step = solve(
        normal.map((row, j) => row.with(j, row[j] + damping)),
        gradient,
      );
      const trial = x.map((value, j) => value - step[j]);
      const next = residuals(trial);
      if (!(dot(next, next) < sum)) continue;
      [x, now] = [trial, next];
      break;
    }
    // A heavily damped step is short, so its small gain does not show that the search is over.
    if (sum - dot(now, now) < leastGain * sum && damping < 1 / DAMPING_FACTOR) break;
    damping /= DAMPING_FACTOR;
  }
  return x;
}

/** Solves a symmetric positive definite system, which needs no pivoting. The matrix is overwritten. */
function solve(matrix: number[][], right: readonly number[]): number[] {
  const x = [...right];
  for (let j = 0; j < x.length; j++) {
    for (let i = j + 1; i < x.length; i++) {
      const factor = matrix[i][j] / matrix[j][j];
      for (let k = j; k < x.length; k++) matrix[i][k] -= factor * matrix[j][k];
      x[i] -= factor * x[j];
    }
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i] -= matrix[i][k] * x[k];
    x[i] /= matrix[i][i];
  }
  return x;
}
