import { checkModel, type Measures, type ModelInput, totalLaw } from "@firstfit/model";
import { type QuestionOptions, solveWaste } from "../registry/default-solver";
import { measure } from "./measure";

/** Past these, exact wasted space takes too long to be worth a column beside an observation. */
const LEAST_WASTE_EPSILON = 5e-5;
const MOST_WASTE_RHO = 500;

/** The exact figures that a simulation or a trace can be held against. */
export interface Prediction extends Measures {
  readonly meanTotal: number;
  /** Null at loads where it would take long. */
  readonly meanWaste: number | null;
  /** The natural logarithm of each figure, finite where the figure underflows to 0. */
  readonly logs: Omit<Prediction, "logs">;
}

/**
 * What the model, with Poisson arrivals and exponential work, predicts.
 * @example predict({ m: 3, rho: 0.5 }).meanTotal // 1
 */
export function predict(input: ModelInput, options?: QuestionOptions): Prediction {
  const model = checkModel(input);
  const quick = model.epsilon >= LEAST_WASTE_EPSILON && model.rho <= MOST_WASTE_RHO;
  const measured = measure(model, options);
  const waste = quick ? solveWaste(model, options) : undefined;
  const meanTotal = totalLaw(model).mean;
  return {
    ...measured.values(),
    meanTotal,
    meanWaste: waste?.mean ?? null,
    logs: { ...measured.logs(), meanTotal: Math.log(meanTotal), meanWaste: waste?.logMean ?? null },
  };
}
