import { logUtilisation } from "@firstfit/model";
import { type Form, SUM_ROUNDING } from "../form";

/** qⁿ is at most 2⁻ⁿ, so this many terms reach rounding even with a factor n. */
const TERMS = 70;

/**
 * Sohn–Knessl, with q = ρ/(1 + ρ):
 *
 *     π(0,r) = ε ρ^r/(1 + ρ) Σ_{n≥1} n/(r + n) qⁿ        (4.17)
 *     π(1,r) = ε ρ^r Σ_{n≥1} (r + 1)/(r + n) qⁿ          (4.19)
 *
 * All terms are positive, unlike those of (4.15), so doubles are enough.
 */
export const positiveSeries: Form = {
  m: 1,
  equations: ["4.17", "4.19"],
  givesLastColumn: true,
  share(model, k, r) {
    const { rho } = model;
    // Horner's rule, which leaves one q for the factor.
    let sum = 0;
    for (let n = TERMS; n >= 1; n--)
      sum = (k === 0 ? n : r + 1) / (r + n) + (sum * rho) / (1 + rho);
    const logFactor = k === 0 ? logUtilisation(model) - 2 * Math.log1p(rho) : -Math.log1p(rho);
    return { logShare: logFactor + Math.log(sum), error: SUM_ROUNDING };
  },
};
