import { requireTolerance, type Solution, type SolveOptions } from "@firstfit/model";
import type { Cell } from "../registry/choose";

/** What one solver says of one cell. */
export interface CellValue extends Cell {
  readonly solver: string;
  readonly probability: number;
  /** NaN where an approximation is negative. */
  readonly logProbability: number;
  readonly relativeError: number;
  readonly outsideRange: boolean;
}

/**
 * Everything that a solution says of one cell.
 * @example evaluateCell(latticeSolver.solve({ m: 3, rho: 0.5 }), { k: 0, r: 0 }).probability // 0.5
 * @throws {NotConvergedError} if its estimate misses the `tolerance`, whether or not the solver minds.
 */
export function evaluateCell(
  solution: Solution,
  { k, r }: Cell,
  options: SolveOptions = {},
): CellValue {
  // The error is the slowest part, so a cell that is over a limit is refused before any other work.
  const relativeError = solution.relativeError(k, r);
  const probability = solution.probability(k, r);
  requireTolerance(relativeError, options.tolerance, `π(${k}, ${r})`);
  return {
    solver: solution.solver,
    k,
    r,
    probability,
    logProbability: probability < 0 ? Number.NaN : solution.logProbability(k, r),
    relativeError,
    outsideRange: probability < 0 || (solution.outsideRange?.(k, r) ?? false),
  };
}
