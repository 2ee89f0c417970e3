import { type Measures, type Model, totalLaw, type WorkOptions } from "@firstfit/model";
import {
  type Scaled,
  scaled,
  scaledExp,
  scaledProduct,
  scaledQuotient,
  scaledSum,
  scaledValue,
} from "@firstfit/numerics";
import { HEADROOM } from "../rows/banded-row";
import { rowZero } from "../rows/row-zero";
import { rowForSums } from "./mass-band";
import { type Effort, sumRows } from "./row-sums";

/** Sums of π over all rows from a given one on. */
export interface Totals {
  readonly mass: Scaled;
  readonly measures: Record<keyof Measures, Scaled>;
  /** The mass in each column k. */
  readonly columns: Scaled[];
}

/**
 * Adds up the rows from `from` on, for ρ > 0. From row 0 that gives the measures and the law of N₁.
 * Each sum keeps its relative accuracy, also where it underflows.
 */
export function totals(model: Model, from: number, effort: Effort, work: WorkOptions): Totals {
  const { m } = model;
  const law = totalLaw(model);
  const bottom = Math.max(1, from);
  // The sums are doubles in this unit, which is within a modest factor of their size.
  const unit = scaledExp(law.logTail(m + bottom));
  // Moments about a point near the mean keep the variance from cancelling.
  const centre = Math.max(0, law.mean - m);
  const shrink = 2 ** -HEADROOM;
  const byHoles = new Float64Array(m + 1);
  let first: Scaled[] = [];
  let mass = 0;
  let moment = 0;
  let square = 0;

  sumRows(
    model,
    bottom,
    effort,
    work,
    () => rowForSums(model),
    (r, row, weight, times) => {
      const { mantissa, exponent } = scaledQuotient(weight, unit);
      const factor =
        times * scaledValue({ mantissa, exponent: exponent + row.exponent + HEADROOM });
      const { x, width } = row;
      let rowMass = 0;
      for (let h = 0; h < width; h++) {
        const value = x[h] * shrink * factor;
        byHoles[h] += value;
        rowMass += value;
      }
      mass += rowMass;
      moment += r * rowMass;
      square += (r - centre) * (r - centre) * rowMass;
      if (from === 0 && r === 1)
        first = rowZero(model, (k) => scaledProduct(weight, row.cell(m - k)));
    },
  );

  const inUnits = (sum: number) => scaledProduct(scaled(sum), unit);
  const columns = Array.from(byHoles, (_, k) =>
    scaledSum(first[k] ?? scaled(0), inUnits(byHoles[m - k])),
  );
  const noSecondary = first.reduce(scaledSum, scaled(0));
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
    mass: scaledSum(noSecondary, inUnits(mass)),
    columns,
    measures: {
      overflowProbability: m === 0 ? scaled(1) : columns[m],
      meanPrimary: columns.reduce(
        (sum, p, k) => scaledSum(sum, scaledProduct(p, scaled(k))),
        scaled(0),
      ),
      meanSecondary: inUnits(moment),
      varianceSecondary: variance,
      noSecondaryProbability: noSecondary,
    },
  };
}
