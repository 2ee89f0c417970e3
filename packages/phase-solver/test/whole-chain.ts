import { preciseSpeeds } from "@firstfit/testing";

/**
 * The chain of (k, r, phase) with `rows` secondary slots, solved whole by banded elimination. It
 * knows nothing of sweeps. Rates are in units of μ. It gives π by r, k and phase.
 */
export function solveWholeChain({ m, arrivalRates, switchRates, ...server }, rows) {
  const each = preciseSpeeds(server, m + rows).map((total, n) => total.div(n).toNumber());
  const p = arrivalRates.length;
  const width = (m + 1) * p;
  const count = width * (rows + 1);
  // rate[i][width + j − i] is the rate from state i to state j.
  const rate = Array.from({ length: count }, (_, i) => {
    const [phase, k, r] = [i % p, Math.floor(i / p) % (m + 1), Math.floor(i / width)];
    const band = new Float64Array(2 * width + 1);
    const speed = each[k + r];
    for (let j = 0; j < p; j++) band[width + j - phase] += switchRates[phase][j];
    if (k < m) band[width + p] += arrivalRates[phase];
    else if (r < rows) band[2 * width] += arrivalRates[phase];
    if (k > 0) band[width - p] += k * speed;
    if (r > 0) band[0] += r * speed;
    return band;
  });
  for (let n = count - 1; n > 0; n--) {
    const lowest = Math.max(0, n - width);
    const leaving = rate[n].subarray(0, width).reduce((a, b) => a + b);
    for (let i = lowest; i < n; i++) {
      rate[i][width + n - i] /= leaving;
      for (let j = lowest; j < n; j++)
        rate[i][width + j - i] += rate[i][width + n - i] * rate[n][width + j - n];
    }
  }
  const pi = [1];
  for (let n = 1; n < count; n++) {
    pi[n] = 0;
    for (let i = Math.max(0, n - width); i < n; i++) pi[n] += pi[i] * rate[i][width + n - i];
  }
  const total = pi.reduce((a, b) => a + b);
  const state = (k, r) =>
    pi.slice(r * width + k * p, r * width + (k + 1) * p).map((x) => x / total);
  return Array.from({ length: rows + 1 }, (_, r) =>
    Array.from({ length: m + 1 }, (_, k) => state(k, r)),
  );
}
