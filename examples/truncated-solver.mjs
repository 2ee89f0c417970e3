// A plug-in solver: cut the lattice off at a high row, and solve the finite chain by the
// Grassmann–Taksar–Heyman elimination. It shares no code with firstfit.

/** The mass beyond the cut is about exp(−DECAY) of that in the last row asked for. */
const DECAY = 40;

function solveChain({ m, rho }, rows) {
  const width = m + 1;
  const count = width * rows;
  // Moves span at most one row, so rate[i][width + j − i] holds the rate from state i to state j.
  const rate = Array.from({ length: count }, (_, i) => {
    const [k, r] = [i % width, Math.floor(i / width)];
    const band = new Float64Array(2 * width + 1);
    if (k < m) band[width + 1] += rho;
    else if (r < rows - 1) band[2 * width] += rho;
    if (k > 0) band[width - 1] += k / (k + r);
    if (r > 0) band[0] += r / (k + r);
    return band;
  });
  for (let n = count - 1; n > 0; n--) {
    const lowest = Math.max(0, n - width);
    const leaving = rate[n].subarray(0, width).reduce((a, b) => a + b);
    for (let i = lowest; i < n; i++) {
      rate[i][width + n - i] /= leaving;
      for (let j = lowest; j < n; j++) {
        rate[i][width + j - i] += rate[i][width + n - i] * rate[n][width + j - n];
      }
    }
  }
  const pi = new Float64Array(count);
  pi[0] = 1 - rho;
  for (let n = 1; n < count; n++) {
    for (let i = Math.max(0, n - width); i < n; i++) pi[n] += pi[i] * rate[i][width + n - i];
  }
  return pi;
}

export default {
  name: "truncated",
  kind: "exact",
  description: "Direct elimination on a truncated lattice. One processor, m ≤ 30, ρ ≤ 0.99.",
  supports: ({ m, rho, processors }) =>
    processors === 1 && m <= 30 && rho <= 0.99
      ? { ok: true }
      : { ok: false, reason: "it is for one processor, m ≤ 30 and ρ ≤ 0.99" },
  solve(model) {
    const { m, rho } = model;
    const margin = 2 * m + 20 + Math.ceil(-DECAY / Math.log(rho));
    const table = (rMax) => solveChain(model, rMax + margin).slice(0, (rMax + 1) * (m + 1));
    const probability = (k, r) => table(r)[r * (m + 1) + k];
    return {
      model,
      solver: "truncated",
      table,
      probability,
      logProbability: (k, r) => Math.log(probability(k, r)),
      relativeError: (k, r) => (probability(k, r) > 1e-300 ? 1e-12 : Infinity),
      covers: (_, r) =>
        r <= 10_000 ? { ok: true } : { ok: false, reason: "it stops at r = 10000" },
    };
  },
};
