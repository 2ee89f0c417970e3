import { logUtilisation } from "@firstfit/model";
import { type Form, SUM_ROUNDING } from "./form";

/** (ρ/(1+ρ))ⁿ is at most 2⁻ⁿ, so this many terms reach rounding even with a factor n. */
const TERMS = 70;

/** Sohn–Knessl (4.17) and (4.19). All terms are positive, unlike (4.15), which cancels in doubles. */
export const positiveSeries: Form = {
  m: 1,
  equations: ["4.17", "4.19"],
  givesLastColumn: true,
  share(model, k, r) {
    const { rho } = model;
    let sum = 0;
    for (let n = TERMS; n >= 1; n--)
      sum = (k === 0 ? n : r + 1) / (r + n) + (sum * rho) / (1 + rho);
    const logFactor = k === 0 ? logUtilisation(model) - 2 * Math.log1p(rho) : -Math.log1p(rho);
    return { logShare: logFactor + Math.log(sum), error: SUM_ROUNDING };
  },
};
