import { itemSpeed, type Solution } from "@firstfit/model";
import { BoundedSum, exactly } from "./bounds";
import type { Notes } from "./check";
import type { Window } from "./window";

/** A line that runs out of the window counts as whole if its last cell is this small a share of it. */
const NEGLIGIBLE_END = 1e-17;

/** Every cell is a number from 0 to 1. */
export function nonNegativity({ model, rMin, rMax, value }: Window, notes: Notes): void {
  for (let r = rMin; r <= rMax; r++) {
    for (let k = 0; k <= model.m; k++) {
      notes.holds(value(k, r) >= 0 && value(k, r) <= 1, () => `π(${k}, ${r}) = ${value(k, r)}`);
    }
  }
}

/** No estimate puts a cell over the mass of its line, or calls a negative value nearly right. */
export function withinLines({ model, law, rMin, rMax, at }: Window, notes: Notes): void {
  for (let r = rMin; r <= rMax; r++) {
    for (let k = 0; k <= model.m; k++) {
      notes.equal(at(k, r), { low: 0, high: law.probability(k + r) }, () => `π(${k}, ${r})`);
    }
  }
}

/**
 * The flow out of each state equals the flow into it: Sohn–Knessl (2.1). With v(n) = min(n, c)/n,
 *
 *     [ρ + min(k+r, c)] π(k,r) = ρ π(k−1,r) + [k = m] ρ π(m,r−1)
 *                                + v(k+r+1) [(k+1) π(k+1,r) + (r+1) π(k,r+1)].
 *
 * Under a cap, an arrival in the last state is lost, and moves nothing.
 */
export function balance({ model, rMin, rMax, at }: Window, notes: Notes): void {
  const { m, rho, processors } = model;
  const { secondarySlots: cap = Infinity } = model;
  for (let r = rMin === 0 ? 0 : rMin + 1; r < rMax && r <= cap; r++) {
    for (let k = 0; k <= m; k++) {
      const speed = itemSpeed(model, k + r + 1);
      const inflow = new BoundedSum()
        .add(rho, at(k - 1, r))
        .add(k === m ? rho : 0, at(m, r - 1))
        .add(speed * (k + 1), at(k + 1, r))
        .add(speed * (r + 1), at(k, r + 1));
      const admitted = k === m && r === cap ? 0 : rho;
      const outflow = new BoundedSum().add(admitted + Math.min(k + r, processors), at(k, r));
      notes.equal(inflow, outflow, () => `state (${k}, ${r})`);
    }
  }
}

/** Each line k + r = N holds the known mass P(N): Sohn–Knessl (2.8) for one processor. */
export function lineSums({ model, law, rMin, rMax, at }: Window, notes: Notes): void {
  const { m } = model;
  for (let n = rMin === 0 ? 0 : rMin + m; n < rMax + Math.max(1, m); n++) {
    const lastK = Math.max(0, n - rMax);
    const sum = new BoundedSum();
    for (let k = Math.min(n, m); k >= lastK; k--) sum.add(1, at(k, n - k));
    // From the mode of N on, the cells of a line fall away steadily toward k = 0.
    const hasItsMass =
      lastK === 0 || (n >= law.mode && at(lastK, rMax).high <= NEGLIGIBLE_END * sum.low);
    if (hasItsMass) notes.equal(sum, exactly(law.probability(n)), () => `line k + r = ${n}`);
  }
}

/** Between two rows, overflowing arrivals balance departures from secondary slots. */
export function cutFlows({ model, rMin, rMax, at }: Window, notes: Notes): void {
  for (let r = rMin; r < rMax; r++) {
    const down = new BoundedSum();
    for (let k = 0; k <= model.m; k++)
      down.add((r + 1) * itemSpeed(model, k + r + 1), at(k, r + 1));
    const up = r < (model.secondarySlots ?? Infinity) ? model.rho : 0;
    notes.equal(down, new BoundedSum().add(up, at(model.m, r)), () => `cut above row ${r}`);
  }
}

/**
 * The rows and the mass beyond them add up to 1. For a solver that does not give that mass, it
 * must lie between P(N > m + r) and P(N > r).
 */
export function normalisation(
  { model, law, rMin, rMax, at }: Window,
  logTailMass: Solution["logTailMass"],
  notes: Notes,
): void {
  if (rMin > 0) return;
  const given = logTailMass?.(rMax);
  const mass = new BoundedSum().add(1, {
    low: Math.exp(given ?? law.logTail(model.m + rMax + 1)),
    high: Math.exp(given ?? law.logTail(rMax + 1)),
  });
  for (let r = rMax; r >= 0; r--) {
    const row = new BoundedSum();
    for (let k = 0; k <= model.m; k++) row.add(1, at(k, r));
    mass.add(1, row);
  }
  notes.equal(mass, exactly(1), () => `rows 0 to ${rMax} and their tail`);
}
