import { latticeSolver } from "@firstfit/lattice-solver";
import { limits, type Model, type WorkOptions, withSlots } from "@firstfit/model";
import { evenly } from "../curves/curves";
import type { TraceAssessment } from "./assess-trace";

/** Observed and predicted overflow against m, up to the highest slot that the trace used. */
export function replayCurves({ model, overflowByM }: TraceAssessment, work?: WorkOptions) {
  const slots = evenly(0, Math.min(limits.maxM, overflowByM.length - 1));
  const predictAt = (load: Model, x: number) =>
    latticeSolver.solve(withSlots(load, x), work).measures().overflowProbability;
  // The prediction can fall off within the first step, so the first few m are all drawn.
  const early = [...new Set([...slots, ...evenly(0, Math.min(12, overflowByM.length))])].sort(
    (a, b) => a - b,
  );
  return {
    observed: slots.map((x) => ({ x, y: overflowByM[x] })),
    predicted: model ? early.map((x) => ({ x, y: predictAt(model, x) })) : [],
  };
}
