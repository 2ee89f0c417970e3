import {
  checkTolerance,
  defineSolver,
  idleSolution,
  type ModelInput,
  type Solver,
} from "@firstfit/model";
import { type LatticeSolution, latticeSolution } from "./lattice-solution";
import { sweptModel } from "./rows/sharing";

const name = "lattice";

/**
 * The exact joint law for any model, at O(1) a cell and with no truncation to choose.
 * @example
 * const solution = latticeSolver.solve(createModel({ m: 3, rho: 0.9 }));
 * solution.table(100);
 * solution.measures().overflowProbability;
 * @throws {LimitError} from `solve`, for a tolerance that doubles cannot reach.
 */
export const latticeSolver: Solver<ModelInput, LatticeSolution> = defineSolver({
  name,
  kind: "exact",
  description:
    "Row-by-row sweep of the balance equations. Any m, load, processors and speed curve.",
  handles: ["curve"],
  supports: () => ({ ok: true }),
  solve(model, options = {}) {
    checkTolerance(options.tolerance);
    if (model.rho === 0) return idleSolution(model, name);
    return { ...latticeSolution(sweptModel(model), name, options), model };
  },
});
