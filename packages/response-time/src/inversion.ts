// Abate and Whitt's Euler method, widened so that one set of transforms serves a band of times. For t up to T,
//
//     f(t) ≈ e^(γt)/T · Re Σ′ₖ F(γ + ikπ/T) zᵏ,    z = e^(iπt/T),    γ = A/(2T),
//
// with the first term halved. Partial sums are averaged as S′ₙ = (Sₙ₊₁ − z Sₙ)/(1 − z). At t = T that is Euler's mean.

import { memoized } from "@firstfit/numerics";
import type { Stay } from "./stay";
import type { Complexes } from "./transform";

/** The formula adds e^(−A) f(t + 2T) to f(t), and magnifies rounding by e^(A/2). */
const A = 22;
const TERMS = 28;
const AVERAGED = 15;
/** A band runs from T over this to T. In a wider one, z comes too near 1 for the averaging. */
const BAND = 3;
/** What is left of the rounding of the transforms, as an absolute error in a probability. */
const ROUNDING = 5e-11;

/** The transforms that each band takes. */
export const POINTS_IN_BAND = TERMS + AVERAGED + 1;

/**
 * A falling tail, from its Laplace transform.
 * @param unit A typical time, at which two bands meet.
 */
export function inverse(transform: (x: Complexes) => Complexes, unit: number): Stay["tail"] {
  const valuesFor = memoized((end: number) =>
    transform({
      re: new Float64Array(POINTS_IN_BAND).fill(A / (2 * end)),
      im: new Float64Array(POINTS_IN_BAND).map((_, k) => (k * Math.PI) / end),
    }),
  );
  return (t) => {
    const end = unit * BAND ** Math.ceil(Math.log(t / unit) / Math.log(BAND));
    const [sum, before] = averagedSums(valuesFor(end), (Math.PI * t) / end);
    const scale = Math.exp((A * t) / (2 * end)) / end;
    const value = scale * sum;
    const error = scale * Math.abs(sum - before) + Math.exp(-A) * Math.abs(value) + ROUNDING;
    return { value, error };
  };
}

/** The real part of the series at z = e^(i angle), and the same with one averaging fewer. */
function averagedSums(values: Complexes, angle: number): [sum: number, before: number] {
  const [re, im] = [[-values.re[0] / 2], [0]];
  for (let k = 0; k < POINTS_IN_BAND; k++) {
    const [cos, sin] = [Math.cos(k * angle), Math.sin(k * angle)];
    re.push(re[k] + values.re[k] * cos - values.im[k] * sin);
    im.push(im[k] + values.re[k] * sin + values.im[k] * cos);
  }
  // 1/(1 − z) = 1/2 + i cot(angle/2)/2
  const cot = 1 / Math.tan(angle / 2);
  let before = 0;
  for (let round = 1; round <= AVERAGED; round++) {
    before = re[POINTS_IN_BAND];
    for (let n = POINTS_IN_BAND; n > TERMS + round; n--) {
      const stepRe = re[n] - re[n - 1];
      const stepIm = im[n] - im[n - 1];
      re[n] = re[n - 1] + (stepRe - cot * stepIm) / 2;
      im[n] = im[n - 1] + (stepIm + cot * stepRe) / 2;
    }
  }
  return [re[POINTS_IN_BAND], before];
}
