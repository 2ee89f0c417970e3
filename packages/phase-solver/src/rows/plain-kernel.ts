import { invertRates } from "@firstfit/model";
import { timesPowerOfTwo } from "@firstfit/numerics";
import { type BlockRow, NO_EXPONENT } from "./block-row";

/** A p × p block times 2^exponent. */
interface Block {
  readonly values: Float64Array;
  exponent: number;
}

/** out = a × b, where out is neither of them. */
function multiply(p: number, a: Float64Array, b: Float64Array, out: Float64Array): void {
  for (let i = 0; i < p; i++) {
    for (let j = 0; j < p; j++) {
      let sum = 0;
      for (let l = 0; l < p; l++) sum += a[i * p + l] * b[l * p + j];
      out[i * p + j] = sum;
    }
  }
}

/** Multiplies a block by a factor, and moves its size into its exponent. */
function normalise(block: Block, factor = 1): Block {
  const { values } = block;
  let largest = 0;
  for (const value of values) largest = Math.max(largest, value);
  const shift = largest > 0 ? Math.round(Math.log2(largest)) : 0;
  for (let at = 0; at < values.length; at++)
    values[at] = factor * timesPowerOfTwo(values[at], -shift);
  block.exponent = largest > 0 ? block.exponent + shift : NO_EXPONENT;
  return block;
}

/** sum += term. */
function add(sum: Block, term: Block): void {
  const exponent = Math.max(sum.exponent, term.exponent);
  for (let at = 0; at < sum.values.length; at++) {
    sum.values[at] =
      timesPowerOfTwo(sum.values[at], sum.exponent - exponent) +
      timesPowerOfTwo(term.values[at], term.exponent - exponent);
  }
  sum.exponent = exponent;
}

/**
 * One step of the block sweep, as docs/solvers/phases.md states it. It takes the whole row, and each
 * block has its own exponent, so it serves for row 0, which can span any range.
 *
 * With v = s(N)/N, primary items leave (k, r) at the rate a[k] = k v, and secondary ones at
 * e[k] = r v. G[k] holds the rates at which an arrival at (m, r) leads back into the row at k.
 */
export function plainKernel(row: BlockRow, r: number): void {
  const { m, exponents, T, returns } = row;
  const { count: p, arrivalRates, switchRates } = row.phases;
  const size = p * p;
  row.low = 0;
  const speed = row.curve.each;
  const blockOf = (blocks: Float64Array, k: number) => blocks.subarray(k * size, (k + 1) * size);
  const emptyBlock = (): Block => ({ values: new Float64Array(size), exponent: NO_EXPONENT });
  const [B, term] = [emptyBlock(), emptyBlock()];

  /** Puts G[k] = e[k] T Z[k], all of the row above, into a block. */
  function setToReturns(block: Block, k: number): Block {
    multiply(p, T, blockOf(row.Z, k), block.values);
    block.exponent = exponents[k];
    return normalise(block, (r + 1) * speed(k + r + 1));
  }

  // Forward: F is the chance of going on from k − 1 to k, and h that of first falling out of the row.
  const [F, off, h, g, sums] = [size, size, p, p, p].map((length) => new Float64Array(length));
  for (let k = 0; k < m; k++) {
    const [a, e] = [k * speed(k + r), r * speed(k + r)];
    // B = G[k] + B F.
    multiply(p, B.values, F, term.values);
    term.exponent = B.exponent;
    add(setToReturns(B, k), normalise(term));
    blockOf(row.Z, k).set(B.values);
    exponents[k] = B.exponent;
    // U[k] = inverse(off = Q + a F, sums = λ + g), with g = e + a h.
    const U = blockOf(row.U, k);
    for (let at = 0; at < size; at++) off[at] = switchRates[at] + a * F[at];
    for (let i = 0; i < p; i++) {
      g[i] = e + a * h[i];
      sums[i] = arrivalRates[i] + g[i];
    }
    invertRates(p, off, sums, U);
    // F = U Λ and h = U g.
    h.fill(0);
    for (let i = 0; i < p; i++) {
      for (let j = 0; j < p; j++) {
        F[i * p + j] = U[i * p + j] * arrivalRates[j];
        h[i] += U[i * p + j] * g[j];
      }
    }
  }
  setToReturns(term, m);
  for (let at = 0; at < size; at++) returns[at] = timesPowerOfTwo(term.values[at], term.exponent);

  // Backward: Z[m] = I, and Z[k] = (B[k] + a[k+1] Z[k+1]) U[k].
  const Z: Block = {
    values: new Float64Array(size).map((_, at) => Number(at % (p + 1) === 0)),
    exponent: 0,
  };
  for (const sum of [row.mass, row.primary, row.falling]) sum.fill(0);
  for (let k = m; k >= 0; k--) {
    if (k < m) {
      B.values.set(blockOf(row.Z, k));
      B.exponent = exponents[k];
      add(B, normalise(Z, (k + 1) * speed(k + r + 1)));
      multiply(p, B.values, blockOf(row.U, k), Z.values);
      Z.exponent = B.exponent;
      normalise(Z);
    }
    blockOf(row.Z, k).set(Z.values);
    exponents[k] = Z.exponent;
    for (let at = 0; at < size; at++) {
      if (k === m - 1)
        returns[at] += timesPowerOfTwo(Z.values[at] * arrivalRates[at % p], Z.exponent);
      const [i, time] = [Math.floor(at / p), timesPowerOfTwo(Z.values[at], Z.exponent)];
      row.mass[i] += time;
      row.primary[i] += k * time;
      row.falling[i] += r * speed(k + r) * time;
    }
  }
}
