import {
  coversRow,
  featuresOf,
  hasBurstsOrCap,
  type Measures,
  type MeasuresWithLoss,
  mapMeasures,
  measureNames,
  prepareRows,
  type Solution,
  speedCurve,
  unlessOverLimit,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import type { Batch } from "./batch";
import { BoundedSum, type Bounds, exactly, fromEstimate } from "./bounds";
import type { Notes } from "./check";
import { mostRows } from "./flows";
import { measureRanges } from "./measure-ranges";
import { readWindow, type Window } from "./window";

/** A sum of probabilities may pass 1 by this many roundings. */
const ROUNDINGS = 1e4;
/** Rows are summed until the tail of N has fallen by this much past m, in its logarithm. */
const TAIL_DECAY = 45;
/** If that takes more cells than this, the measures are held against the window's own rows. */
const MOST_SUMMED_CELLS = 1e6;

/** The measures are in range, add up to the mean of N, and match the cells and their other forms. */
export function measures(
  solution: Solution,
  rows: Window,
  values: MeasuresWithLoss,
  error: number,
  notes: Notes,
): void {
  const { model, law } = rows;
  const ranges = measureRanges(model, law);
  const claimed = mapMeasures((name) => fromEstimate(values[name], error));
  const logs = solution.logMeasures?.();
  for (const name of measureNames) {
    const where = () => `${name} = ${values[name]}`;
    // However rough a solver says that it is, twice the greatest possible value is nonsense. One that
    // says nothing is allowed no more than that factor either way.
    const { low, high } = fromEstimate(values[name], Math.min(1, error));
    notes.equal(
      { low, high: solution.measuresError ? high : Math.min(high, 2 * values[name]) },
      ranges[name],
      where,
    );
    if (name.endsWith("Probability") && !solution.measuresError)
      notes.holds(values[name] <= 1 + Number.EPSILON * ROUNDINGS, where);
    if (logs)
      notes.equal(
        exactly(Math.exp(logs[name])),
        exactly(values[name]),
        () => `the logarithm of ${name}`,
      );
  }
  const total = new BoundedSum().add(1, claimed.meanPrimary).add(1, claimed.meanSecondary);
  notes.equal(total, exactly(law.mean), () => "meanPrimary + meanSecondary");
  // With bursts, arrivals find the slots fuller than they are on average over time.
  const isSteady = !featuresOf(model).includes("bursts");
  if (solution.primary && isSteady) {
    notes.equal(
      exactly(solution.primary.probability(model.m)),
      claimed.overflowProbability,
      () => "P(N₁ = m)",
    );
  }
  if (solution.secondary) {
    notes.equal(
      exactly(solution.secondary.probability(0)),
      claimed.noSecondaryProbability,
      () => "P(N₂ = 0)",
    );
  }

  if (rows.rMin > 0) return;
  // The variance may be a small difference, so it is checked as E[N₂²].
  const { low, high } = claimed.meanSecondary;
  const square = new BoundedSum()
    .add(1, claimed.varianceSecondary)
    .add(1, { low: low ** 2, high: high ** 2 });
  const summed = sumsOf(rows);
  for (const name of measureNames) {
    if (name === "overflowProbability" && !isSteady) continue;
    const own = name === "varianceSecondary" ? square : claimed[name];
    notes.equal(own, summed[name], () => `${name} against rows 0 to ${rows.rMax}`);
  }
}

/** Enough rows to hold all of the mass, if they are few and the solver has them. */
export function rowsToSum(solution: Solution, window: Window, byEstimates: boolean): Window {
  const { model, law } = window;
  const most = Math.floor(MOST_SUMMED_CELLS / (model.m + 1));
  const { secondarySlots: cap = Infinity } = model;
  const negligible = law.logTail(model.m + 1) - TAIL_DECAY;
  const rMax = leastInteger(
    1,
    Infinity,
    (r) => r >= Math.min(most, cap) || law.logTail(r + 1) <= negligible,
  );
  const isWorthReading = rMax < most && (window.rMin > 0 || rMax > window.rMax);
  for (let r = 0; isWorthReading && r <= rMax && coversRow(solution, r).ok; r++) {
    if (r === rMax && unlessOverLimit(() => prepareRows(solution, r)) !== null)
      return readWindow(solution, { rMin: 0, rMax }, byEstimates);
  }
  return window;
}

/** Each measure as a sum over the rows, with room for those beyond. The variance is E[N₂²] here. */
function sumsOf({ model, law, rMax, batches }: Window): Record<keyof Measures, Bounds> {
  const { m, rho } = model;
  const sums = mapMeasures(() => new BoundedSum());
  for (const batch of batches()) {
    const part = sumsOfBatch(m, batch);
    for (const name of measureNames) sums[name].add(1, part[name]);
  }
  // The rows beyond have N > rMax, and from there the law of N falls at least geometrically.
  if (rMax >= (model.secondarySlots ?? Infinity)) return sums;
  const beyond = Math.exp(law.logTail(rMax + 1));
  const ratio = rho / speedCurve(model).at(rMax + 1);
  const geometric = ratio < 1 ? rMax + 2 / (1 - ratio) : Infinity;
  const items = hasBurstsOrCap(model) ? mostRows(model, rMax) : geometric;
  const upTo = (high: number) => ({ low: 0, high });
  sums.overflowProbability.add(1, upTo(Math.exp(law.logTail(m + rMax + 1))));
  sums.meanPrimary.add(m, upTo(beyond));
  sums.meanSecondary.add(1, upTo(items * beyond));
  sums.varianceSecondary.add(1, upTo(items ** 2 * beyond));
  return sums;
}

function sumsOfBatch(m: number, batch: Batch): Record<keyof Measures, Bounds> {
  const { first, last } = batch;
  const sums = mapMeasures(() => new BoundedSum());
  for (let r = last; r >= first; r--) {
    const [row, primary] = [new BoundedSum(), new BoundedSum()];
    for (let k = 0; k <= m; k++) {
      row.add(1, batch.at(k, r));
      primary.add(k, batch.at(k, r));
    }
    sums.overflowProbability.add(1, batch.at(m, r));
    sums.meanPrimary.add(1, primary);
    sums.meanSecondary.add(r, row);
    sums.varianceSecondary.add(r * r, row);
    sums.noSecondaryProbability.add(r === 0 ? 1 : 0, row);
  }
  return sums;
}
