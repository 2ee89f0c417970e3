import {
  checkCell,
  checkCount,
  limits,
  type Measures,
  type Model,
  measureNames,
  requireTolerance,
  SMALLEST_NORMAL,
  type Solution,
  type SolveOptions,
  totalLaw,
} from "@firstfit/model";
import { type Scaled, scaled, scaledLog, scaledSum, scaledValue } from "@firstfit/numerics";
import { createCells, logDistance } from "./cells/cells";
import { rounding } from "./cells/rounding";
import { fillTable } from "./cells/table";
import { atMostOne, primaryLaw, secondaryLaw } from "./sums/marginals";
import { FULL_EFFORT, LESSER_EFFORT } from "./sums/row-sums";
import { totals } from "./sums/totals";

/** A solution with tables, far cells, measures and marginal laws. Each is computed when asked for. */
export type LatticeSolution = Required<Omit<Solution, "covers" | "outsideRange">>;

/** The five measures, each from its name. */
export function mapMeasures(value: (name: keyof Measures) => number): Measures {
  return Object.fromEntries(measureNames.map((name) => [name, value(name)])) as Record<
    keyof Measures,
    number
  >;
}

/** The solution for ρ > 0. */
export function latticeSolution(
  model: Model,
  solver: string,
  options: SolveOptions,
): LatticeSolution {
  const { tolerance, onProgress, signal } = options;
  const work = { onProgress, signal };
  const cells = createCells(model, work);
  const whole = once(() => totals(model, 0, FULL_EFFORT, work));

  function checkAccuracy(k: number, r: number): void {
    checkCell(model, k, r);
    if (tolerance) requireTolerance(cells.relativeError(k, r), tolerance, `π(${k}, ${r})`);
  }

  function rows(rMin: number, rMax: number): Float64Array {
    const table = fillTable(model, rMin, rMax, work);
    // The error is largest where the holes are most and the lead-in shortest: in the last row.
    const last = table.subarray(table.length - model.m - 1);
    const k = tolerance ? last.findIndex((value) => value >= SMALLEST_NORMAL) : -1;
    if (k >= 0) checkAccuracy(k, rMax);
    return table;
  }

  function rowMass(r: number, cell: (k: number, r: number) => Scaled): Scaled {
    let sum = scaled(0);
    for (let k = 0; k <= model.m; k++) sum = scaledSum(sum, cell(k, r));
    return sum;
  }

  const tailMass = (r: number) =>
    totals(model, checkCount(r, "r", limits.maxR) + 1, FULL_EFFORT, work).mass;

  const measuresError = once(() => {
    const lesser = totals(model, 0, LESSER_EFFORT, work).measures;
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
    return scaledLog(dropped ? rowMass(0, cells.exact) : value);
  }

  return {
    model,
    solver,
    probability(k, r) {
      checkAccuracy(k, r);
      return atMostOne(scaledValue(cells.near(k, r)));
    },
    logProbability(k, r) {
      checkAccuracy(k, r);
      return k + r === 0 ? totalLaw(model).logProbability(0) : scaledLog(cells.exact(k, r));
    },
    relativeError(k, r) {
      checkCell(model, k, r);
      return cells.relativeError(k, r);
    },
    table: (rMax) => rows(0, rMax),
    rows,
    measures: () => mapMeasures((name) => scaledValue(measure(name))),
    logMeasures: () => mapMeasures(logMeasure),
    measuresError,
    logTailMass: (r) => Math.min(0, scaledLog(tailMass(r))),
    primary: primaryLaw(
      model,
      once(() => whole().columns.map(scaledValue)),
    ),
    secondary: secondaryLaw(
      model,
      (r) => scaledValue(rowMass(r, cells.near)),
      (r) => scaledValue(tailMass(r)),
    ),
  };
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
