import { arrivalPhases, type Measures, type Model } from "@firstfit/model";
import {
  type Scaled,
  scaled,
  scaledProduct,
  scaledQuotient,
  scaledSum,
  scaledValue,
} from "@firstfit/numerics";
import type { BlockRow } from "../rows/block-row";
import { sweep } from "../rows/sweep";
import type { Plan } from "../rows/work";
import type { Corner } from "./steps";
import { type Averages, UpperRows } from "./upper-rows";
import { cellsOf, dot } from "./vectors";

/** What every sweep finds. */
export interface Totals {
  /** π(m,0) in each phase. */
  readonly corner: Corner;
  readonly rowZero: readonly Scaled[];
  /** P(N₂ > 0), and the averages given that. */
  readonly anySecondary: Scaled;
  readonly upper: Averages;
  readonly measures: Record<keyof Measures, Scaled>;
}

/** Receives row r ≥ 1, and the sums over the rows from there up. */
export type Visitor = (r: number, row: BlockRow, upper: UpperRows) => void;

export const sumOf = (terms: readonly Scaled[]): Scaled => terms.reduce(scaledSum, scaled(0));
const times = (a: Scaled, factor: number) => scaledProduct(a, scaled(factor));

/** Sweeps a model with ρ > 0, scales it to a total mass of 1, and gives its measures. */
export function totals(
  model: Model,
  plan: Plan & { readonly nearTopFrom?: number },
  visit?: Visitor,
): Totals {
  const { count, arrivalRates } = arrivalPhases(model);
  const upperRows = new UpperRows(count, plan.nearTopFrom ?? Infinity);
  const { row, shares } = sweep(model, plan, (r, each) => {
    upperRows.add(r, each);
    visit?.(r, each, upperRows);
  });
  const { mass, averages: upper } = upperRows.above(shares);
  const [lowCells, upperMass] = [cellsOf(row, shares), scaled(mass, upperRows.exponent)];
  const scale = scaledQuotient(scaled(1), scaledSum(sumOf(lowCells), upperMass));
  const rowZero = lowCells.map((cell) => scaledProduct(cell, scale));
  const [noSecondary, anySecondary] = [sumOf(rowZero), scaledProduct(upperMass, scale)];

  const overflowing = scaledSum(
    times(scale, dot(shares, arrivalRates)),
    times(anySecondary, upper.overflowing),
  );
  const measures = {
    overflowProbability: model.m === 0 ? scaled(1) : scaledQuotient(overflowing, scaled(model.rho)),
    meanPrimary: scaledSum(sumOf(rowZero.map(times)), times(anySecondary, upper.primary)),
    meanSecondary: times(anySecondary, upper.offset),
    varianceSecondary: times(
      anySecondary,
      upper.spread + scaledValue(noSecondary) * upper.offset ** 2,
    ),
    noSecondaryProbability: noSecondary,
  };
  const corner = {
    values: Float64Array.from(shares, (share) => scale.mantissa * share),
    exponent: scale.exponent,
  };
  return { corner, rowZero, anySecondary, upper, measures };
}
