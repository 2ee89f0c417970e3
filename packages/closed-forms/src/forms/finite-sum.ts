import { outlastCancellation } from "../cancellation";
import type { Form } from "../form";

/**
 * Sohn–Knessl, with q = ρ/(1 + ρ):
 *
 *     π(0,r) = ε (1 + ρ)^(r−1) { (r + 1)(1 + ρ) − r [2 + ρ + log(1 + ρ)] + (r − 1)
 *                                + Σ_{l=1..r−1} (r − l)/l q^l }                            (4.16)
 *
 * Its terms are of the order of r, and their sum is about q^(r+1)/r.
 */
export const finiteSum: Form = {
  m: 1,
  equations: ["4.16"],
  givesLastColumn: false,
  share(model, _, r) {
    const logLoss = (r + 1) * Math.log1p(1 / model.rho) + 2 * Math.log(r);
    return outlastCancellation(model, r, logLoss, (rho) => {
      const onePlusRho = rho.plus(1);
      const q = rho.div(onePlusRho);
      let sum = onePlusRho
        .times(r + 1)
        .minus(onePlusRho.ln().plus(rho).plus(2).times(r))
        .plus(r - 1);
      for (let l = 1, power = q; l < r; l++, power = power.times(q))
        sum = sum.plus(power.times(r - l).div(l));
      return sum.div(q.pow(r)).div(onePlusRho);
    });
  },
};
