import { featuresOf, type Load, type WorkOptions } from "@firstfit/model";
import { unlessRefused } from "./unless-refused";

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
  return { poisson: unlessRefused(() => ask({ onProgress, signal })) };
}
