import { leastInteger } from "@firstfit/numerics";
import type { TotalLaw } from "./law-of-total";
import type { Load } from "./load";
import { logComplement } from "./log-complement";
import type { SpeedCurve } from "./speed-curve";

/** log(P(N = n)/P(N = mode)) for n up to `levelFrom`. The sums run outwards from the mode, and are compensated. */
function logWeights(rho: number, { at, levelFrom }: SpeedCurve, mode: number): Float64Array {
  const logs = new Float64Array(levelFrom + 1);
  for (const step of [1, -1]) {
    let lost = 0;
    for (let from = mode, to = mode + step; to >= 0 && to <= levelFrom; from = to, to += step) {
      const term = step * Math.log(rho / at(Math.max(from, to))) + lost;
      logs[to] = logs[from] + term;
      lost = term - (logs[to] - logs[from]);
    }
  }
  return logs;
}

/**
 * The law of N under a curve that levels off, for ρ > 0. P(N = n)/P(N = n − 1) = ρ/s(n), so it is
 * tabulated up to `levelFrom`, and geometric from there.
 * @param logRatio log(ρ/capacity).
 */
export function curveLaw({ rho, epsilon }: Load, curve: SpeedCurve, logRatio: number): TotalLaw {
  const { at, capacity, levelFrom: level } = curve;
  const queueing = rho / capacity / epsilon;
  const mode = leastInteger(0, level, (n) => at(n + 1) > rho);
  const logs = logWeights(rho, curve, mode);

  // P(N > n) and P(N < n), each over P(N = n). Each may overflow on the side where it is not read.
  const [above, below] = [new Float64Array(level + 1), new Float64Array(level + 1)];
  above[level] = queueing;
  for (let n = level; n > 0; n--) above[n - 1] = (rho / at(n)) * (1 + above[n]);
  for (let n = 1; n <= level; n++) below[n] = (at(n) / rho) * (1 + below[n - 1]);
  const logTotal = Math.log1p(below[mode] + above[mode]);

  const logProbability = (n: number) =>
    logs[Math.min(n, level)] - logTotal + (n > level ? (n - level) * logRatio : 0);
  const probability = (n: number) => Math.exp(logProbability(n));

  /** log P(N ≤ n) and log P(N > n). The smaller is summed, and the other is its complement. */
  function split(n: number): [number, number] {
    if (n < 0) return [-Infinity, 0];
    const tail = n < mode ? 0 : logProbability(n + 1) + Math.log1p(above[Math.min(n + 1, level)]);
    if (tail < -Math.LN2) return [logComplement(tail), tail];
    const top = Math.min(n, level);
    const geometric = -queueing * Math.expm1((n - top) * logRatio);
    const head = logProbability(top) + Math.log1p(below[top] + geometric);
    return [head, logComplement(head)];
  }
  const logCumulative = (n: number) => split(n)[0];
  const logTail = (n: number) => split(n - 1)[1];

  let mean = probability(level) * queueing * (level + 1 / epsilon);
  for (let n = level; n > 0; n--) mean += n * probability(n);
  return { mean, mode, probability, logProbability, logTail, logCumulative };
}
