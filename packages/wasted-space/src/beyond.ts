import { bandedRow } from "@firstfit/lattice-solver";
import { itemSpeed, type Load, type WorkOptions } from "@firstfit/model";
import { scaledLog } from "@firstfit/numerics";

/** A cell this many times the last one in its band no longer feels that the band ends. */
const CLEAR_OF_EDGE = 1e13;
/** A band is at least this deep, which leaves some room over CLEAR_OF_EDGE for free. */
const FREE_LOG_DEPTH = 12;

/** δ(k;M) = P(N = k, max S > M) for one M, as byHoles[M − k] × exp(logScale). */
export interface Beyond {
  readonly slots: number;
  readonly logScale: number;
  readonly byHoles: Float64Array;
  /** δ is right for fewer holes than this. Deeper, the band of row 1 has cut it short. */
  readonly trusted: number;
  /** Σ δ(k;M) and Σ (2(M − k) + 1) δ(k;M), in the same unit: the terms of E[W] and E[W²]. */
  readonly first: number;
  readonly second: number;
}

/**
 * At most how far row 1 falls over some holes, in its logarithm. While N wanders down from M, the
 * one secondary item leaves at rate c/N, which costs √(1/N) for each hole at a critical load.
 */
function logFall(slots: number, holes: number): number {
  return 2 * (Math.sqrt(slots) - Math.sqrt(Math.max(0, slots - holes)));
}

/**
 * δ(·;M) from row 1 of the model with m = M. With s(n) = min(n, c) and δ(0) = 0,
 *
 *     s(k+1) δ(k+1) = ρ δ(k) + Σ_{l≤k} π(l,1) s(l+1)/(l+1).
 *
 * Unlike the differences in Sohn–Knessl (1.2), this has no subtraction.
 * @param reach The most holes at which δ is wanted by itself, and not only in the sums.
 */
export function beyond(load: Load, slots: number, reach: number, work: WorkOptions = {}): Beyond {
  const extraDepth = Math.max(0, logFall(slots, reach) - FREE_LOG_DEPTH);
  const { low, values, scale } = bandedRow({ ...load, m: slots }, 1, { ...work, extraDepth });
  const byHoles = new Float64Array(slots - low);
  let flow = 0;
  let delta = 0;
  let first = 0;
  let second = 0;
  for (let k = low + 1; k <= slots; k++) {
    flow += itemSpeed(load, k) * values[k - 1 - low];
    delta = (load.rho * delta + flow) / Math.min(k, load.processors);
    byHoles[slots - k] = delta;
    first += delta;
    second += (2 * (slots - k) + 1) * delta;
  }
  const clear = values.findIndex((cell) => cell >= CLEAR_OF_EDGE * values[0]);
  const trusted = low === 0 ? Infinity : clear < 0 ? 0 : slots - low - clear;
  return { slots, logScale: scaledLog(scale), byHoles, trusted, first, second };
}
