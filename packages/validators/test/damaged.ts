import { latticeSolver } from "@firstfit/lattice-solver";
import { tabulate } from "@firstfit/model";

/** The lattice solver with its cells changed, and other members replaced. */
export function damaged(change, replaced = {}) {
  return {
    ...latticeSolver,
    solve(problem) {
      const { rows, ...sound } = latticeSolver.solve(problem);
      const probability = (k, r) => change(sound.probability(k, r), k, r);
      return {
        ...sound,
        probability,
        logProbability: (k, r) => Math.log(probability(k, r)),
        table: (rMax) => tabulate(problem, probability, rMax),
        ...(typeof replaced === "function" ? replaced(sound) : replaced),
      };
    },
  };
}

export const failures = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ name }) => name);
