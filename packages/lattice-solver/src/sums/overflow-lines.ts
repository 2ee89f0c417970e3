import {
  checkPositive,
  type Model,
  type ModelInput,
  speedCurve,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import {
  type Scaled,
  scaled,
  scaledLog,
  scaledProduct,
  scaledQuotient,
  scaledValue,
} from "@firstfit/numerics";
import { BandedRow, FULL_DEPTH, HEADROOM } from "../rows/banded-row";
import { leadInForSums } from "../rows/lead-in";
import { sweepRates } from "../rows/rates";
import { sweep } from "../rows/sweep";
import { depthForSums } from "./depth";
import { checkWideModel, type MassBand, massBand } from "./mass-band";

/** The lines take a new unit when a row passes the old one by this factor. */
const MOST_GROWTH = 2 ** 64;

/** P(N = n, N₂ > 0) = values[n − low] × scale, for n from `low` to m. @internal */
export interface OverflowLines extends MassBand {
  /** The logarithm, in the unit of `values`, of the size under which cells were dropped. */
  readonly logFloor: number;
}

/**
 * The mass of each line k + r = n ≤ m that lies outside row 0. Time and memory follow the band of lines
 * that matter and not m, so m may be far past the usual limit.
 *
 * With s(n) the total speed, the cuts of row 0 give each line δ(n) from the last and from row 1:
 *
 *     s(n+1) δ(n+1) = ρ δ(n) + Σ_{l≤n} π(l,1) s(l+1)/(l+1).
 *
 * Under the mode of N that magnifies whatever a band has dropped, so those lines are summed cell by cell.
 * A row keeps the cells within `depth` of its last, in the natural logarithm. The default is ample for sums.
 * @example overflowLines({ m: 10_000, rho: 0.9999 }).low > 0 // true
 * @throws {BadInputError} unless m is a whole number, and `depth` is above 0.
 * @internal
 */
export function overflowLines(
  input: ModelInput,
  options: WorkOptions & { readonly depth?: number } = {},
): OverflowLines {
  const model = checkWideModel(input);
  const { m, rho } = model;
  const { at, each } = speedCurve(model);
  let found = { low: m, values: new Float64Array(1), scale: scaled(0), logFloor: -Infinity };
  if (rho === 0) return found;

  const depth =
    options.depth === undefined
      ? depthForSums(model)
      : Math.min(FULL_DEPTH, checkPositive(options.depth, "depth") / Math.LN2);
  const row = new BandedRow(model, depth);
  const lines = lowLines(model, row);
  const span = { ...options, bottom: 1, top: 1, leadIn: leadInForSums(model, 1), onRow: lines.add };
  sweep(model, row, span, (_, weight) => {
    const one = massBand(model, row, weight);
    const { summed, unit, peak } = lines.finish(weight);
    const scale = summed.length > 0 ? unit : one.scale;
    const toUnit = scaledValue(scaledQuotient(one.scale, scale));
    const firstSummed = summed.findIndex((line) => line > 0);
    const low = firstSummed < 0 ? one.low : Math.min(one.low, firstSummed);
    const values = new Float64Array(m + 1 - low);
    values.set(summed.subarray(low));
    let flow = 0;
    for (let n = one.low + 1; n <= m; n++) {
      flow += each(n) * one.values[n - 1 - one.low] * toUnit;
      if (n >= summed.length) values[n - low] = (rho * values[n - 1 - low] + flow) / at(n);
    }
    const logFloor = scaledLog(scaledQuotient(peak, scale)) - depth * Math.LN2;
    found = { low, values, scale, logFloor };
  });
  return found;
}

/** Sums the lines up to the mode of N as a sweep passes, in a unit that is known only at its end. */
function lowLines(model: Model, row: BandedRow) {
  const { m } = model;
  const { mode } = totalLaw(model);
  const last = Math.min(m, mode);
  const peakRow = Math.max(1, mode - m);
  const arrival = scaled(sweepRates(model).arrival);
  let summed = new Float64Array(0);
  // These three lack one factor, which is the same for all.
  let weight = scaled(1);
  let unit = scaled(0);
  let peak = unit;

  function add(r: number): void {
    weight = scaledQuotient(weight, arrival);
    if (r === peakRow) peak = scaledProduct(weight, row.cell(0));
    const fewest = m + r - last;
    if (fewest >= row.width) return;
    if (summed.length === 0) summed = new Float64Array(last + 1);
    const size = scaledProduct(weight, scaled(1, row.exponent + HEADROOM));
    if (!(scaledValue(scaledQuotient(size, unit)) < MOST_GROWTH)) {
      const shrink = scaledValue(scaledQuotient(unit, size));
      summed = summed.map((line) => line * shrink);
      unit = size;
    }
    row.addTo(summed, m + r, 2 ** -HEADROOM, scaledValue(scaledQuotient(size, unit)), fewest);
  }

  /** @param trueWeight The weight of the last row added. */
  function finish(trueWeight: Scaled) {
    const known = (value: Scaled) => scaledProduct(value, scaledQuotient(trueWeight, weight));
    return { summed, unit: known(unit), peak: known(peak) };
  }
  return { add, finish };
}
