import type { Model, WorkOptions } from "@firstfit/model";
import { logFigure } from "../sizing/target";

/** The model's overflow probability, without the other measures that a whole prediction has. */
export function predictedOverflow(model: Model, work?: WorkOptions): number {
  return Math.exp(logFigure({ name: "maxOverflow", bound: 1 }, model, work));
}
