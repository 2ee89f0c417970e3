import { latticeSolver } from "@firstfit/lattice-solver";
import {
  BadInputError,
  checkCount,
  checkNumber,
  checkProcessors,
  createModel,
  FirstfitError,
  limits,
  type Measures,
  type ModelInput,
  measureNames,
} from "@firstfit/model";
import { wastedSpaceSolver } from "@firstfit/wasted-space";
import { checkPointCount } from "./range";

/** The values to combine. Give `rho` or `epsilon`. */
export interface SweepAxes {
  readonly m: readonly number[];
  readonly rho?: readonly number[];
  readonly epsilon?: readonly number[];
  readonly processors?: readonly number[];
}

/** One point of a sweep. What could not be computed is null, and `error` says why. */
export type SweepRow = Record<keyof Measures | "rho" | "epsilon", number | null> & {
  readonly m: number;
  readonly processors: number;
  readonly meanWaste?: number | null;
  readonly error: string | null;
};

/**
 * Every combination of the axes, with m changing slowest and the load fastest.
 * @throws {BadInputError} for a value that is wrong in any combination.
 * @throws {LimitError} for too many points.
 */
export function sweepPoints(axes: SweepAxes): ModelInput[] {
  const { m: slots, rho, epsilon, processors = [1] } = axes;
  const loads = rho ?? epsilon;
  const field = rho ? "rho" : "epsilon";
  if (!loads || (rho && epsilon))
    throw new BadInputError("Give the load as just one of `rho` and `epsilon`.", field);
  checkPointCount(slots.length * loads.length * processors.length);
  for (const m of slots) checkCount(m, "m", limits.maxM);
  for (const load of loads) checkNumber(load, field, "0 or more", (x) => x >= 0);
  processors.forEach(checkProcessors);
  return slots.flatMap((m) =>
    processors.flatMap((c) => loads.map((load) => ({ m, processors: c, [field]: load }))),
  );
}

/**
 * A function that solves one point of a sweep. It finds the wasted space once for each load.
 * @example sweepPoints({ m: [1, 2], rho: [0.5, 0.9] }).map(pointSolver({ waste: true }))
 */
export function pointSolver({ waste = false } = {}): (point: ModelInput) => SweepRow {
  const wasteByLoad = new Map<string, number>();
  return (point) => {
    const row = {
      m: point.m,
      rho: point.rho ?? null,
      epsilon: point.epsilon ?? null,
      processors: checkProcessors(point.processors ?? 1),
      ...(Object.fromEntries(measureNames.map((name) => [name, null])) as Record<
        keyof Measures,
        null
      >),
      ...(waste && { meanWaste: null }),
      error: null,
    };
    try {
      const model = createModel(point);
      Object.assign(
        row,
        { rho: model.rho, epsilon: model.epsilon },
        latticeSolver.solve(model).measures(),
      );
      if (!waste) return row;
      const key = `${model.rho} ${model.epsilon} ${model.processors}`;
      const meanWaste = wasteByLoad.get(key) ?? wastedSpaceSolver.solve(model).mean;
      wasteByLoad.set(key, meanWaste);
      return { ...row, meanWaste };
    } catch (error) {
      if (!(error instanceof FirstfitError)) throw error;
      return { ...row, error: error.message.replaceAll("`", "") };
    }
  };
}
