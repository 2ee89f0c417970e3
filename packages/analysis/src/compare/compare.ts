import {
  BadInputError,
  checkCell,
  FirstfitError,
  type Model,
  type SolveOptions,
} from "@firstfit/model";
import { type Cell, chooseSolver } from "../registry/choose";
import { AUTO, type Registry } from "../registry/registry";
import { type CellValue, evaluateCell } from "../summary/summary";
import { checkPointCount } from "../sweep/range";

/** One solver's value for one cell, beside the reference solver's. */
export interface ComparedValue extends CellValue {
  /** value / reference − 1, from the logarithms where the cell underflows. */
  readonly relativeDifference: number;
  /** The time for this cell. Work that cells share falls on the first of them. */
  readonly milliseconds: number;
}

export interface Comparison {
  readonly model: Model;
  /** The solver that `auto` chooses. */
  readonly reference: string;
  readonly values: readonly ComparedValue[];
  /** The solvers that gave no value for some cell, and why. */
  readonly skipped: readonly { readonly solver: string; readonly reason: string }[];
}

/**
 * Every solver in the registry that applies, on every combination of `k` and `r`.
 * @example compareSolvers(createRegistry(), model, { k: [3], r: [10, 100] })
 * @throws {BadInputError | LimitError} for a cell that is not a state, or too many cells.
 */
export function compareSolvers(
  registry: Registry,
  model: Model,
  { k: ks, r: rs }: { readonly k: readonly number[]; readonly r: readonly number[] },
  options?: SolveOptions,
): Comparison {
  checkPointCount(ks.length * rs.length);
  const cells: Cell[] = rs.flatMap((r) => ks.map((k) => ({ k, r })));
  for (const { k, r } of cells) checkCell(model, k, r);
  const reference = chooseSolver(registry, AUTO, model);
  const byCell: ComparedValue[][] = cells.map(() => []);
  const skipped = new Map<string, string>();

  for (const solver of new Set([reference, ...registry.solvers])) {
    const support = solver.supports(model);
    if (!support.ok) {
      skipped.set(solver.name, support.reason);
      continue;
    }
    const solution = solver.solve(model, options);
    cells.forEach((cell, i) => {
      const start = performance.now();
      try {
        const value = evaluateCell(solution, cell);
        const relativeDifference = difference(value, byCell[i][0] ?? value);
        byCell[i].push({
          ...value,
          solver: solver.name,
          relativeDifference,
          milliseconds: performance.now() - start,
        });
      } catch (error) {
        const declined =
          error instanceof FirstfitError &&
          error.code !== "cancelled" &&
          !(error instanceof BadInputError);
        if (!declined || solver === reference) throw error;
        skipped.set(
          solver.name,
          error.message.replace(/^The \S+ solver cannot do this: |\.$/g, ""),
        );
      }
    });
  }
  return {
    model,
    reference: reference.name,
    values: byCell.flat(),
    skipped: [...skipped].map(([solver, reason]) => ({ solver, reason })),
  };
}

function difference(value: CellValue, reference: CellValue): number {
  if (
    value.logProbability === reference.logProbability &&
    value.probability === reference.probability
  )
    return 0;
  if (reference.probability > 1e-300)
    return (value.probability - reference.probability) / reference.probability;
  return Math.expm1(value.logProbability - reference.logProbability);
}
