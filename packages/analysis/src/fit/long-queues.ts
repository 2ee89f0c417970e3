import {
  createLoad,
  type Load,
  limits,
  type WorkloadFile,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { memoized } from "@firstfit/numerics";
import { leastCount } from "../sizing/least-count";
import { slotsToMeet, sweepWork } from "../sizing/sweep-work";
import { measure } from "../summary/measure";
import { withPace } from "./candidates";
import { TARGETS } from "./slots-needed";

/** A queue is long if the rarest target takes this many slots, in all and for each processor. */
const LONG = { slots: 300, perProcessor: 4 };
/** Phases are quickened until a target takes about this many slots, beside those of the processors. */
const FEW_SLOTS = 100;
/** They are quickened further while one solve is over the first of these and that helps. The second is a limit. */
const WORK = { wanted: 2e7, most: 5e8 };
const WORTHWHILE = 1.4;
/** The error allowed in the measures. Nearly all of it is in the variance, and not in the overflow. */
const ROUGHLY = 0.5;

/**
 * The least m for each target, as a function of the pace of the changes of phase. It is for long
 * queues, which a simulation sees too few of, and which take seconds to solve. It gives nothing for others.
 *
 * The backlog that a burst leaves goes as its length, so m ≈ A/pace + B. Both terms come from
 * solves at two quick paces, where m is small. That is within a few per cent of the exact m.
 * @param rough About how many slots each target takes.
 */
export function slotsByPace(
  workload: WorkloadFile,
  processors: number,
  rough: readonly number[],
  { signal }: WorkOptions,
): ((pace: number) => number[]) | undefined {
  if (Math.max(...rough) < Math.max(LONG.slots, LONG.perProcessor * processors)) return undefined;
  const loadAt = (pace: number) => createLoad({ workload: withPace(workload, pace), processors });
  const paces = TARGETS.map((target, i) => {
    function workAt(pace: number): number {
      const load = loadAt(pace);
      return sweepWork(load, slotsToMeet(load, processors, -Math.log(target)));
    }
    let quick = Math.max(1, (rough[i] - processors) / FEW_SLOTS);
    while (workAt(quick) > Math.max(WORK.wanted, WORTHWHILE * workAt(2 * quick))) quick *= 2;
    return workAt(quick) > WORK.most ? undefined : quick;
  });
  if (!paces.every((quick) => quick !== undefined)) return undefined;
  const laws = paces.map((quick, i) => {
    const [first, second] = [quick, 2 * quick].map((pace) =>
      fractionalSlots(loadAt(pace), TARGETS[i], signal),
    );
    return (pace: number) => Math.ceil(first + 2 * (first - second) * (quick / pace - 1));
  });
  return (pace) => laws.map((law) => law(pace));
}

/** Where the overflow crosses a target, between two counts of slots. Whole slots are too coarse to be multiplied up. */
function fractionalSlots(load: Load, target: number, signal: WorkOptions["signal"]): number {
  const excess = memoized(
    (m: number) =>
      measure(withSlots(load, m), { signal, goodEnough: ROUGHLY }).log("overflowProbability") -
      Math.log(target),
  );
  const m = leastCount({ least: 0, most: limits.maxM, excess }) ?? limits.maxM;
  return m + excess(m) / (excess(m - 1) - excess(m));
}
