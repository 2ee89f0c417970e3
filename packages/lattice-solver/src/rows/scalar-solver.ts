import type { Model } from "@firstfit/model";
import { sweepRates } from "./rates";
import type { BandSolver } from "./row";
import { sharingOf } from "./sharing";

/** The bits by which the product of pivots may grow before it is divided out. */
const PIVOT_BITS = 400;

/**
 * Solves rows in TypeScript, for where there is no WebAssembly SIMD.
 *
 * It works with y(k,r) = x(k,r)/w(n), where n = k + r and w(n) = n/s(n). That moves the sharing of
 * the server from the two ways down to the one way up. With λ and μ the rates of `sweepRates`,
 *
 *     (λ w(n) + μ n) y(k,r) = λ w(n−1) y(k−1,r) + μ (k+1) y(k+1,r) + t[k],    t[k] = λ μ (r+1) y(k,r+1),
 *     w(m+r) y(m,r) = μ (r+1) Σ y(k,r+1).
 *
 * The pivot of cell k is P[k+1]/P[k], and its right-hand side B[k]/P[k]: that takes the division off
 * the chain of dependent operations.
 */
export function scalarSolver(model: Model): BandSolver {
  const { m, processors } = model;
  const { arrival, service } = sweepRates(model);
  const { crowds, curve } = sharingOf(model);
  let slopes = new Float64Array(0);

  function solve(
    above: Float64Array,
    below: Float64Array,
    r: number,
    edge: number,
    sumAbove: number,
    gain: number,
  ): number {
    // Every rate is multiplied by c, so that w(n) needs no division. While processors idle, w(n) is 1.
    const shares = crowds || m + r > processors ? 1 : 0;
    const c = shares ? processors : 1;
    const down = service * c;
    const leak = down * r;
    const inflow = arrival * gain * down * (r + 1);
    const level = crowds ? curve.levelFrom : c;
    const crowd = (items: number) => (items >= level ? items : crowds ? crowds[items] : c);
    const topItems = crowd(shares * (m + r));
    const stretch = (PIVOT_BITS / Math.log2(2 + down * (m + r) + arrival * topItems)) | 0;

    let k = m - edge;
    let g = leak;
    let carried = 0;
    for (let h = edge | 0; h > 0; ) {
      let p = 1;
      let inverse = 1;
      for (const stop = Math.max(0, h - stretch) | 0; h > stop; h--) {
        const up = arrival * crowd(shares * (k + r));
        k += 1;
        const next = up * p + g;
        const b = inflow * above[h] * p + carried;
        inverse = 1 / next;
        g = leak * next + down * k * g;
        carried = up * b;
        below[h] = b * inverse;
        slopes[h] = down * k * p * inverse;
        p = next;
      }
      g *= inverse;
      carried *= inverse;
    }

    let y = (service * (r + 1) * gain * sumAbove * c) / topItems;
    below[0] = y;
    for (let h = 1; h <= edge; h++) {
      y = below[h] + slopes[h] * y;
      below[h] = y;
    }
    let sum = 0;
    for (let h = edge; h >= 0; h--) sum += below[h];
    return sum;
  }

  return {
    allocate(length) {
      slopes = new Float64Array(length);
      return [new Float64Array(length), new Float64Array(length)];
    },
    solve,
    release() {},
  };
}
