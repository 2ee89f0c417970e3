import {
  createLoad,
  itemsToFall,
  type Load,
  limits,
  type WorkloadFile,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import type { Sample } from "@firstfit/numerics";
import { measuresWork } from "@firstfit/phase-solver";
import { measure, slotsAtLeast } from "@firstfit/sizing";
import { withPace } from "./candidates";
import { TARGETS } from "./slots-needed";

/** A queue is long if the rarest target takes this many slots, in all and for each processor. */
const LONG = { slots: 300, perProcessor: 4 };
/** The work of one solve that is aimed at, to compare workloads and to judge one. No solve is over `MOST_WORK`. */
export const EFFORT = { toCompare: 8e6, toJudge: 1.5e8 };
const MOST_WORK = 2.5e8;
/** Phases are quickened while twice the pace divides the work by this much. */
const WORTHWHILE = 1.4;
/** Keeps α above 0, where the law would divide by 0. */
const LEAST_RATIO = 1.05;
/** The error allowed in the measures. Nearly all of it is in the variance, and not in the overflow. */
const ROUGHLY = 0.5;
/** Steps are factors of m. The last secant is drawn from a point this near to the target, in its logarithm. */
const SECANTS = { firstStep: 1.1, longestStep: 4, nearEnough: 0.02, most: 12 };

/** Whether the slots for the targets make a queue that a simulation sees too few of, and so understates. */
export function isLong(slots: readonly number[], processors: number): boolean {
  return Math.max(...slots) >= Math.max(LONG.slots, LONG.perProcessor * processors);
}

/**
 * An estimate of the least m for each target, as a function of the pace of the changes of phase, or
 * nothing if even that is too slow.
 *
 * Quicker phases leave less backlog, and are quicker to solve. So m is found at the least pace that
 * `effort` allows, and at two and four times that, and carried on as m = B + A/pace^α. α is 1 for a
 * phase over capacity, and ½ for one just at it. The further it is carried, the rougher it is.
 */
export function slotsByPace(
  workload: WorkloadFile,
  processors: number,
  effort: number,
  { signal }: WorkOptions,
): ((pace: number) => number[]) | undefined {
  const loadAt = (pace: number) => createLoad({ workload: withPace(workload, pace), processors });
  const paces = TARGETS.map((target) => {
    function workAt(pace: number): number {
      const load = loadAt(pace);
      return measuresWork(load, processors + itemsToFall(load, processors, -Math.log(target)));
    }
    let least = 1;
    while (workAt(least) > Math.max(effort, WORTHWHILE * workAt(2 * least))) least *= Math.SQRT2;
    return workAt(least) > MOST_WORK ? undefined : least;
  });
  if (!paces.every((least) => least !== undefined)) return undefined;
  const laws = paces.map((least, i) => {
    const [first, second, third] = [1, 2, 4].map((times) =>
      fractionalSlots(loadAt(times * least), TARGETS[i], signal),
    );
    // This is 2^α.
    const ratio = Math.max(LEAST_RATIO, Math.min(2, (first - second) / (second - third) || 2));
    const scale = ((first - second) * ratio) / (ratio - 1);
    return (pace: number) =>
      Math.max(1, Math.ceil(first + scale * (ratio ** Math.log2(least / pace) - 1)));
  });
  return (pace) => laws.map((law) => law(pace));
}

/**
 * Where the overflow crosses a target, between two counts of slots. Whole slots are too coarse to be
 * multiplied up. Its logarithm is nearly straight in m, so a few secants find that.
 */
function fractionalSlots(load: Load, target: number, signal: WorkOptions["signal"]): number {
  function at(x: number): Sample {
    const measured = measure(withSlots(load, x), { signal, goodEnough: ROUGHLY });
    return { x, y: measured.log("overflowProbability") - Math.log(target) };
  }
  const least = Math.min(
    limits.maxM - 1,
    slotsAtLeast(load, { name: "maxOverflow", bound: target }),
  );
  const whole = (x: number) => Math.max(least, Math.min(limits.maxM, Math.round(x)));
  let [before, last] = [at(least), at(whole(SECANTS.firstStep * least + 1))];
  for (let steps = 1; ; steps++) {
    const crossing = last.x + (last.y * (last.x - before.x)) / (before.y - last.y);
    const next = whole(Math.min(crossing, SECANTS.longestStep * last.x));
    const isNear = Math.abs(last.y) < SECANTS.nearEnough || next === last.x || next === before.x;
    if (isNear || steps === SECANTS.most) return Math.min(limits.maxM, crossing);
    [before, last] = [last, at(next)];
  }
}
