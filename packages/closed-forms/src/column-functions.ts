// The generating functions f_k(y) = Σ_r π(k,r) y^r of Sohn–Knessl (4.3), for m = 1. Both closed
// forms are 0/0 at w = (1 + ρ)y − 1 = 0, so near it their Taylor series in ρw take over.
import {
  checkLoad,
  type LoadInput,
  oneProcessor,
  requireSupport,
  withSlots,
} from "@firstfit/model";
import { checkInsideRadius, gapToPole } from "./radius";

/** The series serve up to this |ρw|, beyond which the closed forms lose under a digit. */
const SERIES_RADIUS = 0.6;
/** 0.6⁹⁰ is 1e-20. */
const SERIES_TERMS = 90;

function checkPoint(input: LoadInput, y: number) {
  const load = checkLoad(input);
  requireSupport("closed-form", oneProcessor(withSlots(load, 1)));
  checkInsideRadius(load, y);
  const { rho, epsilon } = load;
  const [w, gap] = [(1 + rho) * y - 1, gapToPole(load, y)];
  const useSeries = Math.abs(rho * w) <= SERIES_RADIUS;
  return { rho, epsilon, w, gap, log: Math.log((1 + rho) * gap), useSeries };
}

function taylor(z: number, coefficient: (n: number) => number): number {
  let sum = 0;
  for (let n = SERIES_TERMS; n >= 0; n--) sum = coefficient(n) + z * sum;
  return sum;
}

/**
 * f₀(y) = Σ π(0,r) y^r for m = 1. From Sohn–Knessl, with w = (1 + ρ)y − 1:
 *
 *     f₀ = ε {(y − 1)w − y log[(1 + ρ)(1 − ρy)]} / w²                     (4.11)
 *        = ε/(1 + ρ) {1 + ρ Σ (ρw)ⁿ [1/(n + 1) + ρ/(n + 2)]}              (4.13)
 *
 * @example f0({ rho: 0.25 }, 0) // 0.75
 * @throws {BadInputError} unless |y| < 1/ρ.
 * @throws {UnsupportedError} for several processors.
 */
export function f0(load: LoadInput, y: number): number {
  const { rho, epsilon, w, log, useSeries } = checkPoint(load, y);
  if (!useSeries) return (epsilon * (y - 1 - (y / w) * log)) / w;
  return (epsilon / (1 + rho)) * (1 + rho * taylor(rho * w, (n) => 1 / (n + 1) + rho / (n + 2)));
}

/**
 * f₁(y) = Σ π(1,r) y^r for m = 1. From Sohn–Knessl, with w = (1 + ρ)y − 1:
 *
 *     f₁ = ε/w {ρy/(1 − ρy) + log[(1 + ρ)(1 − ρy)]/w}                     (4.12)
 *        = ερ Σ (ρw)ⁿ [1 + ρ(n + 1)/(n + 2)]
 *
 * @example f1({ rho: 0.25 }, 0) // 0.75 * Math.log(1.25)
 * @throws {BadInputError} unless |y| < 1/ρ.
 * @throws {UnsupportedError} for several processors.
 */
export function f1(load: LoadInput, y: number): number {
  const { rho, epsilon, w, gap, log, useSeries } = checkPoint(load, y);
  if (!useSeries) return (epsilon / w) * ((rho * y) / gap + log / w);
  return epsilon * rho * taylor(rho * w, (n) => 1 + (rho * (n + 1)) / (n + 2));
}
