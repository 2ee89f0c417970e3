import type { Arithmetic } from "./coefficients";
import type { Binary } from "./fixed-point";

/**
 * Rows `first` ≥ 1 to `last` as rows[r − first][k], from π(0,r) = d(r). Sohn–Knessl (5.7) is the solution
 * of the balance equations (2.3), read as steps in k:
 *
 *     (k+1) π(k+1,r) = (k+r+1) [(1+ρ) π(k,r) − ρ π(k−1,r)] − (r+1) π(k,r+1).
 *
 * Taking the steps loses the same digits, and costs one step for a cell where (5.7) has k terms.
 */
export function stepRows(
  { bits, rho }: Arithmetic,
  m: number,
  d: readonly Binary[],
  [first, last]: readonly [number, number],
): Binary[][] {
  const point = BigInt(bits);
  const rows: Binary[][] = [];
  let above: bigint[] = [];
  // Cell k draws on the k rows above it, so the rows past the last form a triangle.
  for (let r = last + m; r >= first; r--) {
    const { value, exponent } = d[r];
    const shift = BigInt(d[r + 1].exponent - exponent);
    const row = [value];
    for (let k = 0; k < Math.min(m, above.length); k++) {
      const bracket = row[k] + ((rho * (row[k] - (row[k - 1] ?? 0n))) >> point);
      const fromAbove = (BigInt(r + 1) * above[k]) << shift;
      row[k + 1] = (BigInt(k + r + 1) * bracket - fromAbove) / BigInt(k + 1);
    }
    if (r <= last) rows[r - first] = row.map((cell) => ({ value: cell, exponent }));
    above = row;
  }
  return rows;
}
