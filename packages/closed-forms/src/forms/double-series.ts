import { outlastCancellation, planSeries } from "../cancellation";
import type { Form } from "../form";

/**
 * Sohn–Knessl, with q = ρ/(1 + ρ), a = ρ/(1 + ρ)² and n = L + r:
 *
 *     π(0,r) = 2ε (1 + ρ)^(r−2) ρ^(r+2) Σ_L (−ρ)^L (n + 1)!/(L! (r − 1)!) S(n)          (4.31)
 *     π(1,r) = 2ε (1 + ρ)^(r−1) ρ^(r+2) (r + 1) Σ_L (−ρ)^L n (n + 1)!/(L! r!) S(n)      (4.32)
 *     S(n) = Σ_j q^(2j) Γ(n + 1 − a) / [Γ(n + j + 2 − a) (n + j)(n + j + 1)(n + j + 2)]
 *
 * (4.29) and (4.30) are the same terms under other indices. No Γ is needed, since
 *
 *     S(n) = [1/(n(n + 1)(n + 2)) + q² S(n + 1)] / (n + 1 − a),
 *
 * so one pass from the far end does both sums by Horner's rule.
 */
export const doubleSeries: Form = {
  m: 2,
  equations: ["4.29", "4.30", "4.31", "4.32"],
  givesLastColumn: false,
  share(model, k, r) {
    const { terms, logLoss } = planSeries(model, r);
    return outlastCancellation(model, r, logLoss, (rho, one) => {
      const onePlusRho = rho.plus(1);
      const q = rho.div(onePlusRho);
      const [qSquared, a] = [q.times(q), q.div(onePlusRho)];
      let S = one.times(0);
      let sum = one.times(0);
      for (let l = terms; l >= 0; l--) {
        const n = l + r;
        const firstTerm = one.div(n * (n + 1) * (n + 2));
        S = firstTerm.plus(qSquared.times(S)).div(one.plus(n).minus(a));
        const termRatio = rho.times(n + 2).div(l + 1);
        sum = S.times(k === 0 ? 1 : n).minus(termRatio.times(sum));
      }
      return sum
        .times(2 * (r + k) * (r + 1))
        .times(rho.pow(2 - k))
        .times(onePlusRho.pow(r - 2 + k));
    });
  },
};
