import { type Measures, type Model, totalLaw, type WorkOptions } from "@firstfit/model";
import {
  type Scaled,
  scaled,
  scaledExp,
  scaledLog,
  scaledProduct,
  scaledQuotient,
  scaledSum,
  scaledValue,
} from "@firstfit/numerics";
import { BandedRow, HEADROOM } from "../rows/banded-row";
import { rowZero } from "../rows/row-zero";
import { depthForLaws, depthForSums } from "./depth";
import { type Effort, FULL_EFFORT, sumRows } from "./row-sums";

/** Under this logarithm a probability is 0 as a double. */
const LEAST_LOG = -745;
/** A first sum allows for a P(N₂ = 0) this far under P(N ≤ m), in the logarithm. A second adds as much. */
const ROW_ZERO_MARGIN = 10;

/** Sums over the rows from a given one up. Each keeps its relative accuracy, also where it underflows. */
interface RowSums {
  /** The mass, and the sums of r and of (r − centre)², in the `unit`. So are the columns. */
  readonly mass: number;
  readonly moment: number;
  readonly square: number;
  readonly centre: number;
  readonly columns: Float64Array;
  readonly unit: Scaled;
  /** Row 0, if the sums started there. They leave it out. */
  first(k: number): Scaled;
}

/** The measures, and what they were found with. */
export interface Totals {
  /** The sum of every cell, which should be 1. */
  readonly mass: Scaled;
  readonly measures: Record<keyof Measures, Scaled>;
  readonly depth: number;
}

function rowSums(
  model: Model,
  from: number,
  depth: number,
  effort: Effort,
  work: WorkOptions,
): RowSums {
  const { m } = model;
  const law = totalLaw(model);
  const bottom = Math.max(1, from);
  // The sums are doubles in this unit, which is within a modest factor of their size.
  const unit = scaledExp(law.logTail(m + bottom));
  // Moments about a point near the mean keep the variance from cancelling.
  const centre = Math.max(0, law.mean - m);
  const shrink = 2 ** -HEADROOM;
  const columns = new Float64Array(m + 1);
  let first = (_: number) => scaled(0);
  let mass = 0;
  let moment = 0;
  let square = 0;
  const createRow = () => new BandedRow(model, depth);
  sumRows(model, bottom, effort, work, createRow, (r, row, weight, times) => {
    const { mantissa, exponent } = scaledQuotient(weight, unit);
    const factor = times * scaledValue({ mantissa, exponent: exponent + row.exponent + HEADROOM });
    const rowMass = factor === 0 ? 0 : row.addTo(columns, m, shrink, factor);
    mass += rowMass;
    moment += r * rowMass;
    square += (r - centre) * (r - centre) * rowMass;
    if (from === 0 && r === 1)
      first = rowZero(model, (k) => scaledProduct(weight, row.cell(m - k)));
  });
  return { mass, moment, square, centre, columns, unit, first };
}

/** P(N₂ ≥ from), for from ≥ 1 and ρ > 0. */
export function tailMass(model: Model, from: number, work: WorkOptions): Scaled {
  const { mass, unit } = rowSums(model, from, depthForSums(model), FULL_EFFORT, work);
  return scaledProduct(scaled(mass), unit);
}

/** The mass in each column k, for ρ > 0. It is right wherever it fits a double. */
export function columnMasses(model: Model, work: WorkOptions): Scaled[] {
  const { first, columns, unit } = rowSums(model, 0, depthForLaws(model), FULL_EFFORT, work);
  return Array.from(columns, (sum, k) => scaledSum(first(k), scaledProduct(scaled(sum), unit)));
}

/**
 * The measures at full effort, for ρ > 0. What the bands drop must be small beside P(N₂ = 0), which
 * under the mode of N is tiny. It is not known beforehand, so a sum that was too shallow is done again.
 */
export function fullTotals(model: Model, work: WorkOptions): Totals {
  const logAtMost = totalLaw(model).logCumulative(model.m);
  if (logAtMost < LEAST_LOG) return totals(model, depthForSums(model), FULL_EFFORT, work);
  const depthFor = (logRowZero: number) =>
    Math.min(depthForLaws(model), depthForSums(model, -logRowZero));
  for (let log = logAtMost; ; ) {
    const found = totals(model, depthFor(log - ROW_ZERO_MARGIN), FULL_EFFORT, work);
    log = scaledLog(found.measures.noSecondaryProbability);
    if (!(depthFor(log) > found.depth)) return found;
  }
}

/** The measures from bands of a given depth, for ρ > 0. */
export function totals(model: Model, depth: number, effort: Effort, work: WorkOptions): Totals {
  const { m } = model;
  const sums = rowSums(model, 0, depth, effort, work);
  const { moment, square, centre, columns, first } = sums;
  const inUnits = (sum: number) => scaledProduct(scaled(sum), sums.unit);
  let noSecondary = scaled(0);
  let primaryInRowZero = scaled(0);
  for (let k = 0; k <= m; k++) {
    const cell = first(k);
    noSecondary = scaledSum(noSecondary, cell);
    primaryInRowZero = scaledSum(primaryInRowZero, scaledProduct(cell, scaled(k)));
  }
  const mean = scaledValue(inUnits(moment));
  const variance =
    centre === 0
      ? inUnits(square - moment * mean)
      : scaled(
          scaledValue(inUnits(square)) +
            centre ** 2 * scaledValue(noSecondary) -
            (mean - centre) ** 2,
        );
  return {
    mass: scaledSum(noSecondary, inUnits(sums.mass)),
    depth,
    measures: {
      overflowProbability: m === 0 ? scaled(1) : scaledSum(first(m), inUnits(columns[m])),
      meanPrimary: scaledSum(
        primaryInRowZero,
        inUnits(columns.reduce((sum, p, k) => sum + k * p, 0)),
      ),
      meanSecondary: inUnits(moment),
      varianceSecondary: variance,
      noSecondaryProbability: noSecondary,
    },
  };
}
