import { latticeSolver } from "@firstfit/lattice-solver";
import { type Measures, type Model, totalLaw, type WorkOptions } from "@firstfit/model";
import { wastedSpaceSolver } from "@firstfit/wasted-space";

/** Past these, exact wasted space takes too long to be worth a column beside an observation. */
const LEAST_WASTE_EPSILON = 5e-5;
const MOST_WASTE_RHO = 500;

/** The exact figures that a simulation or a trace can be held against. */
export interface Prediction extends Measures {
  readonly meanTotal: number;
  /** Null at loads where it would take long. */
  readonly meanWaste: number | null;
}

/** What the model, with Poisson arrivals and exponential work, predicts. */
export function predict(model: Model, work?: WorkOptions): Prediction {
  const quick = model.epsilon >= LEAST_WASTE_EPSILON && model.rho <= MOST_WASTE_RHO;
  return {
    ...latticeSolver.solve(model, work).measures(),
    meanTotal: totalLaw(model).mean,
    meanWaste: quick ? wastedSpaceSolver.solve(model, work).mean : null,
  };
}
