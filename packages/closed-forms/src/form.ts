import type { CellShare, Model } from "@firstfit/model";

/** One way to write the solution. It gives the cells with k < m and r ≥ 1, or all but (0,0). */
export interface Form {
  readonly m: 1 | 2;
  /** The equations of Sohn and Knessl that it evaluates. Any of them selects it. */
  readonly equations: readonly string[];
  /** Whether it has a formula of its own for k = m. If not, the rest of the line gives that cell. */
  readonly givesLastColumn: boolean;
  /** The formula divided by the mass ε ρ^(k+r) of the cell's line, which keeps it in range. */
  share(model: Model, k: number, r: number): CellShare;
}

/** Rounding in a sum of positive terms. */
export const SUM_ROUNDING = 2e-14;
