// The Laplace transform uₙ(x) of P(stay > t), for an item with n others beside it, is a column over the phases:
//
//     (x + upₙ + downₙ + leavingₙ − Q) uₙ − upₙ uₙ₊₁ − downₙ uₙ₋₁ = 1.
//
// One pass upward keeps uₙ = Rₙ uₙ₊₁ + gₙ, and the weighted sum so far as aₙ uₙ + total. With Mₙ the matrix
// of the first term less downₙ Rₙ₋₁,
//
//     Rₙ = Mₙ⁻¹ upₙ,    gₙ = Mₙ⁻¹ (1 + downₙ gₙ₋₁),    aₙ = aₙ₋₁ Rₙ₋₁ + startₙ,    total = Σ aₙ gₙ.
//
// Near capacity the rows of R sum to almost 1, and M would cancel. So what they lack is carried by itself,
// dₙ = Mₙ⁻¹ (x + leavingₙ + downₙ dₙ₋₁), and a pivot is found from its row's sum, as Grassmann, Taksar and Heyman do.

import type { Phases } from "@firstfit/model";
import type { Levels } from "./levels";

/** A list of complex numbers. */
export interface Complexes {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

const zeros = (length: number): Complexes => ({
  re: new Float64Array(length),
  im: new Float64Array(length),
});

/** The nanoseconds that one level takes, for one x. */
export function levelCost({ count: p }: Phases): number {
  return p === 1 ? 8 : 6 * p * p * (p + 2);
}

/** The transform of the tail, for an item as it arrives, at each x. */
export function transformAt(levels: Levels, phases: Phases, x: Complexes): Complexes {
  if (phases.count === 1) return steadyTransform(levels, x);
  const values = zeros(x.re.length);
  for (let k = 0; k < x.re.length; k++)
    [values.re[k], values.im[k]] = blockTransform(levels, phases, x.re[k], x.im[k]);
  return values;
}

/** With one phase every matrix is a number. Each x waits on a division, so all of them go up together. */
function steadyTransform({ count, up, down, leaving, start }: Levels, x: Complexes): Complexes {
  const { length } = x.re;
  const { re: xRe, im: xIm } = x;
  const { re: dRe, im: dIm } = zeros(length);
  const { re: gRe, im: gIm } = zeros(length);
  const { re: aRe, im: aIm } = zeros(length);
  const { re, im } = zeros(length);
  for (let n = 0; n < count; n++) {
    const rise = up[n];
    const fall = down[n];
    for (let k = 0; k < length; k++) {
      const lackRe = xRe[k] + leaving[n] + fall * dRe[k];
      const lackIm = xIm[k] + fall * dIm[k];
      const norm = 1 / ((lackRe + rise) * (lackRe + rise) + lackIm * lackIm);
      const inverseRe = (lackRe + rise) * norm;
      const inverseIm = -lackIm * norm;
      dRe[k] = lackRe * inverseRe - lackIm * inverseIm;
      dIm[k] = lackRe * inverseIm + lackIm * inverseRe;
      const sourceRe = 1 + fall * gRe[k];
      const sourceIm = fall * gIm[k];
      gRe[k] = sourceRe * inverseRe - sourceIm * inverseIm;
      gIm[k] = sourceRe * inverseIm + sourceIm * inverseRe;
      const weightRe = aRe[k] + start[n];
      const weightIm = aIm[k];
      re[k] += weightRe * gRe[k] - weightIm * gIm[k];
      im[k] += weightRe * gIm[k] + weightIm * gRe[k];
      aRe[k] = rise * (weightRe * inverseRe - weightIm * inverseIm);
      aIm[k] = rise * (weightRe * inverseIm + weightIm * inverseRe);
    }
  }
  return { re, im };
}

function blockTransform(
  { count, up, down, leaving, start }: Levels,
  { count: p, switchRates }: Phases,
  xRe: number,
  xIm: number,
): [re: number, im: number] {
  // A row holds the negated entries of M off its diagonal, and then the right-hand sides that become R, d and g.
  const [R, D, G, width] = [p, 2 * p, 2 * p + 1, 2 * p + 2];
  const rows = zeros(p * width);
  const { re, im } = rows;
  let [a, next] = [zeros(p), zeros(p)];
  let [totalRe, totalIm] = [0, 0];
  for (let n = 0; n < count; n++) {
    for (let i = 0, row = 0; i < p; i++, row += width) {
      for (let j = 0; j < p; j++) {
        re[row + j] = switchRates[i * p + j] + down[n] * re[row + R + j];
        im[row + j] = down[n] * im[row + R + j];
        re[row + R + j] = i === j ? up[n * p + i] : 0;
        im[row + R + j] = 0;
      }
      re[row + D] = xRe + leaving[n] + down[n] * re[row + D];
      im[row + D] = xIm + down[n] * im[row + D];
      re[row + G] = 1 + down[n] * re[row + G];
      im[row + G] *= down[n];
    }
    eliminate(p, rows);

    for (let j = 0; j < p; j++) next.re[j] = next.im[j] = 0;
    for (let i = 0, row = 0; i < p; i++, row += width) {
      const weightRe = a.re[i] + start[n * p + i];
      const weightIm = a.im[i];
      totalRe += weightRe * re[row + G] - weightIm * im[row + G];
      totalIm += weightRe * im[row + G] + weightIm * re[row + G];
      for (let j = 0; j < p; j++) {
        next.re[j] += weightRe * re[row + R + j] - weightIm * im[row + R + j];
        next.im[j] += weightRe * im[row + R + j] + weightIm * re[row + R + j];
      }
    }
    const used = a;
    a = next;
    next = used;
  }
  return [totalRe, totalIm];
}

/** Gauss–Jordan elimination in place. A row's pivot is the sum of its entries to the right, but for the last. */
function eliminate(p: number, { re, im }: Complexes): void {
  const width = 2 * p + 2;
  for (let j = 0, top = 0; j < p; j++, top += width) {
    let pivotRe = 0;
    let pivotIm = 0;
    for (let l = top + j + 1; l < top + width - 1; l++) {
      pivotRe += re[l];
      pivotIm += im[l];
    }
    const norm = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
    for (let l = top + j + 1; l < top + width; l++) {
      const value = re[l];
      re[l] = (value * pivotRe + im[l] * pivotIm) * norm;
      im[l] = (im[l] * pivotRe - value * pivotIm) * norm;
    }
    for (let row = 0; row < p * width; row += width) {
      if (row === top) continue;
      const factorRe = re[row + j];
      const factorIm = im[row + j];
      for (let l = j + 1; l < width; l++) {
        re[row + l] += factorRe * re[top + l] - factorIm * im[top + l];
        im[row + l] += factorRe * im[top + l] + factorIm * re[top + l];
      }
    }
  }
}
