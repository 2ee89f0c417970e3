import { overflowLines } from "@firstfit/lattice-solver";
import { type Load, totalLaw, type WorkOptions } from "@firstfit/model";
import { scaledLog } from "@firstfit/numerics";

/** A line this many times the least cell in the bands no longer feels that they end. */
const CLEAR_OF_EDGE = 1e13;
/** The depth of a band, in the logarithm, beyond the least line that is wanted. It leaves room to spare. */
const EDGE_DEPTH = Math.log(CLEAR_OF_EDGE) + 6.5;
/** Bands also reach for this many times the usual waste, as quantiles are likely to be asked for. */
const LIKELY_WASTES = 5;

/** δ(k;M) = P(N = k, max S > M) for one M, as byHoles[M − k] × exp(logScale). */
export interface Beyond {
  readonly slots: number;
  readonly logScale: number;
  readonly byHoles: Float64Array;
  /** δ is right for fewer holes than this. Deeper, the bands have cut it short. */
  readonly trusted: number;
  /** Σ δ(k;M) and Σ (2(M − k) + 1) δ(k;M), in the same unit: the terms of E[W] and E[W²]. */
  readonly first: number;
  readonly second: number;
}

/**
 * At most how far δ falls over some holes, in its logarithm. While N wanders down from M, a secondary
 * item leaves at rate c/N, which costs √(1/N) for each hole at a critical load.
 */
function logFall(slots: number, holes: number): number {
  return 2 * (Math.sqrt(slots) - Math.sqrt(Math.max(0, slots - holes)));
}

/** How deep the bands must be, in the logarithm, to give δ for up to `reach` holes. */
function depthFor(load: Load, slots: number, reach: number): number {
  const { mean, mode, logProbability } = totalLaw(load);
  // Under its mode, N is rare as well.
  const rarity = logProbability(mode) - logProbability(Math.min(Math.max(0, slots - reach), mode));
  // W is of the order of √(N log N / 2).
  const likely = LIKELY_WASTES * Math.sqrt((mean * Math.log1p(mean)) / 2);
  return EDGE_DEPTH + Math.max(logFall(slots, reach) + rarity, logFall(slots, likely));
}

/**
 * δ(·;M), from the model with m = M: max S > M when a secondary slot is in use. Unlike the
 * differences in Sohn–Knessl (1.2), this has no subtraction.
 * @param reach The most holes at which δ is wanted by itself, and not only in the sums.
 */
export function beyond(load: Load, slots: number, reach: number, work: WorkOptions = {}): Beyond {
  const depth = depthFor(load, slots, reach);
  const lines = overflowLines({ ...load, m: slots }, { ...work, depth });
  // An empty system has no secondary item.
  const byHoles = lines.values.slice(lines.low === 0 ? 1 : 0).reverse();
  let first = 0;
  let second = 0;
  for (let holes = byHoles.length - 1; holes >= 0; holes--) {
    first += byHoles[holes];
    second += (2 * holes + 1) * byHoles[holes];
  }
  const clear = CLEAR_OF_EDGE * Math.exp(lines.logFloor);
  const trusted = byHoles.findLastIndex((line) => line > clear) + 1;
  return { slots, logScale: scaledLog(lines.scale), byHoles, trusted, first, second };
}
