import {
  checkCell,
  checkModel,
  FirstfitError,
  type Model,
  type ModelInput,
  requireSupport,
  SMALLEST_NORMAL,
  type Solution,
  type SolveOptions,
  supportOf,
  UnsupportedError,
} from "@firstfit/model";
import {
  AUTO,
  type Cell,
  type CellValue,
  chooseSolver,
  evaluateCell,
  type Registry,
} from "@firstfit/sizing";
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
  /** The solver that `auto` chooses. Differences are from it, whether or not its own values are shown. */
  readonly reference: string;
  readonly values: readonly ComparedValue[];
  /** The solvers that gave no value for some cell, and why. */
  readonly skipped: readonly { readonly solver: string; readonly reason: string }[];
}

/**
 * Every solver in the registry that applies, or those named in `solvers`, on every combination of `k` and `r`.
 * @example compareSolvers(createRegistry(), { m: 3, rho: 0.9 }, { k: [3], r: [10, 100] }).reference // "lattice"
 * @throws {BadInputError | LimitError} for a cell that is not a state, or too many cells.
 */
export function compareSolvers(
  registry: Registry,
  input: ModelInput,
  {
    k: ks,
    r: rs,
    solvers: names,
  }: {
    readonly k: readonly number[];
    readonly r: readonly number[];
    readonly solvers?: readonly string[];
  },
  options?: SolveOptions,
): Comparison {
  const model = checkModel(input);
  checkPointCount(ks.length * rs.length);
  const cells: Cell[] = rs.flatMap((r) => ks.map((k) => ({ k, r })));
  for (const { k, r } of cells) checkCell(model, k, r);
  const reference = chooseSolver(registry, AUTO, model, { k: 0, r: 0 });
  const shown = [
    ...new Set(
      names?.map((name) => (name === AUTO ? reference : registry.get(name))) ?? [
        reference,
        ...registry.solvers.filter((solver) => !solver.measuresOnly),
      ],
    ),
  ];
  const byCell: ComparedValue[][] = cells.map(() => []);
  const skipped = new Map<string, string>();

  for (const solver of new Set([reference, ...shown])) {
    /** Does some of the solver's work, or notes why it declines to. */
    function attempt<Result>(work: () => Result): Result | undefined {
      try {
        return work();
      } catch (error) {
        if (solver === reference || !isRefusal(error)) throw error;
        skipped.set(
          solver.name,
          (error instanceof UnsupportedError && error.reason) || error.message,
        );
        return undefined;
      }
    }
    let done = 0;
    const onProgress = (share: number) => options?.onProgress?.((done + share) / cells.length);
    const solution = attempt(() => {
      requireSupport(solver.name, supportOf(solver, model));
      return solver.solve(model, { ...options, onProgress });
    });
    if (!solution) continue;
    cells.forEach((cell, i) => {
      const value = attempt(() => compareCell(solution, cell, byCell[i][0]));
      if (value) byCell[i].push({ ...value, solver: solver.name });
      done++;
    });
  }
  return {
    model,
    reference: reference.name,
    values: byCell.flatMap((values) =>
      shown.flatMap(({ name }) => values.find(({ solver }) => solver === name) ?? []),
    ),
    skipped: [...skipped].map(([solver, reason]) => ({ solver, reason })),
  };
}

/** A solver may decline a cell. Bad input and a cancellation concern every solver, and end the comparison. */
function isRefusal(error: unknown): error is FirstfitError {
  return error instanceof FirstfitError && error.code !== "cancelled" && error.code !== "bad-input";
}

function compareCell(solution: Solution, cell: Cell, reference?: CellValue): ComparedValue {
  const start = performance.now();
  requireSupport(solution.solver, solution.covers?.(cell.k, cell.r) ?? { ok: true });
  const value = evaluateCell(solution, cell);
  return {
    ...value,
    relativeDifference: difference(value, reference ?? value),
    milliseconds: performance.now() - start,
  };
}

function difference(value: CellValue, reference: CellValue): number {
  if (
    value.logProbability === reference.logProbability &&
    value.probability === reference.probability
  )
    return 0;
  if (reference.probability >= SMALLEST_NORMAL)
    return (value.probability - reference.probability) / reference.probability;
  return Math.expm1(value.logProbability - reference.logProbability);
}
