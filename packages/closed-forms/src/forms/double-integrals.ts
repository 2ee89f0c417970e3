import { logUtilisation } from "@firstfit/model";
import type { Form } from "../form";
import { byQuadrature } from "../quadrature";

/**
 * Sohn–Knessl, over the unit square, with q = ρ/(1 + ρ), a = ρ/(1 + ρ)² and v = (1 − u)(1 − t):
 *
 *     K = exp(q² t(1 − u)) u² (1 − u)^(r−1) (1 − t)^(r−a)
 *     π(0,r) = ε (1 + ρ)^(r−2) ρ^(r+2) r(r + 1) ∬ K/(1 + ρv)^(r+2) du dt               (3.2)
 *     π(1,r) = ε (1 + ρ)^(r−1) ρ^(r+2) (r + 1)² ∬ K (r − 2ρv)/(1 + ρv)^(r+3) du dt     (3.3)
 *
 * With z = 1 − v the large powers cancel, as 1 + ρv = (1 + ρ)(1 − qz).
 */
export const doubleIntegrals: Form = {
  m: 2,
  equations: ["3.2", "3.3"],
  givesLastColumn: false,
  share(model, k, r) {
    const { rho } = model;
    const q = rho / (1 + rho);
    const a = q / (1 + rho);
    const logFactor =
      (2 - k) * logUtilisation(model) + Math.log((r + k) * (r + 1)) - 4 * Math.log1p(rho);
    return byQuadrature(r, logFactor, (integral) =>
      integral((u, logRestOfU) =>
        integral((t, logRestOfT) => {
          const z = u + t - u * t;
          const logPowers =
            (r - 1) * logRestOfU + (r - a) * logRestOfT - (r + 2 + k) * Math.log1p(-q * z);
          const lastFactor = k === 0 ? 1 : r - 2 * rho * (1 - z);
          return u * u * Math.exp(q * q * t * (1 - u) + logPowers) * lastFactor;
        }),
      ),
    );
  },
};
