import {
  checkCell,
  discreteLaw,
  limits,
  type Measures,
  type Model,
  mapMeasures,
  tabulate,
} from "@firstfit/model";
import type { LatticeSolution } from "./lattice-solution";

const certain = (holds: boolean) => ({ value: Number(holds), log: () => Math.log(Number(holds)) });

/** The solution for ρ = 0, where nothing ever arrives and a sweep would divide by ρ. */
export function idleSolution(model: Model, solver: string): LatticeSolution {
  function probability(k: number, r: number): number {
    checkCell(model, k, r);
    return k + r === 0 ? 1 : 0;
  }
  const alwaysZero = discreteLaw(
    { at: (n) => certain(n === 0), above: () => certain(false), upTo: () => certain(true) },
    "r",
    limits.maxR,
  );
  const measures: Measures = {
    overflowProbability: model.m === 0 ? 1 : 0,
    meanPrimary: 0,
    meanSecondary: 0,
    varianceSecondary: 0,
    noSecondaryProbability: 1,
  };
  return {
    model,
    solver,
    probability,
    logProbability: (k, r) => Math.log(probability(k, r)),
    relativeError: (k, r) => 0 * probability(k, r),
    table: (rMax) => tabulate(model, probability, rMax),
    rows: (rMin, rMax) => tabulate(model, probability, rMax, rMin),
    measures: () => measures,
    logMeasures: () => mapMeasures((name) => Math.log(measures[name])),
    measuresError: () => 0,
    logTailMass: alwaysZero.logExceedance,
    primary: alwaysZero,
    secondary: alwaysZero,
  };
}
