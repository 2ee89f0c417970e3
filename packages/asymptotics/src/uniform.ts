import { nearRowsSolver } from "./parts/near-rows";

/**
 * The limit ε → 0 at any r. It keeps ρ^r whole, and so meets both sides of the matching condition,
 * Sohn–Knessl (6.22): the boundary layer at a fixed r, and (3.4) at a fixed εr.
 *
 *     π(k,r) ≈ ε ρ^r [Q⁰ + ε (Q¹ + rQ⁰)]
 *
 * @example uniformSolver.solve({ m: 3, epsilon: 0.01 }).probability(3, 100) // 0.00345…
 * @throws {UnsupportedError} for several processors, or past m = 5000.
 */
export const uniformSolver = nearRowsSolver({
  name: "uniform",
  description: "Small ε at any r. One processor, εm ≪ 1.",
  twoTerms: ({ epsilon }, _, slope) => ({ shift: 0, correction: epsilon * slope }),
});
