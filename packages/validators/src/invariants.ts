import { type Solution, speedCurve } from "@firstfit/model";
import type { Batch } from "./batch";
import { BoundedSum, exactly } from "./bounds";
import type { Notes } from "./check";
import type { Window } from "./window";

/** A line that runs out of the window counts as whole if its last cell is this small a share of it. */
const NEGLIGIBLE_END = 1e-17;

/** A check of the cells. It is given each batch of its window in turn. */
export type BatchCheck = (batch: Batch) => void;

/** Every cell is a number from 0 to 1. */
export function nonNegativity({ model }: Window, notes: Notes): BatchCheck {
  return (batch) => {
    const { first, last } = batch;
    const cell = (k: number, r: number) => `π(${k}, ${r}) = ${batch.value(k, r)}`;
    for (let r = first; r <= last; r++) {
      for (let k = 0; k <= model.m; k++) {
        notes.holds(batch.value(k, r) >= 0 && batch.value(k, r) <= 1, cell, k, r);
      }
    }
  };
}

/** No estimate puts a cell over the mass of its line, or calls a negative value nearly right. */
export function withinLines({ model, law }: Window, notes: Notes): BatchCheck {
  return (batch) => {
    const { first, last } = batch;
    for (let r = first; r <= last; r++) {
      for (let k = 0; k <= model.m; k++) {
        notes.equal(
          batch.at(k, r),
          { low: 0, high: law.probability(k + r) },
          () => `π(${k}, ${r})`,
        );
      }
    }
  };
}

/**
 * The flow out of each state equals the flow into it: Sohn–Knessl (2.1). With s(n) the total speed and v(n) = s(n)/n,
 *
 *     [ρ + s(k+r)] π(k,r) = ρ π(k−1,r) + [k = m] ρ π(m,r−1)
 *                           + v(k+r+1) [(k+1) π(k+1,r) + (r+1) π(k,r+1)].
 *
 * Under a cap, an arrival in the last state is lost, and moves nothing.
 */
export function balance({ model, rMin, rMax }: Window, notes: Notes): BatchCheck {
  const { m, rho } = model;
  const { at, each } = speedCurve(model);
  const { secondarySlots: cap = Infinity } = model;
  const state = (k: number, r: number) => `state (${k}, ${r})`;
  const [lowest, highest] = [rMin === 0 ? 0 : rMin + 1, Math.min(rMax - 1, cap)];
  return (batch) => {
    const { first, last } = batch;
    for (let r = Math.max(first, lowest); r <= Math.min(last, highest); r++) {
      for (let k = 0; k <= m; k++) {
        const speed = each(k + r + 1);
        const inflow = new BoundedSum()
          .add(rho, batch.at(k - 1, r))
          .add(k === m ? rho : 0, batch.at(m, r - 1))
          .add(speed * (k + 1), batch.at(k + 1, r))
          .add(speed * (r + 1), batch.at(k, r + 1));
        const admitted = k === m && r === cap ? 0 : rho;
        const outflow = new BoundedSum().add(admitted + at(k + r), batch.at(k, r));
        notes.equal(inflow, outflow, state, k, r);
      }
    }
  };
}

/** Each line k + r = N holds the known mass P(N): Sohn–Knessl (2.8) for one processor. */
export function lineSums({ model, law, rMin, rMax }: Window, notes: Notes): BatchCheck {
  const { m } = model;
  // The m + 1 lines that cross a row. Line n is at n modulo m + 1.
  const open = Array.from({ length: m + 1 }, () => new BoundedSum());
  function compare(n: number, sum: BoundedSum): void {
    if (rMin > 0 && n < rMin + m) return;
    notes.equal(sum, exactly(law.probability(n)), () => `line k + r = ${n}`);
  }
  return (batch) => {
    const { first, last } = batch;
    for (let r = first; r <= last; r++) {
      const ending = r % (m + 1);
      for (let k = 0, i = ending; k <= m; k++, i = i === m ? 0 : i + 1)
        open[i].add(1, batch.at(k, r));
      compare(r, open[ending]);
      open[ending] = new BoundedSum();
    }
    for (let k = 1; last === rMax && k < m; k++) {
      const [n, sum] = [rMax + k, open[(rMax + k) % (m + 1)]];
      // From the mode of N on, the cells of a line fall away steadily toward k = 0.
      if (n >= law.mode && batch.at(k, rMax).high <= NEGLIGIBLE_END * sum.low) compare(n, sum);
    }
  };
}

/** Between two rows, overflowing arrivals balance departures from secondary slots. */
export function cutFlows({ model, rMax }: Window, notes: Notes): BatchCheck {
  const { each } = speedCurve(model);
  return (batch) => {
    const { first, last } = batch;
    for (let r = first; r <= last && r < rMax; r++) {
      const down = new BoundedSum();
      for (let k = 0; k <= model.m; k++) down.add((r + 1) * each(k + r + 1), batch.at(k, r + 1));
      const up = r < (model.secondarySlots ?? Infinity) ? model.rho : 0;
      notes.equal(down, new BoundedSum().add(up, batch.at(model.m, r)), () => `cut above row ${r}`);
    }
  };
}

/**
 * The rows and the mass beyond them add up to 1. For a solver that does not give that mass, it
 * must lie between P(N > m + r) and P(N > r).
 */
export function normalisation(
  { model, law, rMin, rMax }: Window,
  logTailMass: Solution["logTailMass"],
  notes: Notes,
): BatchCheck {
  const mass = new BoundedSum();
  return (batch) => {
    const { first, last } = batch;
    if (rMin > 0) return;
    // From the top down, so that small rows are not lost beside large ones.
    const rows = new BoundedSum();
    for (let r = last; r >= first; r--) {
      const row = new BoundedSum();
      for (let k = 0; k <= model.m; k++) row.add(1, batch.at(k, r));
      rows.add(1, row);
    }
    mass.add(1, rows);
    if (last < rMax) return;
    const given = logTailMass?.(rMax);
    mass.add(1, {
      low: Math.exp(given ?? law.logTail(model.m + rMax + 1)),
      high: Math.exp(given ?? law.logTail(rMax + 1)),
    });
    notes.equal(mass, exactly(1), () => `rows 0 to ${rMax} and their tail`);
  };
}
