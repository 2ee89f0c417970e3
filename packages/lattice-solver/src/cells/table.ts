import { checkTable, type Model, totalLaw, type WorkOptions } from "@firstfit/model";
import { leastInteger, type Scaled, scaled, scaledProduct, scaledValue } from "@firstfit/numerics";
import { BandedRow, FULL_DEPTH } from "../rows/banded-row";
import { leadInForCells } from "../rows/lead-in";
import { LEAST_PAIRED_LOG, pairedSweep } from "../rows/paired-sweep";
import { rowZero } from "../rows/row-zero";
import { sweep } from "../rows/sweep";

/** No cell of row r fits a double once log P(N = m + r) has fallen this low. */
const EMPTY_ROW_LOG = -800;
/** A row's scale is applied in two factors when it is under this. */
const SPLIT_SCALE = 2 ** -1000;

/** Rows `rMin` to `rMax` of π, for ρ > 0. */
export function fillTable(
  model: Model,
  rMin: number,
  rMax: number,
  work: WorkOptions,
): Float64Array {
  const table = new Float64Array(checkTable(model, rMax, rMin));
  const { m } = model;
  const law = totalLaw(model);
  const bottom = Math.max(1, rMin);
  const empty = (r: number) => m + r > law.mode && law.logProbability(m + r) < EMPTY_ROW_LOG;
  // Row 0 is made from row 1, even when that underflows.
  const top = Math.max(leastInteger(bottom, rMax + 1, empty) - 1, rMin === 0 ? 1 : 0);
  const from = (r: number) => table.subarray((r - rMin) * (m + 1));
  const span = (low: number, high: number) => ({
    ...work,
    bottom: low,
    top: high,
    leadIn: leadInForCells(model, high),
  });
  function writeRowZero(rowOne: (k: number) => Scaled): void {
    const cell = rowZero(model, rowOne);
    for (let k = 0; k <= m; k++) table[k] = scaledValue(cell(k));
  }

  // Each half pays for a lead-in over whole rows, so a short table is better off in a band.
  let rest = bottom;
  const paired =
    leastInteger(bottom, top + 1, (r) => law.logProbability(m + r) < LEAST_PAIRED_LOG) - 1;
  if (model.processors === 1 && paired - bottom > leadInForCells(model, paired) / 4) {
    const first = pairedSweep(model, span(bottom, paired), from(bottom));
    if (first) rest = paired + 1;
    if (first && rMin === 0) writeRowZero((k) => scaled(first[k]));
  }
  if (rest > top) return table;

  const row = new BandedRow(model, FULL_DEPTH);
  sweep(model, row, span(rest, top), (r, weight) => {
    if (r <= rMax) writeRow(row, weight, table, (r - rMin) * (m + 1) + m);
    if (r === 1 && rMin === 0) writeRowZero((k) => scaledProduct(weight, row.cell(m - k)));
  });
  return table;
}

function writeRow(row: BandedRow, weight: Scaled, table: Float64Array, end: number): void {
  const exponent = weight.exponent + row.exponent;
  let first = scaledValue(scaled(weight.mantissa, exponent));
  let second = 1;
  if (first < SPLIT_SCALE) {
    first = scaledValue(scaled(weight.mantissa, exponent - Math.log2(SPLIT_SCALE)));
    second = SPLIT_SCALE;
  }
  row.addTo(table, end, first, second);
}
