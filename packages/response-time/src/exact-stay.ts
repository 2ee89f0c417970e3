import { reportProgress, type WorkOptions } from "@firstfit/model";
import { inverse, POINTS_IN_BAND } from "./inversion";
import { levelsOf } from "./levels";
import type { Queue } from "./queue";
import type { Stay } from "./stay";
import { type Complexes, levelCost, transformAt } from "./transform";

/** The percentiles from 50 to 99 lie in about this many bands of time. */
const USUAL_BANDS = 4;

/** The nanoseconds that the usual percentiles take. */
export function exactCost({ low, high, phases }: Queue): number {
  return (high - low + 1) * levelCost(phases) * POINTS_IN_BAND * USUAL_BANDS;
}

/** The stay from its Laplace transform, whose value at 0 is the mean. */
export function exactStay(queue: Queue, work: WorkOptions): Stay {
  const levels = levelsOf(queue);
  let passes = 0;
  function transform(x: Complexes): Complexes {
    reportProgress(work, passes / (passes + USUAL_BANDS / 2));
    passes++;
    return transformAt(levels, queue.phases, x);
  }
  const mean = transform({ re: Float64Array.of(0), im: Float64Array.of(0) }).re[0];
  return { method: "exact", mean, tail: inverse(transform, mean) };
}

/** The stay of an item that no other slows. */
export function loneStay(speed: number): Stay {
  function tail(t: number) {
    const value = Math.exp(-speed * t);
    return { value, error: Number.EPSILON * value };
  }
  return { method: "exact", mean: 1 / speed, tail };
}
