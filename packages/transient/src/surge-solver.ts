import {
  checkCell,
  checkNumber,
  checkTolerance,
  LimitError,
  requireSupport,
  requireTolerance,
  type Solver,
  tabulate,
  unlessRefused,
  type WorkOptions,
} from "@firstfit/model";
import type { Surge, SurgePoint, TransientLaw } from "./answer";
import { evolve, follow, type Run } from "./follow";
import { jointMethod, type Method, methodFor, overflowAt } from "./method";
import {
  checkProblem,
  highestLoad,
  overloadIn,
  type Schedule,
  type SurgeProblem,
  supports,
} from "./problem";
import { LEAST_RISE } from "./settling";
import { LOWEST_LEAST, sharpen } from "./sharpen";
import { LATEST, showsRecovery } from "./times";

const name = "surge";
/** Cells are first let go when they are this share of the long-run overflow. */
const FIRST_LEAST = 1e-19;
/** The smallest overflow that is sought as a last resort. It is still far too rare ever to be seen. */
const RAREST_SOUGHT = 1e-15;

/**
 * The law of the slots over time, under a load that changes in steps and then returns to its base.
 * @example surgeSolver.solve({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 100 }).worst.overflowProbability // 0.3608975365…
 * @throws {BadInputError} from `solve`, for a negative time or factor, or lists of unequal length.
 * @throws {UnsupportedError} for a model with bursts.
 * @throws {LimitError} before any work that is likely to be over the limit.
 */
export const surgeSolver: Solver<SurgeProblem, Surge> = {
  name,
  kind: "exact",
  description:
    "Uniformisation over the rows that hold mass. Any processors or speed curve, and a cap.",
  handles: ["cap", "curve"],
  supports,
  solve(problem, { tolerance, onProgress, signal } = {}) {
    const schedule = checkProblem(problem);
    requireSupport(name, supports(problem));
    checkTolerance(tolerance);
    const work = { onProgress, signal };
    const method = methodFor(schedule, { signal });
    const { run, least, isDeepest, overflowBound } = deepestRun(method, work);
    const surge = describe(method, run);
    const first = { points: surge.points, least, rounding: run.rounding };
    const points = isDeepest ? sharpen(method, first, { ...work, tolerance }) : surge.points;
    const relativeError = points.reduce(
      (most, point) => Math.max(most, point.relativeError),
      surge.relativeError,
    );
    requireTolerance(relativeError, tolerance, "This surge", "Raise it, or leave it out");
    return {
      ...surge,
      ...(overflowBound !== undefined && { overflowBound }),
      points,
      relativeError,
      law: (time) => lawAt(schedule, least, time, work),
    };
  },
};

const leastFor = (overflow: number) => Math.max(LOWEST_LEAST, FIRST_LEAST * overflow);

/**
 * Follows a surge deep enough into its tails to see the long-run overflow. If that is over the limit on
 * work and the load stays within capacity, it goes only deep enough for the overflow of the highest load,
 * or else for any that could matter. Smaller figures are then bounds, and the recovery is not found.
 */
function deepestRun(method: Method, work: WorkOptions) {
  const { schedule, chain } = method;
  const deepest = leastFor(schedule.model.rho === 0 ? 1 : chain.overflow);
  try {
    const run = follow(method, deepest, deepest > LOWEST_LEAST, work);
    return { run, least: deepest, isDeepest: true };
  } catch (refusal) {
    if (!(refusal instanceof LimitError) || overloadIn(schedule)) throw refusal;
    const highest = unlessRefused(() =>
      overflowAt(schedule.model, highestLoad(schedule), { signal: work.signal }),
    );
    for (const sought of [highest ?? 1, Math.max(highest ?? 1, RAREST_SOUGHT)]) {
      const least = leastFor(sought);
      const run = least > deepest && unlessRefused(() => follow(method, least, false, work));
      if (run) return { run, least, isDeepest: false, overflowBound: highest ?? undefined };
    }
    throw refusal;
  }
}

/** The answer of a run. Its `relativeError` is that of the overall figures, and not yet of the points. */
function describe(
  { schedule, chain }: Method,
  { points, curve, worst, recovered, atEnd, rounding }: Run,
): Omit<Surge, "law"> {
  const { model, peak, lasting, start, at, end, rate } = schedule;
  const longRun = chain.overflow;
  const counted = recovered && recovered.time > end ? recovered : atEnd;
  const lastTime = curve[curve.length - 1].time;
  const wait = (recovered ? counted.time : lastTime) - end;
  const shown = at
    ? at.map((time) => points.get(time) as SurgePoint)
    : [...points.values()].filter(({ time }) => showsRecovery(schedule, wait, time));
  const drawnUntil = shown.reduce(
    (last, { time }) => Math.max(last, time),
    at ? 0 : end + LATEST * wait,
  );

  const onlyClimbs =
    start === "empty" && worst.time > 0 && worst.overflowProbability <= longRun * (1 + LEAST_RISE);
  const arrivals = schedule.steps.reduce(
    (sum, { from, to, rho }) => sum + rho * rate * Math.max(0, Math.min(to, counted.time) - from),
    0,
  );
  // What was let go, over the smallest of the overall figures that it could be missing from.
  const sizes = [
    worst.overflowProbability,
    recovered ? longRun : 1,
    arrivals > 0 ? counted.expectedOverflows / arrivals : 1,
  ];
  const dropped = model.rho === 0 ? 0 : Math.max(worst.absoluteError, counted.absoluteError);
  return {
    model,
    solver: name,
    peak,
    lasting,
    start,
    overload: overloadIn(schedule),
    points: shown,
    curve: [
      ...curve.filter(({ time }) => time <= drawnUntil),
      ...shown.filter(({ time }) => time === drawnUntil),
    ],
    endTime: end,
    longRunOverflowProbability: longRun,
    worst: onlyClimbs
      ? { time: null, overflowProbability: longRun }
      : { time: worst.time, overflowProbability: worst.overflowProbability },
    recoveryTime: recovered?.time ?? null,
    expectedOverflows: counted.expectedOverflows,
    usualOverflows: longRun * model.rho * rate * counted.time,
    countedUntil: counted.time,
    relativeError: rounding + (dropped && dropped / Math.min(...sizes)),
  };
}

function lawAt(schedule: Schedule, least: number, time: number, work: WorkOptions): TransientLaw {
  checkNumber(time, "time", "a finite time, 0 or more", (t) => t >= 0 && t < Infinity);
  const { mass, rounding } = evolve(
    jointMethod(schedule, { signal: work.signal }),
    least,
    time,
    work,
  );
  function probability(k: number, r: number): number {
    checkCell(schedule.model, k, r);
    return mass.cell(k, r);
  }
  return {
    time,
    probability,
    table: (rMax) => tabulate(schedule.model, probability, rMax),
    lastRow: mass.last,
    absoluteError: mass.dropped,
    relativeError: rounding,
  };
}
