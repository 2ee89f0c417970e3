import {
  type Chance,
  type DiscreteLaw,
  discreteLaw,
  limits,
  type Model,
  SMALLEST_NORMAL,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import {
  leastInteger,
  once,
  type Scaled,
  scaled,
  scaledExp,
  scaledLog,
  scaledProduct,
  scaledSum,
  scaledValue,
} from "@firstfit/numerics";
import type { Cells } from "../cells/cells";
import { ExtendedRow } from "../rows/extended-row";
import { leadInForCells } from "../rows/lead-in";
import type { Row } from "../rows/row";
import { sweep } from "../rows/sweep";
import { rowForSums } from "./mass-band";
import { FULL_EFFORT, sumRows } from "./row-sums";
import { totals } from "./totals";

/** Cells with every hole open are fed from further up than the mass of a row is. */
const DEEP_EFFORT = { ...FULL_EFFORT, leadIn: 2 };

/**
 * A sum over banded rows, which is right wherever it fits a double. Far under the mode of N it can
 * lie in the cells that bands drop, and its logarithm then needs the slower sum over whole rows.
 */
function chance(banded: Scaled, whole?: () => Scaled): Chance {
  const value = scaledValue(banded);
  return { value, log: () => scaledLog(whole && value < SMALLEST_NORMAL ? whole() : banded) };
}

const total = (terms: readonly Scaled[]) => terms.reduce(scaledSum, scaled(0));

/** The law of N₁, from the mass in each column. */
export function primaryLaw(
  model: Model,
  cells: Cells,
  columns: () => readonly Scaled[],
  work: WorkOptions,
): Required<DiscreteLaw> {
  const { m } = model;
  const { mode } = totalLaw(model);
  const wholeColumns = once(() => {
    const sums = Array.from({ length: m + 1 }, (_, k) => cells.exact(k, 0));
    const createRow = () => new ExtendedRow(model);
    sumRows(model, 1, DEEP_EFFORT, work, createRow, (_, row, weight, times) => {
      // Gregory's weights may be negative, and a scaled number takes its sign through the mantissa.
      const factor = { mantissa: times * weight.mantissa, exponent: weight.exponent };
      for (let k = 0; k <= m; k++)
        sums[k] = scaledSum(sums[k], scaledProduct(factor, row.cell(m - k)));
    });
    return sums;
  });
  const between = (from: number, to: number) =>
    chance(
      total(columns().slice(from, to + 1)),
      from < Math.min(mode, m + 1) ? () => total(wholeColumns().slice(from, to + 1)) : undefined,
    );
  return discreteLaw(
    {
      at: (k) => between(k, k),
      above: (k) => between(k + 1, m),
      upTo: (k) => between(0, k),
      bracket: () => [0, m],
    },
    "k",
  );
}

/** The law of N₂, from the mass in each row. */
export function secondaryLaw(model: Model, cells: Cells, work: WorkOptions): Required<DiscreteLaw> {
  const { m } = model;
  const law = totalLaw(model);
  const rowMass = (r: number, cell: Cells["near"], from = 0) =>
    total(Array.from({ length: m + 1 - from }, (_, i) => cell(from + i, r)));

  function at(r: number): Chance {
    const mass = rowMass(r, cells.near);
    return chance(mass, cells.trusts(mass, r) ? undefined : () => rowMass(r, cells.exact));
  }

  /** P(N₂ ≤ r) = P(N ≤ r) + Σ π(k,j) over j ≤ r < k + j, which takes m rows and no subtraction. */
  function upTo(r: number, cell: Cells["near"], row: Row, effort: number): Scaled {
    let sum = scaledExp(law.logCumulative(r));
    if (r < m) sum = scaledSum(sum, rowMass(0, cell, r + 1));
    const bottom = Math.max(1, r - m + 1);
    if (bottom > r) return sum;
    sweep(
      model,
      row,
      { ...work, bottom, top: r, leadIn: leadInForCells(model, r, effort) },
      (j, weight) => {
        sum = scaledSum(sum, scaledProduct(weight, row.sum(m + j - r)));
      },
    );
    return sum;
  }

  /** N − m ≤ N₂ ≤ N, so the quantile of N brackets that of N₂. */
  function bracket(p: number): [number, number] {
    const reached = (n: number) =>
      p < 0.5 ? law.logCumulative(n) >= Math.log(p) : law.logTail(n + 1) <= Math.log1p(-p);
    const items = leastInteger(0, limits.maxR, reached);
    return [Math.max(0, items - m), items];
  }

  return discreteLaw(
    {
      at,
      above: (r) => chance(totals(model, r + 1, FULL_EFFORT, work).mass),
      upTo: (r) =>
        chance(upTo(r, cells.near, rowForSums(model), 1), () =>
          upTo(r, cells.exact, new ExtendedRow(model), DEEP_EFFORT.leadIn),
        ),
      bracket,
    },
    "r",
    limits.maxR,
  );
}
