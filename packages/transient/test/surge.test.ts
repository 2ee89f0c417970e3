import { latticeSolver } from "@firstfit/lattice-solver";
import {
  BadInputError,
  CancelledError,
  LimitError,
  NotConvergedError,
  UnsupportedError,
} from "@firstfit/model";
import { phaseSolver } from "@firstfit/phase-solver";
import { uniformSource } from "@firstfit/simulation";
import { expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { surgeSolver } from "../src";
import { Evolution } from "../src/evolution";
import { jointMethod } from "../src/method";
import { pointOf } from "../src/point";
import { checkProblem } from "../src/problem";
import { byTaylorSeries } from "./taylor";

const FIGURES = ["overflowProbability", "meanPrimary", "meanSecondary", "anyOverflowProbability"];
const solve = (model, problem, options?) => surgeSolver.solve({ model, ...problem }, options);
const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each(reference("surge"))(
  "the reference at m = $m holds to its eleven digits",
  ({ m, rho, processors, points, ...problem }) => {
    const surge = solve({ m, rho, processors }, problem);
    points.forEach((expected, i) => {
      expect(surge.points[i].time).toBe(expected.time);
      for (const name of FIGURES)
        expectClose(surge.points[i][name], expected[name], 1e-10, `${name} at ${expected.time}`);
    });
    expect(surge.relativeError).toBeLessThan(2e-10);
  },
);

test("under a cap, every figure and cell agrees with a Taylor series, within its estimate", () => {
  const models = fc.record({
    m: fc.integer({ min: 0, max: 14 }),
    secondarySlots: fc.integer({ min: 0, max: 9 }),
    processors: fc.constantFrom(1, 3, Infinity),
    rho: fc.constantFrom(0.02, 0.7, 2.5),
  });
  const steps = fc.array(fc.tuple(fc.constantFrom(0, 0.3, 6), fc.constantFrom(0, 0.1, 7)), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(models, steps, fc.constantFrom("steady", "empty"), (model, list, start) => {
      const problem = {
        peak: list.map(([peak]) => peak),
        lasting: list.map(([, time]) => time),
        start,
        at: [9, 0.05, 0, 25],
      };
      const surge = solve(model, problem);
      for (const point of surge.points) {
        const { cells, ...expected } = byTaylorSeries(model, problem, point.time);
        expect(point.relativeError).toBeLessThan(2e-10);
        // The series has rounding of its own.
        for (const [name, value] of Object.entries(expected))
          expectClose(point[name], value, point.relativeError + 1e-13, name);
        if (point.time !== 9) continue;
        const law = surge.law(9);
        law.table(model.secondarySlots).forEach((cell, i) => {
          expect(Math.abs(cell - cells[i])).toBeLessThanOrEqual(
            law.absoluteError + (law.relativeError + 1e-13) * cells[i],
          );
        });
      }
    }),
    { numRuns: 40 },
  );
});

test("a tiny overflow keeps its digits", () => {
  const problem = { peak: [], lasting: [], start: "empty", at: [1] };
  const model = { m: 60, rho: 0.9 };
  const expected = byTaylorSeries({ ...model, secondarySlots: 14 }, problem, 1);
  expect(expected.overflowProbability).toBeLessThan(1e-80);
  for (const name of FIGURES)
    expectClose(solve(model, problem).points[0][name], expected[name], 1e-11, name);
});

test("mass is conserved while the window of rows moves up and back", () => {
  const surge = solve({ m: 4, rho: 0.2 }, { peak: 40, lasting: 100, at: [100] });
  for (const time of [100, 500, 2000]) {
    const law = surge.law(time);
    expectClose(sum(law.table(law.lastRow)), 1, law.relativeError + law.absoluteError);
    expect(law.probability(4, 50) > 0).toBe(time === 500);
  }
  expect(surge.law(2000).lastRow).toBeLessThan(50);
});

test.each([
  { m: 10, rho: 0.8 },
  { m: 30, rho: 25, processors: Infinity },
  { m: 3, rho: 2.2, processors: 2, secondarySlots: 5 },
])(
  "at %j a peak of 1 changes nothing, and a long run from empty reaches the steady state",
  (model) => {
    const steady = ("secondarySlots" in model ? phaseSolver : latticeSolver)
      .solve(model)
      .measures();
    const flat = solve(model, { peak: 1, lasting: 50, at: [0, 20, 70] });
    const filled = solve(model, { start: "empty", at: [model.processors ? 200 : 4000] });
    for (const point of [...flat.points, ...filled.points]) {
      for (const name of FIGURES.slice(0, 3))
        expectClose(point[name], steady[name], point.relativeError, name);
    }
    expect(flat).toMatchObject({ recoveryTime: 0, countedUntil: 50, worst: { time: 0 } });
    expectClose(flat.expectedOverflows, 50 * model.rho * steady.overflowProbability, 1e-11);
    expectClose(flat.usualOverflows, flat.expectedOverflows, 1e-11);
    expect(filled.worst.time).toBeNull();
    expectClose(filled.worst.overflowProbability, steady.overflowProbability, 1e-14);
  },
);

test("with infinite processors the mean total relaxes exponentially, in the unit of the rates", () => {
  const model = { m: 15, arrivalRate: 50, serviceRate: 4, processors: Infinity };
  const { points } = solve(model, { peak: [3, 0], lasting: [0.5, 0.25], at: [0.1, 0.5, 0.75, 1] });
  const toward = (level, from, time) => level + (from - level) * Math.exp(-4 * time);
  const [atPeak, atLull] = [toward(37.5, 12.5, 0.5), toward(0, toward(37.5, 12.5, 0.5), 0.25)];
  [toward(37.5, 12.5, 0.1), atPeak, atLull, toward(12.5, atLull, 0.25)].forEach((total, i) => {
    expectClose(points[i].meanPrimary + points[i].meanSecondary, total, points[i].relativeError);
  });
});

test("the mean of many seeded runs agrees, in the slots, the first overflow and the count", () => {
  const [m, rho, processors, time, runs] = [5, 1.2, 2, 14, 20_000];
  const uniform = uniformSource(1);
  const gap = () => -Math.log(uniform()) / 5;
  const results = Array.from({ length: runs }, () => {
    let [k, r, overflows] = [0, 0, 0];
    // Events come at a rate that no state passes, and some are then let go.
    for (let t = gap(); t < time; t += gap()) {
      const [pick, arrivals, speed] = [
        5 * uniform(),
        t < 10 ? 2.5 * rho : rho,
        Math.min(1, processors / (k + r)),
      ];
      if (pick < arrivals)
        [k, r, overflows] = k < m ? [k + 1, r, overflows] : [k, r + 1, overflows + 1];
      else if (pick < arrivals + k * speed) k--;
      else if (pick < arrivals + (k + r) * speed) r--;
    }
    return {
      overflowProbability: +(k === m),
      meanPrimary: k,
      meanSecondary: r,
      anyOverflowProbability: +(overflows > 0),
      expectedOverflows: overflows,
    };
  });
  const [point] = solve(
    { m, rho, processors },
    { peak: 2.5, lasting: 10, start: "empty", at: [time] },
  ).points;
  for (const name of Object.keys(results[0])) {
    const mean = sum(results.map((run) => run[name])) / runs;
    const standardError = Math.sqrt(sum(results.map((run) => (run[name] - mean) ** 2))) / runs;
    expect(Math.abs(point[name] - mean), name).toBeLessThan(3.5 * standardError);
  }
});

test.each([
  [{ peak: 1.5, lasting: 100 }, 1.1],
  // In the lull overflow falls through its band, and then rises through it again.
  [{ peak: [2, 0], lasting: [60, 8] }, 1.1],
  [{ start: "empty" }, 0.9],
])(
  "after %j, the recovery is the last crossing of the band, and no time is worse than the worst",
  (problem, edge) => {
    const model = { m: 20, rho: 0.8 };
    const surge = solve(model, problem);
    const { recoveryTime, longRunOverflowProbability: longRun, worst } = surge;
    const grid = Array.from({ length: 600 }, (_, i) => (i * recoveryTime) / 200);
    const [crossing, ...points] = solve(model, { ...problem, at: [recoveryTime, ...grid] }).points;
    expectClose(crossing.overflowProbability, edge * longRun, 1e-9);
    expectClose(surge.expectedOverflows, crossing.expectedOverflows, 1e-10);
    for (const { time, overflowProbability } of points) {
      if (time > 1.001 * recoveryTime) expectClose(overflowProbability, longRun, 0.1);
      expect(overflowProbability).toBeLessThanOrEqual(worst.overflowProbability);
    }
    const times = surge.points.map(({ time }) => time);
    expect([times[0], times.at(-1) > 0.8 * recoveryTime, times.length < 30]).toEqual([
      0,
      true,
      true,
    ]);
    expect(solve(model, { ...problem, at: [1] })).toMatchObject({
      recoveryTime: expect.closeTo(recoveryTime, 5),
      worst: { time: worst.time },
    });
  },
);

test("the worst moment is the end of a rush, unless overflow only climbs to its long-run value", () => {
  const problem = { peak: [1.05, 0, 1.05], lasting: [30, 2, 0], start: "empty" };
  const model = { m: 3, rho: 0.9 };
  expect(solve(model, problem).worst.time).toBeNull();
  expect(solve(model, { peak: [3, 0.5], lasting: [5, 5] }).worst.time).toBe(5);
});

test("a recovery that is too far off is left out, if times are given", () => {
  const problem = { peak: 2, lasting: 1, start: "empty" };
  const model = { m: 2, rho: 0.999 };
  expect(solve(model, { ...problem, at: [1] })).toMatchObject({
    recoveryTime: null,
    countedUntil: 1,
  });
  expect(() => solve(model, problem)).toThrow(/name the times.*`at`/);
});

test.each([
  [{ peak: [2, 3, 4], lasting: [1, 2] }, BadInputError, "lasting"],
  [{ lasting: 1 }, BadInputError, "peak"],
  [{ peak: -1, lasting: 1 }, BadInputError, "peak"],
  [{ peak: 2, lasting: -1 }, BadInputError, "lasting"],
  [{ at: [1, Number.NaN] }, BadInputError, "at"],
  [{ start: "full" }, BadInputError, "start"],
  [{ peak: 1e9, lasting: 1 }, LimitError, "peak"],
  [{ peak: 2, lasting: 1e7 }, LimitError, "lasting"],
  [{ at: [1e13] }, LimitError, "at"],
  [
    { model: { m: 3, rho: 0.5, burstFactor: 2, burstShare: 0.1, burstLength: 1 } },
    UnsupportedError,
    "solver",
  ],
])("%j is refused before any work", (problem, kind, field) => {
  const onProgress = vi.fn();
  const attempt = () => solve({ m: 3, rho: 0.9 }, problem, { onProgress });
  expect(attempt).toThrow(kind);
  expect(attempt).toThrow(expect.objectContaining({ field }));
  expect(onProgress).not.toHaveBeenCalled();
});

test("long work reports progress and can be cancelled, and a tolerance is held", () => {
  const signal = { aborted: false };
  const seen = [];
  function onProgress(fraction) {
    signal.aborted = seen.push(fraction) === 3;
  }
  expect(() =>
    solve({ m: 100, rho: 0.9 }, { peak: 1.5, lasting: 500 }, { signal, onProgress }),
  ).toThrow(CancelledError);
  expect(seen.every((fraction, i) => fraction > (seen[i - 1] ?? 0) && fraction < 1)).toBe(true);
  expect(() => solve({ m: 3, rho: 0.5 }, { peak: 2, lasting: 1 }, { tolerance: 1e-13 })).toThrow(
    NotConvergedError,
  );
});

test("overflow that levels off is worst when its step ends", () => {
  const { worst } = solve({ m: 5, rho: 3, secondarySlots: 0 }, { peak: 2, lasting: 10 });
  expect(worst.time).toBe(10);
  // The long run of M/M/1/5 at ρ = 6.
  expectClose(worst.overflowProbability, (5 * 6 ** 5) / (6 ** 6 - 1), 1e-10);
});

test.each([
  [{ m: 12, rho: 2, processors: Infinity }, 1.5, 1000],
  [{ m: 25, rho: 0.2 }, 2.5, 30_000],
  [{ m: 3, rho: 0.5, secondarySlots: 4 }, 4, 20_000],
])("a leap over the plateau of %j gives what every tick would", (model, peak, lasting) => {
  const problem = { model, peak, lasting, at: [0.9 * lasting, lasting, lasting + 3] };
  const { points } = surgeSolver.solve(problem);
  const schedule = checkProblem(problem);
  const plain = new Evolution(schedule, jointMethod(schedule, {}).chain, 1e-30);
  for (const point of points) {
    const rho = model.rho * (point.time <= lasting ? peak : 1);
    let leg;
    while (plain.time < point.time) leg = plain.advance(rho, point.time, 8192, {});
    const ticked = pointOf(schedule, point.time, rho, leg.read(point.time));
    for (const name of [
      "overflowProbability",
      "meanSecondary",
      "anyOverflowProbability",
      "expectedOverflows",
    ])
      expectClose(point[name], ticked[name], point.relativeError);
    expect(point.relativeError).toBeLessThan(1e-10);
  }
});

test("a day of hourly plateaus keeps its digits", () => {
  const peak = Array.from({ length: 24 }, (_, hour) => 1 + (hour % 3) / 2);
  const model = { m: 6, rho: 2, processors: Infinity };
  expect(
    surgeSolver.solve({ model, peak, lasting: peak.map(() => 1e5) }).relativeError,
  ).toBeLessThan(1e-8);
});

test("a step of a billion service times under capacity is answered", () => {
  const { points } = surgeSolver.solve({
    model: { m: 3, rho: 1, processors: Infinity },
    peak: 2,
    lasting: 1e9,
    at: [1e9],
  });
  // Erlang's B at a load of 2 on 3 slots.
  expectClose(points[0].overflowProbability, 4 / 19, 1e-12);
});
