import { checkCell, checkCount, logUtilisation } from "@firstfit/model";
import { scaledValue } from "@firstfit/numerics";
import { limitRows } from "./parts/limit-sweep";
import { MOST_M, nearRowsSolver } from "./parts/near-rows";

/**
 * The limit ε → 0 at a fixed r, which is Sohn and Knessl's section 6.2:
 *
 *     π(k,r) ≈ ε [Q⁰(k,r) + ε Q¹(k,r)].
 *
 * @example boundaryLayerSolver.solve({ m: 1, epsilon: 0.001 }).probability(1, 0) // 0.001 * (Math.LN2 − 0.0005)
 * @throws {UnsupportedError} for several processors, or past m = 5000.
 */
export const boundaryLayerSolver = nearRowsSolver({
  name: "boundary-layer",
  description: "Small ε at a fixed r. One processor, ε(m + r) ≪ 1.",
  twoTerms: (model, r, slope) => ({
    shift: -r * logUtilisation(model),
    correction: model.epsilon * (slope + r),
  }),
});

/**
 * Q⁰(k,r) and Q¹(k,r), the solutions of Sohn–Knessl (6.17) to (6.21). For m = 1 and 2 they are the
 * integrals (6.25) to (6.31). For large r they tend to (6.23) and (6.24):
 *
 *     Q⁰ ≈ (m!/k!) r^(k−m) [1 − (m² + (2 − k)m − k)/r],
 *     Q¹ ≈ (m!/k!) r^(k−m) [−r + (m − k)(m + 1)].
 *
 * @example boundaryLayerTerms(1, 1, 0) // { q0: Math.LN2, q1: −1 / 2 }
 * @throws {BadInputError | LimitError} unless (k, r) is a state, and m is at most 5000.
 */
export function boundaryLayerTerms(m: number, k: number, r: number): { q0: number; q1: number } {
  checkCell({ m: checkCount(m, "m", MOST_M) }, k, r);
  const { value, slope } = limitRows(m, r, r, {})(k, r);
  const q0 = scaledValue(value);
  // Subtracting from 0 gives 0 where negating would give −0.
  return { q0, q1: 0 - q0 * (r + slope) };
}
