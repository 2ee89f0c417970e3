import { farRowsSolver, tailCorrection } from "./parts/far-rows";

/**
 * The limit r → ∞ at a fixed load. Its first term is Sohn–Knessl (3.5), and `terms: 1` stops there:
 *
 *     π(k,r) ≈ ε ρ^(m+r) r^(k−m) (m!/k!) × (1 − c₁/r),
 *     c₁ = h(m + k + 1)/2 + ρ (m + h(h + 1)/2),   h = m − k.
 *
 * @example tailSolver.solve({ m: 3, rho: 0.5 }, { terms: 1 }).probability(2, 50) // 3 * 0.5 ** 54 / 50
 * @throws {UnsupportedError} for several processors, or for a cell of row 0.
 */
export const tailSolver = farRowsSolver({
  name: "tail",
  description: "Large r, in one or two terms. One processor, r well above m².",
  twoTerms: (model, k, r) => ({ shift: 0, correction: tailCorrection(model, k, r) }),
});
