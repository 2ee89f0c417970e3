import {
  endOfBulk,
  itemsAtSpeed,
  type Load,
  partOfWork,
  speedCurve,
  type TotalLaw,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { type Beyond, beyond } from "./beyond";

/** Sums over M leave out the ends where the law of N has fallen by this much, in its logarithm. */
const NEGLIGIBLE_LOG = 50;
/** Under the mode, waste is far likelier than N alone says, so the law must fall twice as far. */
const NEGLIGIBLE_LOW_LOG = 2 * NEGLIGIBLE_LOG;
/** The terms of P(W > L) peak at one M, and are falling steadily by this many times as far out. */
const PAST_THE_PEAK = 3;

/** Under this M, δ changes too fast to be interpolated to twelve digits. */
const DIRECT_SLOTS = 230;
/** The direct range is this many times the bulk of N, so that no stencil reaches back into it. */
const DIRECT_BULKS = 2;
/** A grid saves nothing unless the sums run this many times as far as the direct range. */
const WORTH_A_GRID = 1.5;
/** The spacing of the grid, where M is far beyond every L that is wanted. */
const COARSE_RATIO = 1.2;
/** The widest spacing, past both this M and one length 1/ε, where δ is smoothest, least and slowest to solve. */
const SPARSE_RATIO = 1.4;
const SPARSE_SLOTS = 50_000;
/** The spacing up to FINE_REACHES times the largest L, where a stencil must keep clear of M = L. */
const FINE_RATIO = 1.06;
const FINE_REACHES = 6;
/** The grid starts this many steps inside the direct range, so that a stencil can be centred. */
const GRID_OVERLAP = 4;
/** Past this many lengths 1/ε the terms are so small that extrapolation serves. */
const GRID_DECAY = 14;
/** The points of one stencil, and two to spare. */
const FEWEST_GRID_POINTS = 14;

/** The values of M at which δ(·;M) was solved. */
export interface Samples {
  readonly load: Load;
  readonly law: TotalLaw;
  /** The largest L that they were chosen for. */
  readonly reach: number;
  /** Consecutive M. */
  readonly direct: readonly Beyond[];
  /** A geometric grid of M for the rest, if there is a rest. */
  readonly grid: readonly Beyond[];
}

/** The count of items past which the rates are smooth in it: the speed is level, or many processors always idle. */
export function settledItems(load: Load): number {
  const curve = speedCurve(load);
  return (
    1 +
    endOfBulk(curve.levelFrom === Infinity ? itemsAtSpeed(curve, load.rho) : curve.levelFrom - 1)
  );
}

/** The N that adds most to P(W > L) in heavy traffic: it minimises εN + L/√N. */
function likeliestItems({ epsilon }: Load, holes: number): number {
  return (holes / (2 * epsilon)) ** (2 / 3);
}

/** The last M that matters to P(W > L). */
export function lastSlots(load: Load, law: TotalLaw, holes: number): number {
  const from = Math.ceil(law.mode + holes + PAST_THE_PEAK * likeliestItems(load, holes));
  const negligible = law.logTail(from) - NEGLIGIBLE_LOG;
  return leastInteger(from, Number.MAX_SAFE_INTEGER, (n) => law.logTail(n) <= negligible);
}

/** The grid that goes on from `lastDirect`. It is fine only where a far exceedance needs that. */
function gridSlots(load: Load, reach: number, lastDirect: number, last: number): number[] {
  const fineUntil = FINE_REACHES * (reach + settledItems(load));
  const isFar = FINE_REACHES * reach > lastDirect;
  const peak = settledItems(load) + reach + PAST_THE_PEAK * likeliestItems(load, reach);
  // Up to M = 2L the sum takes each M by itself, and wants grid points on both sides of it.
  const eachByItself = Math.min(last, 2 * reach) * FINE_RATIO ** GRID_OVERLAP;
  const end = Math.max(peak + GRID_DECAY / load.epsilon, eachByItself);
  const sparseFrom = Math.max(SPARSE_SLOTS, peak + 1 / load.epsilon);
  function ratioAt(slots: number): number {
    if (isFar && slots < fineUntil) return FINE_RATIO;
    if (slots < sparseFrom || slots >= end) return COARSE_RATIO;
    // The last point is the slowest to solve, so even steps lead to just past the end.
    const left = (end + 1) / slots;
    return Math.max(COARSE_RATIO, left ** (1 / Math.ceil(Math.log(left) / Math.log(SPARSE_RATIO))));
  }
  const grid = [lastDirect / ratioAt(lastDirect) ** GRID_OVERLAP];
  for (let slots = grid[0]; grid.length < FEWEST_GRID_POINTS || slots < end; grid.push(slots)) {
    slots *= ratioAt(slots);
  }
  return grid.map(Math.round);
}

/**
 * Solves enough values of M for the moments of W, and for P(W > L) up to L = `reach`.
 * @param earlier Samples for a smaller reach. Its direct ones are used again if they are deep enough.
 */
export function sample(load: Load, reach: number, work: WorkOptions, earlier?: Samples): Samples {
  const law = totalLaw(load);
  const matters = (n: number) => law.logProbability(n) > -NEGLIGIBLE_LOW_LOG;
  const first = Math.max(1, leastInteger(0, law.mode, matters));
  const last = lastSlots(load, law, reach);
  const wanted = Math.ceil(DIRECT_SLOTS + DIRECT_BULKS * settledItems(load));
  const lastDirect = last < WORTH_A_GRID * wanted ? last : wanted;

  const directSlots = Array.from({ length: lastDirect - first + 1 }, (_, i) => first + i);
  const slots = directSlots.concat(
    lastDirect < last ? gridSlots(load, reach, lastDirect, last) : [],
  );
  const known = new Map(
    (earlier?.direct ?? [])
      .filter((at) => at.trusted >= Math.min(reach + 1, at.slots))
      .map((at) => [at.slots, at]),
  );
  // A stencil at a fixed N reads the grid past the reach, so no point of that is used again.
  const kept = directSlots.map((m) => known.get(m));
  // The work of a solve grows about as M does, so progress is counted in slots.
  const total = slots.reduce((sum, m) => sum + m);
  let done = 0;
  const solved = slots.map((m, i) => {
    done += m;
    return kept[i] ?? beyond(load, m, reach, partOfWork(work, (done - m) / total, done / total));
  });
  const grid = solved.splice(directSlots.length);
  return { load, law, reach, direct: solved, grid };
}
