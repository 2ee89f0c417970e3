import { bandedRow } from "@firstfit/lattice-solver";
import { type Load, serviceShare, type WorkOptions } from "@firstfit/model";
import { scaledLog } from "@firstfit/numerics";

/** δ(k;M) = P(N = k, max S > M) for one M, as byHoles[M − k] × exp(logScale). */
export interface Beyond {
  readonly slots: number;
  readonly logScale: number;
  readonly byHoles: Float64Array;
  /** Σ δ(k;M) and Σ (2(M − k) + 1) δ(k;M), in the same unit: the terms of E[W] and E[W²]. */
  readonly first: number;
  readonly second: number;
}

/**
 * δ(·;M) from row 1 of the model with m = M, by s(k+1) δ(k+1) = ρ δ(k) + Σ_{l≤k} π(l,1) s(l+1)/(l+1).
 * Unlike the differences in Sohn–Knessl (1.2), this has no subtraction.
 */
export function beyond(
  load: Load,
  slots: number,
  options: WorkOptions & { extraDepth?: number },
): Beyond {
  const { low, values, scale } = bandedRow({ ...load, m: slots }, 1, options);
  const byHoles = new Float64Array(slots - low);
  let flow = 0;
  let delta = 0;
  let first = 0;
  let second = 0;
  for (let k = low + 1; k <= slots; k++) {
    flow += serviceShare(load, k) * values[k - 1 - low];
    delta = (load.rho * delta + flow) / Math.min(k, load.processors);
    byHoles[slots - k] = delta;
    first += delta;
    second += (2 * (slots - k) + 1) * delta;
  }
  return { slots, logScale: scaledLog(scale), byHoles, first, second };
}
