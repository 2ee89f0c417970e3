import { type Model, speedCurve, totalLaw } from "@firstfit/model";
import { leadInForCells } from "./rows/lead-in";

/**
 * Rows 0 to `rMax` of π, as rows[r][k], by the sweep just as docs/solvers/lattice.md states it.
 *
 * Read this before the kernels in rows/, which compute the same thing and are tested against it.
 * It takes no care of speed or of a double's range, so it is for ρ > 0 and moderate m and r only.
 */
export function plainSweep(model: Model, rMax: number): number[][] {
  const { m, rho } = model;
  const rows: number[][] = [];
  // x(k,r) is proportional to π(k,r)/ρ^r. The starting row is arbitrary, and is soon forgotten.
  let x: number[] = Array.from({ length: m + 1 }, (_, k) => (k === m ? 1 : 0));
  for (let r = rMax + leadInForCells(model, rMax); r >= 0; r--) {
    x = rowBelow(model, r, x);
    if (r <= rMax) rows[r] = x;
  }
  // The empty state is the whole line N = 0, whose mass is known: Sohn–Knessl (2.8).
  const empty = totalLaw(model).probability(0);
  return rows.map((row, r) => row.map((cell) => empty * rho ** r * (cell / x[0])));
}

/**
 * Row r of x from row r + 1: the balance equations of row r, solved as a tridiagonal system.
 * A table uses it too, for a few rows that are known to be in range.
 */
export function rowBelow(model: Model, r: number, above: readonly number[]): number[] {
  const { m, rho } = model;
  const speed = speedCurve(model).each;

  // t[k] is the flow into (k, r) from (k, r + 1), as one of r + 1 secondary items leaves.
  const t = above.map((cell, k) => rho * (r + 1) * speed(k + r + 1) * cell);

  // Forward elimination. The pivot D[k] is ρ + g, where g is the rate at which the chain, from
  // (k, r), leaves the row downward before it comes back to k. So nothing is subtracted.
  let g = r * speed(r);
  const D = [rho + g];
  const b = [t[0]];
  for (let k = 1; k < m; k++) {
    g = speed(k + r) * (r + (k * g) / D[k - 1]);
    D[k] = rho + g;
    b[k] = t[k] + (rho * b[k - 1]) / D[k - 1];
  }

  // All that flows down across the cut between the rows went up from (m, r), at rate ρ.
  const x = new Array<number>(m + 1);
  x[m] = t.reduce((sum, flow) => sum + flow) / rho;

  // Back substitution, from k = m down.
  for (let k = m - 1; k >= 0; k--) x[k] = (b[k] + (k + 1) * speed(k + r + 1) * x[k + 1]) / D[k];
  return x;
}
