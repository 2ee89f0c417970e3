import { type Model, totalLaw, type WorkOptions } from "@firstfit/model";
import { leastInteger, type Scaled, scaled, scaledProduct, scaledValue } from "@firstfit/numerics";
import { rowBelow } from "../plain-sweep";
import { BandedRow, FULL_DEPTH } from "../rows/banded-row";
import { leadInForCells } from "../rows/lead-in";
import { fitsPairedSweep, pairedSweep } from "../rows/paired-sweep";
import { rowZero } from "../rows/row-zero";
import { sharingOf } from "../rows/sharing";
import { sweep } from "../rows/sweep";

/** No cell of row r fits a double once log P(N = m + r) has fallen this low. */
const EMPTY_ROW_LOG = -800;
/** A row's scale is applied in two factors when it is under this. */
const SPLIT_SCALE = 2 ** -1000;
/** So few rows, under one with no cell less than this, stay within a double's range. */
const PLAIN = { rows: 16, least: 1e-200 };

/** Writes rows `rMin` to `rMax` of π into a table of just that size, whatever it held. It is for ρ > 0. */
export function fillTable(
  model: Model,
  rMin: number,
  rMax: number,
  table: Float64Array,
  work: WorkOptions,
): void {
  const { m } = model;
  const law = totalLaw(model);
  const startOf = (r: number) => (r - rMin) * (m + 1);
  const bottom = Math.max(1, rMin);
  const empty = (r: number) => m + r > law.mode && law.logProbability(m + r) < EMPTY_ROW_LOG;
  // Row 0 is made from row 1, even when that underflows.
  const top = Math.max(leastInteger(bottom, rMax + 1, empty) - 1, rMin === 0 ? 1 : 0);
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

  function fillByBands(low: number, high: number): void {
    if (low > high) return;
    const row = new BandedRow(model, FULL_DEPTH);
    sweep(model, row, span(low, high), (r, weight) => {
      if (r <= rMax) {
        table.fill(0, startOf(r), startOf(r + 1) - row.width);
        writeRow(row, weight, table, startOf(r) + m);
      }
      if (r === 1 && rMin === 0) writeRowZero((k) => scaledProduct(weight, row.cell(m - k)));
    });
  }

  table.fill(0, startOf(Math.max(rMin, top + 1)));
  const low = Math.max(bottom, sharingOf(model).curve.levelFrom);
  const fits = (r: number) => fitsPairedSweep(model, r + leadInForCells(model, r) + 2);
  const high = low > top || fits(top) ? top : leastInteger(low, top, (r) => !fits(r)) - 1;
  // Each half pays for a lead-in over whole rows, so a short table is better off in a band.
  const isPaired =
    high - low > leadInForCells(model, high) / 4 &&
    pairedSweep(model, span(low, high), table.subarray(startOf(low)));
  if (!isPaired) {
    fillByBands(bottom, top);
    return;
  }
  fillByBands(high + 1, top);
  let row = [...table.subarray(startOf(low), startOf(low + 1))];
  if (low > bottom && (low - bottom > PLAIN.rows || Math.min(...row) < PLAIN.least)) {
    fillByBands(bottom, low - 1);
    return;
  }
  // A few rows where the speed still rises follow from the one above them, which spares a second lead-in.
  for (let r = low - 1; r >= bottom; r--) {
    row = rowBelow(model, r, row).map((cell) => cell / model.rho);
    table.set(row, startOf(r));
  }
  if (rMin === 0) writeRowZero((k) => scaled(row[k]));
}

function writeRow(row: BandedRow, weight: Scaled, table: Float64Array, end: number): void {
  const exponent = weight.exponent + row.exponent;
  let first = scaledValue(scaled(weight.mantissa, exponent));
  let second = 1;
  if (first < SPLIT_SCALE) {
    first = scaledValue(scaled(weight.mantissa, exponent - Math.log2(SPLIT_SCALE)));
    second = SPLIT_SCALE;
  }
  row.writeTo(table, end, first, second);
}
