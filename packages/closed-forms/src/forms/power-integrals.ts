import { logUtilisation } from "@firstfit/model";
import type { Form } from "../form";
import { byQuadrature } from "../quadrature";

/**
 * Sohn–Knessl, integrated in s = 1 − u:
 *
 *     π(0,r) = ε ρ^(r+1) ∫₀¹ u^r/(1 + ρ − ρu)² du              (4.20)
 *     π(1,r) = ε ρ^(r+1) (r + 1) ∫₀¹ u^r/(1 + ρ − ρu) du       (4.21)
 */
export const powerIntegrals: Form = {
  m: 1,
  equations: ["4.20", "4.21"],
  givesLastColumn: true,
  share(model, k, r) {
    const logFactor = k === 0 ? logUtilisation(model) : Math.log1p(r);
    return byQuadrature(r, logFactor, (integral) =>
      integral((s, logU) => Math.exp(r * logU) / (1 + model.rho * s) ** (2 - k)),
    );
  },
};
