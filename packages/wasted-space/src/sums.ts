import { gregoryWeights, growingPanels, interpolate } from "@firstfit/numerics";
import type { Beyond } from "./beyond";
import { lastSlots, type Samples } from "./samples";

/** Two orders of interpolation, whose difference measures the error. */
const ORDERS = [12, 10];
const GAUSS_POINTS = 16;
const GREGORY_POINTS = 9;
/** A cell further under the top of its band than this, in the logarithm, feels the band's edge. */
const TRUSTED_DEPTH = 22;
/** The relative error of one solved term, with room for that of the interpolation weights. */
const TERM_ERROR = 1e-12;

/** A sum by its logarithm, which stays finite when the sum underflows, and its relative error. */
export interface Estimate {
  readonly log: number;
  readonly error: number;
}

/**
 * Σ term(M) over all M > `holes`. Past the direct range, log(term / P(N = M)) is smooth in
 * log(M − holes), so it is interpolated on the grid, and the interpolant is summed by quadrature.
 */
export function sumOverSlots(
  samples: Samples,
  holes: number,
  term: (at: Beyond) => number,
): Estimate {
  const { load, law, direct, grid } = samples;
  const logTerm = (at: Beyond) => at.logScale + Math.log(term(at));
  const floor = Math.exp(-TRUSTED_DEPTH - samples.extraDepth);
  const usable = grid.filter((at) => term(at) > floor * at.byHoles[0]);
  const unit = [...direct, ...usable].reduce((most, at) => Math.max(most, logTerm(at)), -Infinity);
  if (unit === -Infinity) return { log: -Infinity, error: Infinity };
  const near = direct.reduce((sum, at) => sum + Math.exp(logTerm(at) - unit), 0);
  const rounding = TERM_ERROR + 4 * Number.EPSILON * Math.abs(unit);
  if (grid.length === 0) return { log: unit + Math.log(near), error: rounding };
  if (usable.length < ORDERS[0]) return { log: unit + Math.log(near), error: Infinity };

  const xs = usable.map((at) => Math.log(at.slots - holes));
  const ys = usable.map((at) => logTerm(at) - law.logProbability(at.slots));
  const afterDirect = direct[direct.length - 1].slots + 1;
  const from = Math.max(afterDirect, usable[0].slots);
  const nodes = [
    ...gregoryWeights(GREGORY_POINTS).map((weight, j) => ({ x: from - holes + j, weight })),
    ...growingPanels(from - holes, lastSlots(load, law, holes) - holes, load.epsilon, GAUSS_POINTS),
  ];
  const highest = ys[ys.length - 1];
  const [best, second] = ORDERS.map((order) =>
    nodes.reduce((sum, { x, weight }) => {
      // A polynomial can run away far past the grid, where the true curve flattens.
      const y = Math.min(interpolate(xs, ys, Math.log(x), order), highest + TRUSTED_DEPTH / 2);
      return sum + weight * Math.exp(y + law.logProbability(x + holes) - unit);
    }, near),
  );
  // The terms rise through any gap before the first usable M, so its term bounds each of theirs.
  const gap = (from - afterDirect) * Math.exp(logTerm(usable[0]) - unit);
  return {
    log: unit + Math.log(best),
    error: rounding + (4 * Math.abs(best - second) + gap) / best,
  };
}
