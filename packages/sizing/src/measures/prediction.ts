import {
  checkModel,
  hasBurstsOrCap,
  itemsAtSpeed,
  type MeasuresWithLoss,
  type ModelInput,
  speedCurve,
  totalLaw,
} from "@firstfit/model";
import { defaultWasteSolver, type QuestionOptions, solveWaste } from "../registry/default-solver";
import { measure } from "./measure";

/** Past these, exact wasted space takes too long to be worth a column beside an observation. */
const LEAST_WASTE_EPSILON = 5e-5;
const MOST_WASTE_ITEMS = 500;

/** The exact figures that a simulation or a trace can be held against. */
export interface Prediction extends MeasuresWithLoss {
  readonly meanTotal: number;
  /** Null with bursts or a cap, and at loads where it would take long. */
  readonly meanWaste: number | null;
  /** The natural logarithm of each figure, finite where the figure underflows to 0. */
  readonly logs: Omit<Prediction, "logs">;
}

/**
 * What the model, with exponential work, predicts.
 * @example predict({ m: 3, rho: 0.5 }).meanTotal // 1
 */
export function predict(input: ModelInput, options?: QuestionOptions): Prediction {
  const model = checkModel(input);
  const isPlain = !hasBurstsOrCap(model);
  const quick =
    isPlain &&
    model.epsilon >= LEAST_WASTE_EPSILON &&
    itemsAtSpeed(speedCurve(model), model.rho) <= MOST_WASTE_ITEMS &&
    defaultWasteSolver.supports(model).ok;
  const measured = measure(model, options);
  const waste = quick ? solveWaste(model, options) : undefined;
  const values = measured.values();
  const meanTotal = isPlain ? totalLaw(model).mean : values.meanPrimary + values.meanSecondary;
  return {
    ...values,
    meanTotal,
    meanWaste: waste?.mean ?? null,
    logs: { ...measured.logs(), meanTotal: Math.log(meanTotal), meanWaste: waste?.logMean ?? null },
  };
}
