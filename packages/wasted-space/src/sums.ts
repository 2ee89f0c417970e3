import { gregoryWeights, growingPanels, interpolate } from "@firstfit/numerics";
import type { Beyond } from "./beyond";
import { lastSlots, type Samples } from "./samples";

/** Two orders of interpolation, whose difference measures the error. */
const ORDERS = [12, 10];
/** That difference is widened by this much, as two orders can happen to agree. */
const ORDER_MARGIN = 4;
const GAUSS_POINTS = 16;
const GREGORY_POINTS = 9;
/** A polynomial can run away far past the grid, where the true curve rises by less than this. */
const MOST_LOG_RISE = 11;
/** The relative error of one solved term, with room for that of the interpolation weights. */
const TERM_ERROR = 1e-12;
/** Units of rounding for each hole, and for each unit of the sum's logarithm. */
const ROUNDING_UNITS = 4;

/** A sum by its logarithm, which stays finite when the sum underflows, and its relative error. */
export interface Estimate {
  readonly log: number;
  readonly error: number;
}

/** Part of a sum, as exp(log) × weight, by the better order of interpolation and by the other. */
interface Term {
  readonly logs: readonly number[];
  readonly weight: number;
}

const UNKNOWN: Estimate = { log: -Infinity, error: Infinity };

const solved = (log: number): Term => ({ logs: ORDERS.map(() => log), weight: 1 });

/** Σ over all M of a term of a moment, such as `first`. */
export function sumMoment(samples: Samples, term: (at: Beyond) => number): Estimate {
  const logTerm = (at: Beyond) => at.logScale + Math.log(term(at));
  const near = samples.direct.map((at) => solved(logTerm(at)));
  const far = smoothTerms(samples, samples.grid, 0, lastDirect(samples) + 1, logTerm);
  return far ? addUp([...near, ...far], 0) : UNKNOWN;
}

/**
 * P(W > L) = Σ δ(j; L + j) over j ≥ 1. Past the direct range, δ is interpolated between the grid's
 * values of M: at a fixed j while j < L, and at a fixed L from there on. Each way keeps the stencil
 * clear of j = 0 and of L = 0, where δ is not smooth.
 */
export function sumExceedance(samples: Samples, holes: number): Estimate {
  const { load, law, direct, grid } = samples;
  const last = lastSlots(load, law, holes);
  if (grid.length === 0 && last > lastDirect(samples)) return UNKNOWN;
  const logTerm = (at: Beyond) => at.logScale + Math.log(at.byHoles[holes]);
  const usable = grid.filter((at) => at.trusted > holes && at.slots > holes);
  const smoothFrom = Math.max(lastDirect(samples) + 1, 2 * holes, usable[0]?.slots ?? 0);
  const far = smoothFrom > last ? [] : smoothTerms(samples, usable, holes, smoothFrom, logTerm);
  if (!far) return UNKNOWN;

  const terms: Term[] = [];
  const first = Math.max(direct[0].slots, holes + 1);
  let slots = Math.min(last, grid.length > 0 ? smoothFrom - 1 : lastDirect(samples));
  for (; slots >= first; slots--) {
    const at = direct[slots - direct[0].slots];
    const term = at
      ? at.trusted > holes && solved(logTerm(at))
      : atFixedItems(samples, slots, slots - holes);
    if (!term) break;
    terms.push(term);
  }
  // What a band has cut off lies at the low end, where the terms rise. So the last one known bounds the rest.
  const lowest = terms.at(-1) ?? far[0];
  if (!lowest) return UNKNOWN;
  const { log, error } = addUp([...terms, ...far], holes);
  return { log, error: error + (slots - first + 1) * Math.exp(lowest.logs[0] - log) };
}

function lastDirect({ direct }: Samples): number {
  return direct[direct.length - 1].slots;
}

/** δ(j;M) at one M between the grid's. log(δ / P(N = M)) is smooth in log M, while M is well over j. */
function atFixedItems({ law, grid }: Samples, slots: number, items: number): Term | undefined {
  const usable = grid.filter((at) => at.slots > items && at.trusted > at.slots - items);
  if (
    usable.length < ORDERS[0] ||
    slots < usable[0].slots ||
    slots > usable[usable.length - 1].slots
  )
    return undefined;
  const above = usable.findIndex((at) => at.slots >= slots);
  const nearby = usable.slice(Math.max(0, above - ORDERS[0]), above + ORDERS[0]);
  const xs = nearby.map((at) => Math.log(at.slots));
  const ys = nearby.map(
    (at) => at.logScale - law.logProbability(at.slots) + Math.log(at.byHoles[at.slots - items]),
  );
  const logLine = law.logProbability(slots);
  return {
    logs: ORDERS.map((order) => interpolate(xs, ys, Math.log(slots), order) + logLine),
    weight: 1,
  };
}

/**
 * The terms from M = `from` on, as the nodes of a quadrature. log(term / P(N = M)) is smooth in
 * log(M − L), so it is interpolated on the grid. There are none if too little of the grid is usable.
 */
function smoothTerms(
  { load, law, grid }: Samples,
  usable: readonly Beyond[],
  holes: number,
  from: number,
  logTerm: (at: Beyond) => number,
): Term[] | undefined {
  if (grid.length === 0) return [];
  if (usable.length < ORDERS[0]) return undefined;
  const xs = usable.map((at) => Math.log(at.slots - holes));
  const ys = usable.map((at) => logTerm(at) - law.logProbability(at.slots));
  const ceiling = Math.max(...ys) + MOST_LOG_RISE;
  const nodes = [
    ...gregoryWeights(GREGORY_POINTS).map((weight, j) => ({ x: from - holes + j, weight })),
    ...growingPanels(from - holes, lastSlots(load, law, holes) - holes, load.epsilon, GAUSS_POINTS),
  ];
  return nodes.map(({ x, weight }) => ({
    weight,
    logs: ORDERS.map(
      (order) =>
        Math.min(ceiling, interpolate(xs, ys, Math.log(x), order)) + law.logProbability(x + holes),
    ),
  }));
}

function addUp(terms: readonly Term[], holes: number): Estimate {
  const unit = terms.reduce((most, { logs }) => Math.max(most, logs[0]), -Infinity);
  let sum = 0;
  let doubt = 0;
  for (const { logs, weight } of terms) {
    const [best, other] = logs.map((log) => Math.exp(log - unit));
    sum += weight * best;
    doubt += Math.abs(weight * (best - other));
  }
  if (!(sum > 0)) return UNKNOWN;
  const rounding = TERM_ERROR + ROUNDING_UNITS * Number.EPSILON * (Math.abs(unit) + holes);
  return { log: unit + Math.log(sum), error: rounding + (ORDER_MARGIN * doubt) / sum };
}
