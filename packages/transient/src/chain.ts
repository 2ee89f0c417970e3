import { type FullSolution, type Model, type SpeedCurve, speedCurve } from "@firstfit/model";
import type { Mass } from "./mass";
import { steadyMass, steadyState, withLoad } from "./start";

/** The error of the cells of a long run, beyond that of its measures. */
export const CELL_ERROR = 1e-12;

/** The states (k, r) that a law lives on, and its long run. */
export interface Chain {
  readonly m: number;
  readonly cap: number;
  readonly curve: SpeedCurve;
  /** The long-run overflow at the base load, and the relative error of that long run. */
  readonly overflow: number;
  readonly error: number;
  /**
   * Set if the chain has no row but r = 0, because an item that overflows never slows the others. It is the
   * rate at which each such item leaves, and their mean number then stands for that of the secondary slots.
   */
  readonly spillLeaves?: number;
  /**
   * The long run at a load, without the cells under `least`.
   * @throws {FirstfitError} if there is none, or it is too large to hold.
   */
  longRun(rho: number, least: number): Mass;
}

/** The chain of the primary and secondary slots together. */
export function jointChain(model: Model, steady: FullSolution): Chain {
  return {
    m: model.m,
    cap: model.secondarySlots ?? Infinity,
    curve: speedCurve(model),
    overflow: steady.measures().overflowProbability,
    error: CELL_ERROR + steady.measuresError(),
    longRun(rho, least) {
      if (rho === model.rho) return steadyMass(model, steady, least);
      const loaded = withLoad(model, rho, model.secondarySlots);
      return steadyMass(loaded, steadyState(loaded, {}), least);
    },
  };
}
