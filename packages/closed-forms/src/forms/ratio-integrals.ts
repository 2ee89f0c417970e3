import { logUtilisation } from "@firstfit/model";
import type { Form } from "../form";
import { byQuadrature } from "../quadrature";

/**
 * Sohn–Knessl, with u from 1 to 1 + ρ:
 *
 *     π(0,r) = ε (1 + ρ)^(r−1) ∫ (1 − 1/u)^r du                (3.1)
 *     π(1,r) = ε (1 + ρ)^r (r + 1) ∫ (1 − 1/u)^r/u du          (4.24)
 *
 * With u = 1 + ρ(1 − s) the large powers cancel, as (1 + ρ)(1 − 1/u) = ρ (1 − s/u).
 */
export const ratioIntegrals: Form = {
  m: 1,
  equations: ["3.1", "4.24"],
  givesLastColumn: true,
  share(model, k, r) {
    const { rho } = model;
    const logFactor = k === 0 ? logUtilisation(model) - Math.log1p(rho) : Math.log1p(r);
    return byQuadrature(r, logFactor, (integral) =>
      integral((s) => {
        const u = 1 + rho * (1 - s);
        return (r === 0 ? 1 : Math.exp(r * Math.log1p(-s / u))) / u ** k;
      }),
    );
  },
};
