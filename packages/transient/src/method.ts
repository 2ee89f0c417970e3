import { type Model, speedCurve, type WorkOptions } from "@firstfit/model";
import { CappedEvolution } from "./capped-evolution";
import { type Chain, jointChain } from "./chain";
import { erlangB, erlangChain, isUnshared } from "./erlang";
import { type Course, Evolution } from "./evolution";
import { highestLoad, type Schedule } from "./problem";
import { steadyState, withLoad } from "./start";
import { likelyWork } from "./work-estimate";

/** One way to follow a surge. In each, the cells under `least` are let go. */
export interface Method {
  readonly schedule: Schedule;
  /** The chain that overflow is read from. */
  readonly chain: Chain;
  start(least: number): Course;
  /** About the cells that are worked on up to a time. */
  likelyWork(until: number, least: number): number;
}

/** Follows the joint law of the primary and secondary slots. */
export function jointMethod(schedule: Schedule, work: WorkOptions): Method {
  const chain = jointChain(schedule.model, steadyState(schedule.model, work));
  return {
    schedule,
    chain,
    start: (least) => new Evolution(schedule, chain, least),
    likelyWork: (until, least) => likelyWork(schedule, until, least),
  };
}

/** Follows N₁ alone and, if a cap can be reached, N alone. That gives every figure if no processor is shared. */
function splitMethod(schedule: Schedule): Method {
  const { model } = schedule;
  const { m, secondarySlots: cap = Infinity } = model;
  // With no secondary slots, what overflows is lost.
  const chain = { ...erlangChain(model, m), ...(cap === 0 && { spillLeaves: undefined }) };
  const highest = highestLoad(schedule) / speedCurve(model).each(1);
  const canLose = cap > 0 && cap < Infinity && erlangB(m + cap, highest) > 0;
  const sizes = canLose ? [m, m + cap] : [m];
  return {
    schedule,
    chain,
    start(least) {
      const primary = new Evolution(schedule, chain, least);
      if (!canLose) return primary;
      const total = new Evolution(schedule, erlangChain(model, m + cap), least);
      return new CappedEvolution(primary, total);
    },
    likelyWork: (until, least) =>
      sizes.reduce((sum, slots) => sum + likelyWork(schedule, until, least, slots), 0),
  };
}

/** The quickest method that gives every figure of a surge. */
export function methodFor(schedule: Schedule, work: WorkOptions): Method {
  return isUnshared(schedule.model) ? splitMethod(schedule) : jointMethod(schedule, work);
}

/**
 * The long-run overflow of a model's slots at a load.
 * @throws {FirstfitError} if there is none, or it is out of reach.
 */
export function overflowAt(model: Model, rho: number, work: WorkOptions): number {
  if (isUnshared(model)) return erlangB(model.m, rho / speedCurve(model).each(1));
  const loaded = rho === model.rho ? model : withLoad(model, rho, model.secondarySlots);
  return steadyState(loaded, work).measures().overflowProbability;
}
