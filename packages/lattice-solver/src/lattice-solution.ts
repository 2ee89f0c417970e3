import {
  checkCell,
  type FullSolution,
  isUnderflow,
  type Measures,
  type Model,
  mapMeasures,
  measureNames,
  requireTolerance,
  SMALLEST_NORMAL,
  type SolveOptions,
  tableToFill,
  totalLaw,
} from "@firstfit/model";
import { once, type Scaled, scaled, scaledLog, scaledValue } from "@firstfit/numerics";
import { createCells, logDistance } from "./cells/cells";
import { rounding } from "./cells/rounding";
import { fillTable } from "./cells/table";
import { primaryLaw, secondaryLaw } from "./sums/marginals";
import { LESSER_EFFORT } from "./sums/row-sums";
import { fullTotals, totals } from "./sums/totals";

/** A solution with tables, far cells, measures and marginal laws. Each is computed when asked for. */
export type LatticeSolution = FullSolution;

/** The solution for ρ > 0. */
export function latticeSolution(
  model: Model,
  solver: string,
  options: SolveOptions,
): LatticeSolution {
  const { tolerance, onProgress, signal } = options;
  const work = { onProgress, signal };
  const cells = createCells(model, work);
  const whole = once(() => fullTotals(model, work));

  function checkAccuracy(k: number, r: number): void {
    checkCell(model, k, r);
    if (tolerance) requireTolerance(cells.relativeError(k, r), tolerance, `π(${k}, ${r})`);
  }

  function rows(rMin: number, rMax: number, into?: Float64Array): Float64Array {
    const table = tableToFill(model, rMax, rMin, into);
    fillTable(model, rMin, rMax, table, work);
    // The error is largest where the holes are most and the lead-in shortest: in the last row.
    const last = table.subarray(table.length - model.m - 1);
    const k = tolerance ? last.findIndex((value) => value >= SMALLEST_NORMAL) : -1;
    if (k >= 0) checkAccuracy(k, rMax);
    return table;
  }

  const secondary = secondaryLaw(model, cells, work);

  const measuresError = once(() => {
    const lesser = totals(model, whole().depth, LESSER_EFFORT, work).measures;
    const errors = measureNames.map((name) => {
      const value = whole().measures[name];
      const dropped = name === "noSecondaryProbability" && scaledValue(value) < SMALLEST_NORMAL;
      return dropped ? 0 : logDistance(value, lesser[name]) + rounding(model, scaledLog(value));
    });
    return Math.max(...errors) + Math.abs(scaledLog(whole().mass));
  });

  function measure(name: keyof Measures): Scaled {
    if (tolerance) requireTolerance(measuresError(), tolerance, "A measure");
    const value = whole().measures[name];
    return name.endsWith("Probability") && scaledValue(value) > 1 ? scaled(1) : value;
  }

  function logMeasure(name: keyof Measures): number {
    const value = measure(name);
    // Far under the mode of N, the mass of row 0 comes from cells that the sums drop.
    const dropped = name === "noSecondaryProbability" && scaledValue(value) < SMALLEST_NORMAL;
    return dropped ? secondary.logProbability(0) : scaledLog(value);
  }

  return {
    model,
    solver,
    probability(k, r) {
      checkCell(model, k, r);
      const value = Math.min(1, scaledValue(cells.near(k, r)));
      if (!isUnderflow(value, 0)) checkAccuracy(k, r);
      return value;
    },
    logProbability(k, r) {
      checkAccuracy(k, r);
      return k + r === 0 ? totalLaw(model).logProbability(0) : scaledLog(cells.exact(k, r));
    },
    relativeError(k, r) {
      checkCell(model, k, r);
      return cells.relativeError(k, r);
    },
    table: (rMax, into) => rows(0, rMax, into),
    rows,
    measures: () => mapMeasures((name) => scaledValue(measure(name))),
    logMeasures: () => mapMeasures(logMeasure),
    measuresError,
    logTailMass: secondary.logExceedance,
    primary: primaryLaw(model, cells, work),
    secondary,
  };
}
