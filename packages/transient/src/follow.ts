import { limits, type WorkOptions } from "@firstfit/model";
import type { SurgePoint } from "./answer";
import { type Course, MOST_TICKS, type Stretch } from "./evolution";
import type { Mass } from "./mass";
import type { Method } from "./method";
import { pointOf } from "./point";
import type { Schedule } from "./problem";
import { Settling } from "./settling";
import { candidateTimes, LATEST } from "./times";
import { type Leg, Watch } from "./watch";
import { likelyRecovery, tooMuchWork } from "./work-estimate";

/** While waiting for the recovery, a leg is half as long as all before it, so that little is overshot. */
const FEWEST_TICKS = 256;
/** The estimate of work is rough, so a run is stopped only this far past the limit. */
const OVERRUN = 2;

/** One pass through a surge. */
export interface Run {
  /** At the times asked for or, if there are none, at every candidate that was reached. */
  readonly points: ReadonlyMap<number, SurgePoint>;
  readonly curve: readonly SurgePoint[];
  readonly worst: SurgePoint;
  /** When overflow came into its band for good, if that was found. */
  readonly recovered: SurgePoint | undefined;
  readonly atEnd: SurgePoint;
  /** The relative error from the start and from rounding, by the end of the run. */
  readonly rounding: number;
}

/** Options that turn the cells worked on into a share of the work expected, and stop a run that is far over it. */
function watched(
  work: WorkOptions,
  expected: number,
  field: "at" | "lasting" | "rho",
): WorkOptions {
  function onProgress(done: number): void {
    if (done > OVERRUN * limits.maxSurgeWork) throw tooMuchWork(done, field);
    work.onProgress?.(done / (done + expected * Math.exp(-done / expected)));
  }
  return { onProgress, signal: work.signal };
}

/** @throws {LimitError} at once, if getting to the time is likely to be too much work. */
function plan(
  method: Method,
  until: number,
  least: number,
  field: "at" | "lasting" | "rho",
): number {
  const expected = method.likelyWork(until, least);
  if (expected > limits.maxSurgeWork) throw tooMuchWork(expected, field);
  return expected;
}

function legOf(schedule: Schedule, rho: number, { read, ...span }: Stretch): Leg {
  return { ...span, at: (time) => pointOf(schedule, time, rho, read(time)) };
}

/** The legs from the evolution's own time to `until`. There is one even if no time passes. */
function* legsUntil(
  schedule: Schedule,
  evolution: Course,
  until: number,
  progress: WorkOptions,
): Generator<[Leg, number]> {
  for (const { from, to, rho } of schedule.steps) {
    while (to > evolution.time) {
      const stretch = evolution.next(rho, Math.min(to, until), MOST_TICKS, progress);
      yield [legOf(schedule, rho, stretch), from];
      if (evolution.time >= until) return;
    }
  }
}

/** The evolution up to a time. */
export function evolve(method: Method, least: number, time: number, work: WorkOptions): Course {
  const { schedule } = method;
  const progress = watched(work, plan(method, time, least, "at"), "at");
  const evolution = method.start(least);
  for (const _ of legsUntil(schedule, evolution, time, progress));
  return evolution;
}

/** The points at some times, with no search for the recovery. */
export function pointsAt(
  method: Method,
  least: number,
  times: readonly number[],
  work: WorkOptions,
): Map<number, SurgePoint> {
  const { schedule } = method;
  const last = times.reduce((a, b) => Math.max(a, b));
  const progress = watched(work, plan(method, last, least, "at"), "at");
  const { points, take } = collector(times);
  for (const [leg] of legsUntil(schedule, method.start(least), last, progress)) take(leg);
  return points;
}

/** Gathers the points at some times from legs that come in order. */
function collector(times: readonly number[]) {
  const points = new Map<number, SurgePoint>();
  const waiting = times.toSorted((a, b) => b - a);
  function take(leg: Leg): void {
    for (let time = waiting.at(-1); time !== undefined && time <= leg.to; time = waiting.at(-1)) {
      points.set(time, leg.at(time));
      waiting.pop();
    }
  }
  return { points, take };
}

/**
 * Follows a surge through its steps, on until the slots have settled, and then to the last time to be shown.
 * The times asked for have no say in the first two, so the overall figures do not depend on them.
 * @param canSettle False if the long run is too small to be recognised.
 */
export function follow(method: Method, least: number, canSettle: boolean, work: WorkOptions): Run {
  const { schedule, chain } = method;
  const { model, at, end } = schedule;
  const lastAsked = (at ?? []).reduce((a, b) => Math.max(a, b), end);
  plan(method, end, least, "lasting");
  const askedWork = plan(method, lastAsked, least, "at");
  const likely = likelyRecovery(schedule);
  const recoveryWork = at ? method.likelyWork(likely, least) : plan(method, likely, least, "rho");
  const waits = canSettle && recoveryWork <= limits.maxSurgeWork;
  const expected = Math.max(askedWork, waits ? recoveryWork : 0);
  const progress = watched(work, expected, at ? "at" : "lasting");

  const evolution = method.start(least);
  const watch = new Watch(chain.overflow);
  const settling = new Settling(schedule, chain, least);
  const { points, take } = collector([...(at ?? candidateTimes(schedule)), end]);
  let ticks = 0;
  function record(leg: Leg, changedAt: number): void {
    watch.follow(leg, changedAt);
    take(leg);
    ticks += leg.ticks;
  }
  function goTo(time: number): void {
    for (const [leg, changedAt] of legsUntil(schedule, evolution, time, progress))
      record(leg, changedAt);
  }
  const hasWorkLeft = () => evolution.work < limits.maxSurgeWork;
  /** Goes on at the base load until something holds, and says whether it does. */
  function waitUntil(holds: (mass: Mass) => boolean): boolean {
    while (!holds(evolution.mass)) {
      if (!waits || settling.isHopeless || !hasWorkLeft()) return false;
      const length = Math.min(MOST_TICKS, Math.max(FEWEST_TICKS, ticks / 2));
      const stretch = evolution.next(model.rho, Infinity, length, progress);
      record(legOf(schedule, model.rho, stretch), end);
    }
    return true;
  }
  const worstSoFar = () => watch.worst as SurgePoint;

  goTo(end);
  const hasSettled =
    canSettle && waitUntil((mass) => watch.back !== undefined && settling.staysInBand(mass));
  const recovered = hasSettled ? watch.back : undefined;
  const isWorstKnown =
    hasSettled && waitUntil((mass) => settling.isPastWorst(mass, worstSoFar().overflowProbability));
  const worst = isWorstKnown ? worstSoFar() : undefined;

  const shownUntil = recovered ? end + LATEST * (recovered.time - end) : likely;
  const last = at ? lastAsked : shownUntil;
  if (last > evolution.time && (at || hasWorkLeft())) goTo(last);
  return {
    points,
    curve: watch.curve,
    worst: worst ?? worstSoFar(),
    recovered,
    atEnd: points.get(end) as SurgePoint,
    rounding: evolution.rounding,
  };
}
