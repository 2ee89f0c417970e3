// Common to the integral forms. Each is written in a variable s on [0, 1], with its mass near 0.
import type { CellShare } from "@firstfit/model";
import { tanhSinh } from "@firstfit/numerics";
import { SUM_ROUNDING } from "./form";

/** The integrands fall at least like exp(−r s / 2), so s stops at this over r. */
const CUT = 100;
/** Two densities of nodes, whose difference measures the error. */
const DENSITIES = [28, 22];

/** ∫₀¹ f ds, where f is given s and log(1 − s). */
type Integral = (f: (s: number, logRest: number) => number) => number;

function rule(length: number, density: number): Integral {
  const nodes = tanhSinh(density).map(({ x, rest, weight }) => ({
    s: length * x,
    logRest: length === 1 && rest < x ? Math.log(rest) : Math.log1p(-length * x),
    weight: length * weight,
  }));
  return (f) => nodes.reduce((sum, { s, logRest, weight }) => sum + weight * f(s, logRest), 0);
}

/** The share exp(logFactor) × evaluate(∫) of a cell in row r. */
export function byQuadrature(
  r: number,
  logFactor: number,
  evaluate: (integral: Integral) => number,
): CellShare {
  const length = Math.min(1, CUT / r);
  const [fine, coarse] = DENSITIES.map((density) => evaluate(rule(length, density)));
  const rounding = SUM_ROUNDING + Number.EPSILON * Math.abs(logFactor);
  return { logShare: logFactor + Math.log(fine), error: Math.abs(coarse / fine - 1) + rounding };
}
