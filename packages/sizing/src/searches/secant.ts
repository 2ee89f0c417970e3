import type { Sample } from "@firstfit/numerics";

/** How far past the second of two samples the line through them reaches 0. */
export function secantStep(first: Sample, second: Sample): number {
  return (second.y * (second.x - first.x)) / (first.y - second.y);
}
