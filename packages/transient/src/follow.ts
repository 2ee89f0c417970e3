import { type FullSolution, limits, type WorkOptions } from "@firstfit/model";
import type { SurgePoint } from "./answer";
import { Evolution, type Leg, MOST_TICKS } from "./evolution";
import type { Schedule } from "./problem";
import { candidateTimes, LATEST } from "./times";
import { Watch } from "./watch";
import { likelyRecovery, likelyWork, tooMuchWork } from "./work-estimate";

/** While waiting for the recovery, a leg is half as long as all before it, so that little is overshot. */
const FEWEST_TICKS = 256;
/** The estimate of work is rough, so a run is stopped only this far past the limit. */
const OVERRUN = 2;

/** One pass through a surge. */
export interface Run {
  /** At the times asked for or, if there are none, at every candidate that was reached. */
  readonly points: ReadonlyMap<number, SurgePoint>;
  readonly watch: Watch;
  readonly hasSettled: boolean;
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
  schedule: Schedule,
  until: number,
  least: number,
  field: "at" | "lasting" | "rho",
): number {
  const expected = likelyWork(schedule, until, least);
  if (expected > limits.maxSurgeWork) throw tooMuchWork(expected, field);
  return expected;
}

/** The legs from the evolution's own time to `until`. There is one even if no time passes. */
function* legsUntil(
  schedule: Schedule,
  evolution: Evolution,
  until: number,
  progress: WorkOptions,
): Generator<[Leg, number]> {
  for (const { from, to, rho } of schedule.steps) {
    while (to > evolution.time) {
      const end = Math.min(to, until);
      yield [evolution.leap(rho, end) ?? evolution.advance(rho, end, MOST_TICKS, progress), from];
      if (evolution.time >= until) return;
    }
  }
}

/** The evolution up to a time. */
export function evolve(
  schedule: Schedule,
  steady: FullSolution,
  least: number,
  time: number,
  work: WorkOptions,
): Evolution {
  const progress = watched(work, plan(schedule, time, least, "at"), "at");
  const evolution = new Evolution(schedule, steady, least);
  for (const _ of legsUntil(schedule, evolution, time, progress));
  return evolution;
}

/** The points at some times, with no search for the recovery. */
export function pointsAt(
  schedule: Schedule,
  steady: FullSolution,
  least: number,
  times: readonly number[],
  work: WorkOptions,
): Map<number, SurgePoint> {
  const last = times.reduce((a, b) => Math.max(a, b));
  const progress = watched(work, plan(schedule, last, least, "at"), "at");
  const { points, take } = collector(times);
  for (const [leg] of legsUntil(schedule, new Evolution(schedule, steady, least), last, progress))
    take(leg);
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
 * Follows a surge through its steps and the times asked for, and on until the slots have settled.
 * @param canSettle False if the long run is too small to be recognised.
 */
export function follow(
  schedule: Schedule,
  steady: FullSolution,
  least: number,
  canSettle: boolean,
  work: WorkOptions,
): Run {
  const { model, at, end } = schedule;
  const needed = (at ?? []).reduce((a, b) => Math.max(a, b), end);
  plan(schedule, end, least, "lasting");
  const neededWork = plan(schedule, needed, least, "at");
  const recovery = Math.max(needed, likelyRecovery(schedule));
  const wholeWork = at
    ? likelyWork(schedule, recovery, least)
    : plan(schedule, recovery, least, "rho");
  const waits = canSettle && wholeWork <= limits.maxSurgeWork;
  const progress = watched(work, waits ? wholeWork : neededWork, at ? "at" : "lasting");

  const evolution = new Evolution(schedule, steady, least);
  const watch = new Watch(steady.measures());
  const { points, take } = collector([...(at ?? candidateTimes(schedule)), end]);
  let ticks = 0;
  function record(leg: Leg, changedAt: number): void {
    watch.follow(leg, changedAt);
    take(leg);
    ticks += leg.ticks;
  }

  for (const [leg, changedAt] of legsUntil(schedule, evolution, needed, progress))
    record(leg, changedAt);
  const shownUntil = () => (at || !watch.back ? 0 : end + LATEST * (watch.back.time - end));
  const isDone = () =>
    waits ? watch.hasSettled && evolution.time >= shownUntil() : at || evolution.time >= recovery;
  while (!isDone() && evolution.work < limits.maxSurgeWork) {
    record(
      evolution.advance(
        model.rho,
        Infinity,
        Math.min(MOST_TICKS, Math.max(FEWEST_TICKS, ticks / 2)),
        progress,
      ),
      end,
    );
  }
  return {
    points,
    watch,
    hasSettled: canSettle && watch.hasSettled,
    atEnd: points.get(end) as SurgePoint,
    rounding: evolution.rounding,
  };
}
