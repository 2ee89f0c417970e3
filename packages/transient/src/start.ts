import { latticeSolver } from "@firstfit/lattice-solver";
import {
  createModel,
  delayOf,
  type FullSolution,
  type Model,
  totalLaw,
  type WorkOptions,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { phaseSolver } from "@firstfit/phase-solver";
import { checkRows, Mass } from "./mass";

/** The same slots and server under another load or cap, with times in mean service times. */
export function withLoad(model: Model, rho: number, secondarySlots: number | undefined): Model {
  const { m, processors, speeds } = model;
  const server = speeds ? { speeds } : { processors, meanDelay: delayOf(model) };
  return createModel({ m, rho, ...server, secondarySlots });
}

/** The long run of the base load. A cap so far out that no double could tell it is there is left out. */
export function steadyState(model: Model, work: WorkOptions): FullSolution {
  const { m, rho, processors, secondarySlots: cap } = model;
  if (cap === undefined) return latticeSolver.solve(model, work);
  const uncapped = rho < processors ? withLoad(model, rho, undefined) : undefined;
  return uncapped && Math.exp(totalLaw(uncapped).logTail(m + cap)) === 0
    ? latticeSolver.solve(uncapped, work)
    : phaseSolver.solve(model, work);
}

/** The rows of the long run that hold a mass of at least `least`. */
export function steadyRows(model: Model, least: number): number {
  const { m, secondarySlots: cap = Infinity } = model;
  const law = totalLaw(model);
  return leastInteger(0, Infinity, (r) => r >= cap || law.logTail(m + r + 1) <= Math.log(least));
}

/** The cells of a model's long run, without those under `least`. */
export function steadyMass(model: Model, steady: FullSolution, least: number): Mass {
  const { m } = model;
  const mass = new Mass(m);
  const rMax = steadyRows(model, least);
  checkRows(m, rMax + 1);
  const table = steady.table(rMax);
  for (let r = 0; r <= rMax; r++) {
    const cells = table.subarray(r * (m + 1), (r + 1) * (m + 1));
    mass.addCells(r, { cells, low: 0, high: m }, 1);
  }
  mass.dropped = Math.exp(steady.logTailMass(rMax));
  mass.trim(least);
  return mass;
}
