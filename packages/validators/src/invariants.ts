import { type Solution, serviceShare, totalLaw, transitions } from "@firstfit/model";
import { type Note, noteDifference } from "./check";
import type { Window } from "./window";

/** Every cell is a number from 0 to 1. */
export function nonNegativity({ model, rMin, rMax, at }: Window, note: Note): void {
  for (let r = rMin; r <= rMax; r++) {
    for (let k = 0; k <= model.m; k++) {
      note(at(k, r) >= 0 && at(k, r) <= 1 ? 0 : Infinity, () => `π(${k}, ${r}) = ${at(k, r)}`);
    }
  }
}

/** The flow into each state equals the flow out of it: Sohn–Knessl (2.1). */
export function balance({ model, rMin, rMax, at }: Window, note: Note): void {
  const { m, rho } = model;
  for (let r = rMin === 0 ? 0 : rMin + 1; r < rMax; r++) {
    for (let k = 0; k <= m; k++) {
      const leaving = transitions(model, k, r).reduce((sum, move) => sum + move.rate, 0);
      const arrivals = rho * (at(k - 1, r) + (k === m ? at(m, r - 1) : 0));
      const departures = (k + 1) * at(k + 1, r) + (r + 1) * at(k, r + 1);
      const inflow = arrivals + serviceShare(model, k + r + 1) * departures;
      noteDifference(note, inflow, leaving * at(k, r), () => `state (${k}, ${r})`);
    }
  }
}

/** Each line k + r = N holds P(N) of the M/M/c queue, which is geometric for one processor. */
export function lineSums({ model, rMin, rMax, at }: Window, note: Note): void {
  const law = totalLaw(model);
  for (let n = rMin === 0 ? 0 : rMin + model.m; n <= rMax; n++) {
    let sum = 0;
    for (let k = Math.min(n, model.m); k >= 0; k--) sum += at(k, n - k);
    noteDifference(note, sum, law.probability(n), () => `line k + r = ${n}`);
  }
}

/** Between two rows, overflowing arrivals balance departures from secondary slots. */
export function cutFlows({ model, rMin, rMax, at }: Window, note: Note): void {
  for (let r = rMin; r < rMax; r++) {
    let down = 0;
    for (let k = 0; k <= model.m; k++) down += serviceShare(model, k + r + 1) * at(k, r + 1);
    noteDifference(note, (r + 1) * down, model.rho * at(model.m, r), () => `cut above row ${r}`);
  }
}

/**
 * The rows and the mass beyond them add up to 1. For a solver that does not give that mass, it
 * must lie between P(N > m + r) and P(N > r).
 */
export function normalisation(
  { model, rMin, rMax, at }: Window,
  solution: Solution,
  note: Note,
): void {
  if (rMin > 0) return;
  let mass = 0;
  for (let r = rMax; r >= 0; r--) for (let k = 0; k <= model.m; k++) mass += at(k, r);
  const law = totalLaw(model);
  const given = solution.logTailMass?.(rMax);
  const least = mass + Math.exp(given ?? law.logTail(model.m + rMax + 1));
  const most = mass + Math.exp(given ?? law.logTail(rMax + 1));
  note(Math.max(0, least - 1, 1 - most), () => `rows 0 to ${rMax} and their tail`);
}
