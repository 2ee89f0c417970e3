// Small matrices of rates, held by rows in a flat array. Elimination follows Grassmann, Taksar and
// Heyman (1985): a diagonal entry is never stored, but is its row's sum plus the other entries. So
// nothing is subtracted, and tiny values keep their digits.

/**
 * Factors, in place, the p × p matrix with off-diagonal entries −`off` and row sums `sums`. The
 * pivots are left on the diagonal of `off`. Returns whether all of them are positive.
 */
export function factorRates(p: number, off: Float64Array, sums: Float64Array): boolean {
  for (let j = 0; j < p; j++) {
    let pivot = sums[j];
    for (let l = j + 1; l < p; l++) pivot += off[j * p + l];
    if (!(pivot > 0)) return false;
    off[j * p + j] = pivot;
    for (let i = j + 1; i < p; i++) {
      const factor = off[i * p + j] / pivot;
      off[i * p + j] = factor;
      sums[i] += factor * sums[j];
      for (let l = j + 1; l < p; l++) off[i * p + l] += factor * off[j * p + l];
    }
  }
  return true;
}

/**
 * Writes to `inverse` the inverse of the p × p matrix with off-diagonal entries −`off` and row sums
 * `sums`, and overwrites those two. Entry (i, j) is the time spent in phase j before leaving, from
 * phase i, when phases switch at the rates `off` and are left at the rates `sums`.
 * @internal
 */
export function invertRates(
  p: number,
  off: Float64Array,
  sums: Float64Array,
  inverse: Float64Array,
): void {
  factorRates(p, off, sums);
  for (let column = 0; column < p; column++) {
    for (let i = 0; i < p; i++) {
      let value = i === column ? 1 : 0;
      for (let j = column; j < i; j++) value += off[i * p + j] * inverse[j * p + column];
      inverse[i * p + column] = value;
    }
    for (let i = p - 1; i >= 0; i--) {
      let value = inverse[i * p + column];
      for (let l = i + 1; l < p; l++) value += off[i * p + l] * inverse[l * p + column];
      inverse[i * p + column] = value / off[i * p + i];
    }
  }
}

/**
 * The long-run share of time in each of p phases that switch at these rates, and can all reach each other.
 * @example stationaryShares(2, Float64Array.of(0, 1, 3, 0)) // [0.75, 0.25]
 * @internal
 */
export function stationaryShares(p: number, rates: Float64Array): number[] {
  const off = rates.slice();
  // With no way out the last pivot is 0, and the multipliers give each phase's time against the last's.
  factorRates(p, off, new Float64Array(p));
  const times = new Array<number>(p).fill(1);
  for (let j = p - 2; j >= 0; j--) {
    times[j] = 0;
    for (let i = j + 1; i < p; i++) times[j] += times[i] * off[i * p + j];
  }
  const total = times.reduce((a, b) => a + b);
  return times.map((time) => time / total);
}
