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
import { BandedRow } from "../rows/banded-row";
import { wholeRow } from "../rows/blocked-row";
import { leadInForCells, leadInForSums } from "../rows/lead-in";
import type { Row } from "../rows/row";
import { rowZero } from "../rows/row-zero";
import { sweep } from "../rows/sweep";
import { depthForLaws } from "./depth";
import { FULL_EFFORT, sumRows } from "./row-sums";
import { columnMasses, tailMass } from "./totals";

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
export function primaryLaw(model: Model, cells: Cells, work: WorkOptions): Required<DiscreteLaw> {
  const { m } = model;
  const { mode } = totalLaw(model);
  const columns = once(() => columnMasses(model, work));
  const wholeColumns = once(() => {
    const sums = Array.from({ length: m + 1 }, (_, k) => cells.exact(k, 0));
    const createRow = () => wholeRow(model);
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
  function rowMass(r: number, cell: Cells["near"], from = 0): Scaled {
    let sum = scaled(0);
    for (let k = from; k <= m; k++) sum = scaledSum(sum, cell(k, r));
    return sum;
  }

  function at(r: number): Chance {
    const mass = rowMass(r, cells.near);
    return chance(mass, cells.trusts(mass, r) ? undefined : () => wholeMass(r));
  }

  /** A row that is so light lies far under the mode. The rows beyond the bulk of N add nothing to it. */
  function wholeMass(r: number): Scaled {
    const row = wholeRow(model);
    const top = Math.max(1, r);
    let mass = scaled(0);
    sweep(
      model,
      row,
      { ...work, bottom: top, top, leadIn: leadInForSums(model, top) },
      (_, weight) => {
        const cell = (k: number) => scaledProduct(weight, row.cell(m - k));
        mass = rowMass(r, r > 0 ? cell : rowZero(model, cell));
      },
    );
    return mass;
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
      above: (r) => chance(tailMass(model, r + 1, work)),
      upTo: (r) =>
        chance(upTo(r, cells.near, new BandedRow(model, depthForLaws(model)), 1), () =>
          upTo(r, cells.exact, wholeRow(model), DEEP_EFFORT.leadIn),
        ),
      bracket,
    },
    "r",
    limits.maxR,
  );
}
