import {
  checkCell,
  checkTolerance,
  defineSolver,
  type FullSolution,
  featuresOf,
  idleSolution,
  isUnderflow,
  LimitError,
  type MeasuresWithLoss,
  type Model,
  type ModelInput,
  requireTolerance,
  SMALLEST_NORMAL,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import { once, type Scaled, scaledLog, scaledValue } from "@firstfit/numerics";
import { createCells } from "./cells";
import { createLadders } from "./ladders";
import { primaryLaw, secondaryLaw } from "./marginals";
import { measure, measuresWork, type ScaledMeasures } from "./measures";

const name = "phases";

/**
 * The exact joint law with bursts, a workload of up to eight phases, or a cap on the secondary slots.
 * It chooses its own cut-off. π is summed over the phases.
 * @example phaseSolver.solve({ m: 5, rho: 0.9, secondarySlots: 10 }).measures().lossProbability // 0.0252720808038…
 * @throws {LimitError} from the solution's members, before any work that would be over the limit.
 */
export const phaseSolver: Solver<ModelInput, FullSolution> = defineSolver({
  name,
  kind: "exact",
  description: "The sweep with a block for each cell. Bursts, workloads and caps; any speed curve.",
  handles: ["bursts", "cap", "curve"],
  supports: () => ({ ok: true }),
  // On the paper's model it runs only on request, as a check of the lattice, so no budget holds it back.
  cost: (model) => (featuresOf(model).length > 0 ? measuresWork(model, model.m) : 0),
  solve(model, options = {}) {
    checkTolerance(options.tolerance);
    if (model.rho > 0 && model.rho < SMALLEST_NORMAL) {
      throw new LimitError(
        `With bursts or a cap, a load of ρ = ${model.rho} is too light for a double to hold its digits. Give 0, or 1e-307 or more.`,
        "rho",
      );
    }
    return model.rho === 0 ? idleSolution(model, name) : phaseSolution(model, options);
  },
});

function phaseSolution(model: Model, options: SolveOptions): FullSolution {
  const { tolerance, goodEnough = 0, onProgress, signal } = options;
  const work = { onProgress, signal };
  const ladders = createLadders(model, work);
  const cells = createCells(model, ladders);
  const secondary = secondaryLaw(model, ladders);
  const measured = once(() => measure(model, Math.min(goodEnough, tolerance ?? 1), work));

  function checkAccuracy(k: number, r: number): void {
    if (tolerance) requireTolerance(cells.relativeError(k, r), tolerance, `π(${k}, ${r})`);
  }

  function rows(rMin: number, rMax: number, into?: Float64Array): Float64Array {
    const table = cells.table(rMin, rMax, into);
    // The error is largest in the last row that has any digits.
    const at = tolerance ? table.findLastIndex((value) => !isUnderflow(value, 0)) : -1;
    if (at >= 0) checkAccuracy(at % (model.m + 1), rMin + Math.floor(at / (model.m + 1)));
    return table;
  }

  /** @param most What a probability must not pass by rounding. */
  function measures(read: (value: Scaled) => number, most: number): MeasuresWithLoss {
    requireTolerance(measured().error, tolerance, "A measure");
    const entries = Object.entries(measured().values).map(([key, value]) => [
      key,
      key.endsWith("Probability") ? Math.min(most, read(value)) : read(value),
    ]);
    return Object.fromEntries(entries);
  }

  return {
    model,
    solver: name,
    probability(k, r) {
      checkCell(model, k, r);
      const value = Math.min(1, scaledValue(cells.near(k, r)));
      if (!isUnderflow(value, 0)) checkAccuracy(k, r);
      return value;
    },
    logProbability(k, r) {
      checkCell(model, k, r);
      checkAccuracy(k, r);
      return Math.min(0, scaledLog(cells.exact(k, r)));
    },
    relativeError(k, r) {
      checkCell(model, k, r);
      return cells.relativeError(k, r);
    },
    table: (rMax, into) => rows(0, rMax, into),
    rows,
    measures: () => measures(scaledValue, 1),
    logMeasures() {
      const logs = measures(scaledLog, 0);
      // Far under the mode of N, the mass of row 0 can come from cells that the band drops.
      return logs.noSecondaryProbability > Math.log(SMALLEST_NORMAL)
        ? logs
        : { ...logs, noSecondaryProbability: secondary.logProbability(0) };
    },
    measuresError: () => measured().error,
    // The measures' own sweep has the mass beyond row 0, which is what a search asks for.
    logTailMass: (r) => (r === 0 ? logAnySecondary(measured()) : secondary.logExceedance(r)),
    primary: primaryLaw(model, work),
    secondary,
  };
}

function logAnySecondary({ anySecondary, values }: ScaledMeasures): number {
  const none = scaledValue(values.noSecondaryProbability);
  return none < 0.5 ? Math.log1p(-none) + 0 : scaledLog(anySecondary);
}
