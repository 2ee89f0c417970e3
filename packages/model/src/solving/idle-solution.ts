import { checkCell } from "../checks";
import { limits } from "../limits";
import { checkModel, type ModelInput } from "../queue/model";
import { discreteLaw } from "./discrete-law";
import type { MeasuresWithLoss } from "./measures";
import { type FullSolution, tabulate } from "./solution";

const certain = (holds: boolean) => ({ value: Number(holds), log: () => Math.log(Number(holds)) });

/** The solution for ρ = 0, where nothing ever arrives and a sweep would divide by ρ. @internal */
export function idleSolution(input: ModelInput, solver: string): FullSolution {
  const model = checkModel(input);
  function probability(k: number, r: number): number {
    checkCell(model, k, r);
    return k + r === 0 ? 1 : 0;
  }
  const alwaysZero = discreteLaw(
    { at: (n) => certain(n === 0), above: () => certain(false), upTo: () => certain(true) },
    "r",
    limits.maxR,
  );
  const measures: MeasuresWithLoss = {
    overflowProbability: model.m === 0 ? 1 : 0,
    meanPrimary: 0,
    meanSecondary: 0,
    varianceSecondary: 0,
    noSecondaryProbability: 1,
    ...(model.secondarySlots !== undefined && {
      lossProbability: Number(model.m + model.secondarySlots === 0),
    }),
  };
  return {
    model,
    solver,
    probability,
    logProbability: (k, r) => Math.log(probability(k, r)),
    relativeError: (k, r) => 0 * probability(k, r),
    table: (rMax, into) => tabulate(model, probability, rMax, 0, into),
    rows: (rMin, rMax, into) => tabulate(model, probability, rMax, rMin, into),
    measures: () => measures,
    logMeasures: () =>
      Object.fromEntries(
        Object.entries(measures).map(([name, value]) => [name, Math.log(value)]),
      ) as MeasuresWithLoss & Record<string, number>,
    measuresError: () => 0,
    logTailMass: alwaysZero.logExceedance,
    primary: alwaysZero,
    secondary: alwaysZero,
  };
}
