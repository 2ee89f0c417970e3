import {
  checkTolerance,
  itemsAtSpeed,
  NotConvergedError,
  requireSupport,
  type Solver,
  speedCurve,
  totalLaw,
  unlessRefused,
  type WorkOptions,
} from "@firstfit/model";
import { overflowAt } from "../method";
import {
  checkProblem,
  highestLoad,
  overloadIn,
  type Schedule,
  type SurgeProblem,
  supports,
} from "../problem";
import { BAND } from "../settling";
import { candidateTimes, clean } from "../times";
import type { FluidSurge } from "./answer";
import { carry, type FluidState, type Vessel } from "./flow";
import { fluidPath, type Moment, momentAt } from "./path";
import { fluidPoint, rough, roughShare, told } from "./telling";

const name = "fluid";
/** In mean service times after the last step. A fluid at rest costs nothing to follow, however long. */
const HORIZON = 1e20;
/** A curve keeps about this many points, besides the ends of the steps. */
const CURVE_POINTS = 600;
/** The shares of the time of draining at which it is reported. */
const SHARES_OF_DRAIN = [0.25, 0.5, 0.75, 0.9];

/**
 * A surge of any size, roughly: the items are taken to flow like a fluid. That suits a large backlog.
 * @example fluidSurgeSolver.solve({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 1e6 }).drainedTime // 2000000
 * @throws {BadInputError | UnsupportedError} as `surgeSolver` does.
 * @throws {NotConvergedError} for any `tolerance`.
 */
export const fluidSurgeSolver: Solver<SurgeProblem, FluidSurge> = {
  name,
  kind: "asymptotic",
  description:
    "The items as a fluid, for a large backlog. Any processors or speed curve, and a cap.",
  handles: ["cap", "curve"],
  supports,
  solve(problem, { tolerance, onProgress, signal } = {}) {
    const schedule = checkProblem(problem);
    requireSupport(name, supports(problem));
    checkTolerance(tolerance);
    if (tolerance === undefined) return follow(schedule, { onProgress, signal });
    throw new NotConvergedError(
      "The fluid approximation has no bound on its error, so it cannot meet `tolerance`. Leave that out for a rough answer.",
      "tolerance",
    );
  },
};

function follow(schedule: Schedule, work: WorkOptions): FluidSurge {
  const { model, peak, lasting, start, at, end, rate } = schedule;
  const { m, rho, secondarySlots: cap = Infinity } = model;
  const vessel = { m, slots: m + cap, curve: speedCurve(model) };
  const usual = usualState(schedule, vessel);
  const first = start === "steady" ? usual : { items: 0, spread: 0, ...carry(m, 0) };
  const path = fluidPath(schedule, vessel, first, end + HORIZON / rate, work);

  const drainedTime = drainedAt(path, vessel, usual);
  const countedUntil = Math.max(end, drainedTime ?? 0);
  const counted = momentAt(path, countedUntil);
  const during = path.filter(({ time }) => time <= countedUntil);
  const worst = during
    .filter((moment) => told(vessel, moment).overflow)
    .reduce<Moment | undefined>((a, b) => (a && isWorse(a, b) ? a : b), undefined);
  const times = at ?? defaultTimes(schedule, countedUntil - end);
  const drawnUntil = times.reduce((a, b) => Math.max(a, b), at ? 0 : countedUntil);
  const exactOverflow = (load: number) =>
    unlessRefused(() => overflowAt(model, load, { signal: work.signal }));
  const [longRun, highest] = [exactOverflow(rho), highestLoad(schedule)];
  const overload = overloadIn(schedule);
  const hasLost = during.some((moment) => told(vessel, moment).loss);
  return {
    model,
    solver: name,
    approximate: true,
    peak,
    lasting,
    start,
    overload,
    points: times.map((time) => fluidPoint(vessel, momentAt(path, time))),
    curve: curveOf(path, drawnUntil).map((moment) => fluidPoint(vessel, moment)),
    endTime: end,
    longRunOverflowProbability: longRun,
    worst: {
      time: worst ? (worst.time <= end ? worst.time : rough(worst.time)) : null,
      overflowProbability: worst ? roughShare(worst.overflow) : null,
    },
    overflowBound: worst || overload ? null : exactOverflow(highest),
    drainedTime: drainedTime === null ? null : roughSince(end, drainedTime),
    recoveryTime: null,
    relativeError: null,
    expectedOverflows: worst ? rough(counted.overflows) : null,
    usualOverflows: longRun === null ? null : rough(longRun * rho * rate * countedUntil),
    ...(cap < Infinity && { expectedLosses: hasLost ? rough(counted.losses) : null }),
    countedUntil: Math.max(end, roughSince(end, countedUntil)),
  };
}

/** Overflow that has levelled off is worst at its last moment. */
const isWorse = (a: Moment, b: Moment) => a.overflow > b.overflow * (1 + 1e-6);

/** A time whose distance from the end of the steps is rounded. */
const roughSince = (end: number, time: number) => clean(end + rough(time - end));

/** The long run of the base load. A queue that chance builds is about as uncertain as it is long. */
function usualState({ model }: Schedule, { m, curve }: Vessel): FluidState {
  const items = totalLaw(model).mean;
  const queued = Math.max(0, items - itemsAtSpeed(curve, model.rho));
  return { items, ...carry(m, model.rho / curve.each(items)), spread: Math.sqrt(items) + queued };
}

/** When the last backlog that can be told is back near the usual number of items. */
function drainedAt(path: readonly Moment[], vessel: Vessel, usual: FluidState): number | null {
  const isHigh = ({ items }: Moment) => items > (1 + BAND) * Math.max(1, usual.items);
  const last = path.findLastIndex((moment) => isHigh(moment) && told(vessel, moment).total);
  return last < 0 ? null : (path.find((moment, i) => i > last && !isHigh(moment))?.time ?? null);
}

/** Round times within the steps, and through the `wait` after them in which the backlog drains. */
function defaultTimes(schedule: Schedule, wait: number): number[] {
  const { end } = schedule;
  const after =
    wait > 0
      ? SHARES_OF_DRAIN.map((share) => clean(end + Number((share * wait).toPrecision(2))))
      : [];
  const during = candidateTimes(schedule).filter((time) => time <= end);
  // At time 0 there is no backlog to tell of.
  return [...during.slice(end > 0 ? 1 : 0), ...after];
}

/** The moments that are far enough apart to draw, and those on both sides of a change of load. */
function curveOf(path: readonly Moment[], until: number): Moment[] {
  const edges = path.flatMap((moment, i) => {
    const next = path[i + 1];
    return next && next.rho !== moment.rho && moment.time < until
      ? [moment, { ...moment, rho: next.rho }]
      : [];
  });
  const even = Array.from({ length: CURVE_POINTS + 1 }, (_, i) =>
    momentAt(path, (until * i) / CURVE_POINTS),
  );
  return [...even, ...edges].sort((a, b) => a.time - b.time);
}
