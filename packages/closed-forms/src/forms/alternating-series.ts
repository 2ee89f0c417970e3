import { outlastCancellation, planSeries } from "../cancellation";
import type { Form } from "../form";

/**
 * Sohn–Knessl, summed by Horner's rule from the far end:
 *
 *     π(0,r) = ε (1 + ρ)^(r−1) ρ^(r+1) Σ_{L≥0} (−ρ)^L C(L + r, L) [1/(L+r+1) + ρ/(L+r+2)]    (4.15)
 */
export const alternatingSeries: Form = {
  m: 1,
  equations: ["4.15"],
  givesLastColumn: false,
  share(model, _, r) {
    const { terms, logLoss } = planSeries(model, r);
    return outlastCancellation(model, r, logLoss, (rho, one) => {
      let sum = one.times(0);
      for (let l = terms; l >= 0; l--) {
        const bracket = one.div(l + r + 1).plus(rho.div(l + r + 2));
        const termRatio = rho.times(l + r + 1).div(l + 1);
        sum = bracket.minus(termRatio.times(sum));
      }
      return sum.times(rho).times(rho.plus(1).pow(r - 1));
    });
  },
};
