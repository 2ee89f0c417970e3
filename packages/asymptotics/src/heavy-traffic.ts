import { logUtilisation, type Model } from "@firstfit/model";
import { farRowsSolver } from "./parts/far-rows";

/** Under this ε, five terms of a series reach rounding, and a difference would cancel. */
const SERIES_EPSILON = 1e-3;

/** −log ρ − ε = ε²/2 + ε³/3 + …: how much faster ρ^r falls than e^(−εr), for each row. */
function excessDecay(model: Model): number {
  const { epsilon: e } = model;
  if (e >= SERIES_EPSILON) return -logUtilisation(model) - e;
  return e * e * (1 / 2 + e * (1 / 3 + e * (1 / 4 + e * (1 / 5 + e / 6))));
}

/**
 * The limit ε → 0 at a fixed Y = εr > 0. It is Sohn–Knessl (3.4), which their section 6.1 builds
 * from (6.4) and (6.8) for the first term, and (6.5) and (6.13) for the second:
 *
 *     π(k,r) ≈ ε^(m−k+1) (m!/k!) e^(−Y) Y^(k−m) × [1 − ε (Y/2 + m + (m² + (2 − k)m − k)/Y)].
 *
 * `terms: 1` leaves out the bracket. Two terms can come out negative, which `outsideRange` flags.
 * @example heavyTrafficSolver.solve({ m: 3, epsilon: 0.01 }).probability(3, 100) // 0.00343…
 * @throws {UnsupportedError} for several processors, or for a cell of row 0.
 */
export const heavyTrafficSolver = farRowsSolver({
  name: "heavy-traffic",
  description: "Small ε at a fixed εr, in one or two terms. One processor, m² ≪ r ≪ 1/ε².",
  twoTerms(model, k, r) {
    const { m, epsilon } = model;
    const Y = epsilon * r;
    return {
      // The first term is that of (3.5), with e^(−Y) in the place of ρ^(m+r).
      shift: r * excessDecay(model) - m * logUtilisation(model),
      correction: epsilon * (Y / 2 + m) + (m * m + (2 - k) * m - k) / r,
    };
  },
});
