const MOST_ROUNDS = 60;
/** The fit stops when a round gains less than this in log-likelihood for each window. */
const LEAST_GAIN = 1e-5;
/** At the start, each phase lasts ten windows on average. */
const FIRST_CHANCE_TO_LEAVE = 0.1;
/** Added to every count of changes, so that each phase can be reached and left. */
const PRIOR_CHANGES = 0.02;
/** No mean count falls under this, so that no window is impossible. */
const LEAST_MEAN = 1e-6;

/** Counts that are Poisson with a mean that depends on a hidden phase. */
export interface HiddenMarkov {
  readonly means: readonly number[];
  /** The chance that a window in phase i is followed by one in phase j, at [i][j]. */
  readonly changes: readonly (readonly number[])[];
}

/** Fits p phases to counts by the Baum–Welch method, from means that are spread evenly in √count. */
export function fitHiddenMarkov(counts: Int32Array, p: number): HiddenMarkov {
  const largest = counts.reduce((a, b) => Math.max(a, b), 1);
  const phases = Array.from({ length: p }, (_, i) => i);
  let model: HiddenMarkov = {
    means: phases.map((i) => largest * ((i + 0.5) / p) ** 2),
    changes: phases.map((i) =>
      phases.map((j) => (i === j ? 1 - FIRST_CHANCE_TO_LEAVE : FIRST_CHANCE_TO_LEAVE / (p - 1))),
    ),
  };
  for (let round = 0, last = -Infinity; round < MOST_ROUNDS; round++) {
    const { next, logLikelihood } = improve(counts, largest, model);
    model = next;
    if (logLikelihood - last < LEAST_GAIN * counts.length) break;
    last = logLikelihood;
  }
  return model;
}

/**
 * One round. With e the chances of a window's count in each phase, the forward and backward vectors are
 *
 *     α[t] ∝ (α[t−1] P) ∘ e[t]        β[t−1] ∝ P (e[t] ∘ β[t]).
 *
 * Window t is then in phase j with chance α[t]ⱼ β[t]ⱼ, and the new means and changes are averages by those chances.
 */
function improve(counts: Int32Array, largest: number, { means, changes }: HiddenMarkov) {
  const p = means.length;
  const P = Float64Array.from(changes.flat());
  // By count, over the likeliest phase's, so that a huge count does not underflow in all of them.
  const [chances, logScales] = [new Float64Array((largest + 1) * p), new Float64Array(largest + 1)];
  for (const count of new Set(counts)) {
    const logs = means.map((mean) => count * Math.log(mean) - mean);
    logScales[count] = Math.max(...logs);
    chances.set(
      logs.map((log) => Math.exp(log - logScales[count])),
      count * p,
    );
  }

  const [alpha, totals] = [new Float64Array(counts.length * p), new Float64Array(counts.length)];
  let logLikelihood = 0;
  for (let t = 0; t < counts.length; t++) {
    for (let j = 0; j < p; j++) {
      let prior = t === 0 ? 1 / p : 0;
      for (let i = 0; t > 0 && i < p; i++) prior += alpha[(t - 1) * p + i] * P[i * p + j];
      alpha[t * p + j] = prior * chances[counts[t] * p + j];
      totals[t] += alpha[t * p + j];
    }
    for (let j = 0; j < p; j++) alpha[t * p + j] /= totals[t];
    logLikelihood += Math.log(totals[t]) + logScales[counts[t]];
  }

  const [beta, ahead, windows, arrivals] = Array.from({ length: 4 }, () => new Float64Array(p));
  const changed = new Float64Array(p * p).fill(PRIOR_CHANGES);
  beta.fill(1);
  for (let t = counts.length - 1; t >= 0; t--) {
    for (let j = 0; j < p; j++) {
      const chance = alpha[t * p + j] * beta[j];
      windows[j] += chance;
      arrivals[j] += chance * counts[t];
      ahead[j] = (chances[counts[t] * p + j] * beta[j]) / totals[t];
    }
    for (let i = 0; t > 0 && i < p; i++) {
      beta[i] = 0;
      for (let j = 0; j < p; j++) {
        beta[i] += P[i * p + j] * ahead[j];
        changed[i * p + j] += alpha[(t - 1) * p + i] * P[i * p + j] * ahead[j];
      }
    }
  }

  const next = {
    means: means.map((mean, j) =>
      Math.max(LEAST_MEAN, windows[j] > 0 ? arrivals[j] / windows[j] : mean),
    ),
    changes: means.map((_, i) => {
      const row = [...changed.subarray(i * p, (i + 1) * p)];
      const total = row.reduce((a, b) => a + b);
      return row.map((count) => count / total);
    }),
  };
  return { next, logLikelihood };
}
