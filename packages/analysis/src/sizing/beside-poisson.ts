import { FirstfitError, featuresOf, type Load, type WorkOptions } from "@firstfit/model";

/**
 * The field `poisson` of an answer: the same question without the bursts, if the load has any.
 * @param ask Puts that question. It gets no solver, since the caller's may be for bursts only.
 */
export function besidePoisson<Answer>(
  load: Load,
  { onProgress, signal }: WorkOptions,
  ask: (work: WorkOptions) => Answer,
): { poisson?: Answer | null } {
  if (!featuresOf(load).includes("bursts")) return {};
  try {
    return { poisson: ask({ onProgress, signal }) };
  } catch (error) {
    if (error instanceof FirstfitError && error.code !== "cancelled") return { poisson: null };
    throw error;
  }
}
