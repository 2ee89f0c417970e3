import { checkCell, checkCount, type Measures, type Model, tabulate } from "@firstfit/model";
import { type LatticeSolution, mapMeasures } from "./lattice-solution";
import { primaryLaw, secondaryLaw } from "./sums/marginals";

/** The solution for ρ = 0, where nothing ever arrives and a sweep would divide by ρ. */
export function idleSolution(model: Model, solver: string): LatticeSolution {
  function probability(k: number, r: number): number {
    checkCell(model, k, r);
    return k + r === 0 ? 1 : 0;
  }
  function tailMass(r: number): number {
    checkCount(r, "r");
    return 0;
  }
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
    logTailMass: (r) => Math.log(tailMass(r)),
    primary: primaryLaw(model, () => [1]),
    secondary: secondaryLaw(model, (r) => probability(0, r), tailMass),
  };
}
