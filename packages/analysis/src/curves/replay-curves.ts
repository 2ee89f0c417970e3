import { limits, withSlots } from "@firstfit/model";
import type { TraceAssessment } from "@firstfit/planning";
import type { QuestionOptions } from "@firstfit/sizing";
import { measure } from "@firstfit/sizing";
import { evenly, sorted } from "./spacing";

/** The prediction can fall off within the first step, so every m up to this is drawn. */
const EARLY_SLOTS = 12;

/**
 * Observed and predicted overflow against m, up to the highest slot that the trace used.
 * @example replayCurves(assessTrace(readTrace("arrival,work\n0,1\n0.5,1"), { m: 1 })).observed[1].y // 0.5
 */
export function replayCurves({ model, overflowByM }: TraceAssessment, options?: QuestionOptions) {
  const slots = evenly(0, Math.min(limits.maxM, overflowByM.length - 1));
  const early = evenly(0, Math.min(EARLY_SLOTS, overflowByM.length));
  const all = sorted([...slots, ...early]);
  return {
    observed: slots.map((x) => ({ x, y: overflowByM[x] })),
    predicted: model
      ? all.map((x) => ({
          x,
          y: measure(withSlots(model, x), options).values().overflowProbability,
        }))
      : [],
  };
}
