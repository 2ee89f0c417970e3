import { invertRates, stationaryShares } from "@firstfit/model";
import type { Queue } from "./queue";

/**
 * What happens to one item that has n others beside it, for each n from `low` to `high`. With p phases,
 * phase j of level n is at (n − low) p + j. The first level has no way down, and the last no way up.
 */
export interface Levels {
  readonly count: number;
  /** The rate at which another item arrives, by level and phase. */
  readonly up: Float64Array;
  /** The rate at which another item leaves, n s(n+1)/(n+1). */
  readonly down: Float64Array;
  /** The rate at which the item itself leaves, s(n+1)/(n+1). */
  readonly leaving: Float64Array;
  /** The chance that the item starts there, by level and phase. */
  readonly start: Float64Array;
}

export function levelsOf(queue: Queue): Levels {
  const { phases, speed, admitted, low, high } = queue;
  const count = high - low + 1;
  const leaving = new Float64Array(count).map((_, i) => speed.at(low + i + 1) / (low + i + 1));
  const down = leaving.map((rate, i) => (i === 0 ? 0 : (low + i) * rate));
  const up = new Float64Array(count * phases.count);
  for (let at = 0; at < up.length - phases.count; at++)
    up[at] = admitted(low + Math.floor(at / phases.count) + 1, at % phases.count);
  return { count, up, down, leaving, start: foundOnArrival(queue) };
}

/**
 * The level and phase that an admitted arrival finds: π(n) Λ(n), scaled to a sum of 1. From the top down,
 *
 *     T(n) = inverse(off = Q + G(n), sums = s(n)),    G(n−1) = s(n) Λ(n−1) T(n),    π(n) = π(n−1) Λ(n−1) T(n).
 */
function foundOnArrival({ phases, speed, admitted, low, high }: Queue): Float64Array {
  const { count: p, switchRates } = phases;
  const count = high - low + 1;
  const size = p * p;
  const steps = new Float64Array(count * size);
  const [off, sums, inverse] = [switchRates.slice(), new Float64Array(p), new Float64Array(size)];
  for (let n = high + 1; n > low; n--) {
    const service = speed.at(n);
    invertRates(p, off, sums.fill(service), inverse);
    for (let at = 0; at < size; at++) {
      steps[(n - low - 1) * size + at] = inverse[at];
      off[at] = switchRates[at] + service * admitted(n - 1, Math.floor(at / p)) * inverse[at];
    }
  }

  // Each level is scaled to a sum of 1 as it is found, and its size kept as a logarithm.
  const found = new Float64Array(count * p);
  const logSizes = new Float64Array(count);
  const present = stationaryShares(p, off);
  for (let i = 0, logSize = 0; i < count; i++) {
    let mass = 0;
    for (let j = 0; j < p; j++) {
      found[i * p + j] = present[j] * admitted(low + i, j);
      mass += found[i * p + j];
    }
    logSize += Math.log(mass);
    logSizes[i] = logSize;
    present.fill(0);
    for (let j = 0; j < p; j++) {
      found[i * p + j] /= mass;
      for (let l = 0; l < p; l++) present[l] += found[i * p + j] * steps[i * size + j * p + l];
    }
  }
  const peak = logSizes.reduce((a, b) => Math.max(a, b));
  const sizes = logSizes.map((log) => Math.exp(log - peak));
  const total = sizes.reduceRight((a, b) => a + b);
  return found.map((share, at) => (share * sizes[Math.floor(at / p)]) / total);
}
