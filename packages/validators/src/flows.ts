import {
  arrivalPhases,
  itemsToFall,
  type MeasuresWithLoss,
  type Model,
  speedCurve,
  type TotalLaw,
} from "@firstfit/model";
import { BoundedSum, type Bounds, exactly, fromEstimate } from "./bounds";
import type { Notes } from "./check";
import type { Window } from "./window";

/** The mean of s(N) is summed until the tail of N has fallen by this much, in its logarithm. */
const TAIL_DECAY = 45;

/** The rate at which items finish, E[s(N)] = Σ (s(n) − s(n−1)) P(N ≥ n). */
function throughput(model: Model, law: TotalLaw): number {
  const { m, secondarySlots = Infinity } = model;
  const { at, levelFrom } = speedCurve(model);
  const last = Math.min(levelFrom, m + secondarySlots, 1 + itemsToFall(model, 1, TAIL_DECAY));
  let sum = 0;
  for (let n = last; n > 1; n--) sum += (at(n) - at(n - 1)) * Math.exp(law.logTail(n));
  return sum + at(1) * Math.exp(law.logTail(1));
}

/** The arrivals that are not lost are the items that finish: ρ = ρ × loss + E[s(N)]. */
export function lossAgainstThroughput(
  { model, law }: Window,
  values: MeasuresWithLoss,
  error: number,
  notes: Notes,
): void {
  const { m, rho, secondarySlots = 0 } = model;
  const loss = fromEstimate(values.lossProbability ?? Number.NaN, error);
  const accounted = new BoundedSum().add(rho, loss).add(1, exactly(throughput(model, law)));
  notes.equal(accounted, exactly(rho), () => "lost and finished items");
  // That cannot see a small loss. But a lost arrival finds every slot taken, and comes at some phase's rate.
  if (rho === 0) return;
  const full = law.probability(m + secondarySlots);
  const rates = arrivalPhases(model).arrivalRates;
  const possible = {
    low: (full * Math.min(...rates)) / rho,
    high: (full * Math.max(...rates)) / rho,
  };
  notes.equal(loss, possible, () => "the time for which every slot is taken");
}

/**
 * Items leave each kind of slot as fast as they enter it. Unlike the balance of one state, this
 * needs no phase. The window must start at row 0.
 */
export function slotFlows(
  { model, law, rMax, batches }: Window,
  values: MeasuresWithLoss,
  error: number,
  notes: Notes,
): void {
  const { m, rho, secondarySlots = Infinity } = model;
  const { at, each } = speedCurve(model);
  const [primary, secondary] = [new BoundedSum(), new BoundedSum()];
  for (const batch of batches()) {
    const { first, last } = batch;
    const [leftPrimary, leftSecondary] = [new BoundedSum(), new BoundedSum()];
    for (let r = last; r >= first; r--) {
      for (let k = 0; k <= m; k++) {
        leftPrimary.add(k * each(k + r), batch.at(k, r));
        leftSecondary.add(r * each(k + r), batch.at(k, r));
      }
    }
    primary.add(1, leftPrimary);
    secondary.add(1, leftSecondary);
  }
  const beyond = rMax >= secondarySlots ? 0 : Math.exp(law.logTail(rMax + 1));
  const unseen: Bounds = {
    low: 0,
    high: beyond && beyond * at(m + mostRows(model, rMax)),
  };
  const overflow = fromEstimate(values.overflowProbability, error);
  const loss = fromEstimate(
    values.lossProbability ?? 0,
    values.lossProbability === undefined ? 0 : error,
  );
  notes.equal(primary.add(1, unseen).add(rho, overflow), exactly(rho), () => "the primary slots");
  notes.equal(
    secondary.add(1, unseen).add(rho, loss),
    new BoundedSum().add(rho, overflow),
    () => "the secondary slots",
  );
}

/** A row past which the mass beyond `rMax` is negligible beside itself, in any model. */
export function mostRows(model: Model, rMax: number): number {
  return Math.min(
    model.secondarySlots ?? Infinity,
    rMax + itemsToFall(model, model.m + rMax, TAIL_DECAY),
  );
}
