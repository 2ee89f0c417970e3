import { type Load, partOfWork, type TotalLaw, totalLaw, type WorkOptions } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { type Beyond, beyond } from "./beyond";

/** Sums over M leave out the ends where the law of N has fallen by this much, in its logarithm. */
const NEGLIGIBLE_LOG = 50;
/** Every M is solved up to this far past the last idle processor, and 2.5 more for each L. */
const DIRECT_SLOTS = 150;
const DIRECT_SLOTS_PER_L = 2.5;
const MOST_DIRECT_L = 400;
/** The spacing of the M solved beyond that. */
const GRID_RATIO = 1.2;
/** The grid starts this many steps inside the direct range, so that a stencil can be centred. */
const GRID_OVERLAP = 4;
/** Past this many lengths 1/ε the terms are so small that extrapolation serves. */
const GRID_DECAY = 14;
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
  /** How much deeper than usual the bands go, in the natural logarithm. */
  readonly extraDepth: number;
}

/** The M that adds most to P(W > L) in heavy traffic: it minimises εM + L/√M. */
function likeliestSlots({ epsilon }: Load, holes: number): number {
  return (holes / (2 * epsilon)) ** (2 / 3);
}

/** The last M that matters to P(W > L). */
export function lastSlots(load: Load, law: TotalLaw, holes: number): number {
  const from = Math.ceil(law.mode + holes + 3 * likeliestSlots(load, holes));
  const negligible = law.logTail(from) - NEGLIGIBLE_LOG;
  return leastInteger(from, Number.MAX_SAFE_INTEGER, (n) => law.logTail(n) <= negligible);
}

/** Solves enough values of M for the moments of W, and for P(W > L) up to L = `reach`. */
export function sample(load: Load, reach: number, work: WorkOptions): Samples {
  const law = totalLaw(load);
  const first = Math.max(
    1,
    leastInteger(0, law.mode, (n) => law.logProbability(n) > -2 * NEGLIGIBLE_LOG),
  );
  const last = lastSlots(load, law, reach);
  const likeliest = likeliestSlots(load, reach);
  const extraDepth = (3 * reach) / Math.sqrt(likeliest + reach);
  const settled = load.processors + 10 * Math.sqrt(load.processors - 1);
  const wanted = Math.ceil(
    2 * settled + DIRECT_SLOTS + DIRECT_SLOTS_PER_L * Math.min(reach, MOST_DIRECT_L),
  );
  const lastDirect = last < 1.5 * wanted || load.processors === Infinity ? last : wanted;

  const slots = Array.from({ length: lastDirect - first + 1 }, (_, i) => first + i);
  const gridEnd = settled + reach + 3 * likeliest + GRID_DECAY / load.epsilon;
  for (
    let i = 0;
    lastDirect < last && (i < FEWEST_GRID_POINTS || slots[slots.length - 1] < gridEnd);
    i++
  ) {
    slots.push(Math.round(lastDirect * GRID_RATIO ** (i - GRID_OVERLAP)));
  }

  // The work for one M is about proportional to M.
  const total = slots.reduce((sum, m) => sum + m);
  let done = 0;
  const solved = slots.map((m) => {
    done += m;
    return beyond(load, m, { ...partOfWork(work, (done - m) / total, done / total), extraDepth });
  });
  const grid = solved.splice(lastDirect - first + 1);
  return { load, law, reach, direct: solved, grid, extraDepth };
}
