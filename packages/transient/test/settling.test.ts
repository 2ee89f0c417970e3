import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { surgeSolver } from "../src";
import { Evolution } from "../src/evolution";
import { byTaylorSeries } from "./taylor";

const solve = (model, problem) => surgeSolver.solve({ model, ...problem });

test("overflow that only crosses its band as the last step ends has not recovered", () => {
  const model = { m: 110, rho: 100, processors: Infinity };
  const problem = { peak: [1.2, 0], lasting: [0.1, 0.005], start: "steady" };
  const { recoveryTime, expectedOverflows, longRunOverflowProbability } = solve(model, problem);
  expect([recoveryTime.toFixed(4), expectedOverflows.toFixed(3)]).toEqual(["0.5621", "1.970"]);
  // With a processor for each item, the primary slots do not feel the secondary ones.
  const series = byTaylorSeries({ ...model, secondarySlots: 0 }, problem, recoveryTime);
  expectClose(series.overflowProbability, 1.1 * longRunOverflowProbability, 1e-9);
  expectClose(expectedOverflows, series.expectedOverflows, 1e-9);
});

test.each([
  [{ m: 25, rho: 10, processors: Infinity, secondarySlots: 0 }, [1.5, 0], [0.4, 0.091], 2.7274],
  [{ m: 30, rho: 0.5, secondarySlots: 1 }, [3.9, 0], [0.5, 0.05], undefined],
])(
  "the recovery of %j is where a Taylor series last crosses the band",
  (model, peak, lasting, known) => {
    const problem = { peak, lasting, start: "steady" };
    const { recoveryTime, longRunOverflowProbability: longRun } = solve(model, problem);
    const ratio = (time) => byTaylorSeries(model, problem, time).overflowProbability / longRun;
    if (known) expect(recoveryTime).toBeCloseTo(known, 4);
    expectClose(ratio(recoveryTime), 1.1, 1e-9);
    for (const later of [1.1, 2]) expectClose(ratio(later * recoveryTime), 1, 0.1);
  },
);

test("no figure depends on the times asked for, and no later time belies the worst or the recovery", () => {
  const models = fc
    .record({
      m: fc.integer({ min: 0, max: 25 }),
      secondarySlots: fc.constantFrom(undefined, 0, 3),
      processors: fc.constantFrom(1, 4, Infinity),
      busy: fc.constantFrom(0.2, 0.5, 0.7),
    })
    .map(({ busy, ...model }) => ({
      ...model,
      rho: busy * Math.min(model.processors, model.m + 1),
    }));
  const steps = fc.array(
    fc.tuple(fc.constantFrom(0, 0.6, 1.05, 1.5, 3), fc.constantFrom(0.01, 0.1, 0.4, 3)),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(models, steps, fc.constantFrom("steady", "empty"), (model, list, start) => {
      const problem = {
        peak: list.map(([peak]) => peak),
        lasting: list.map(([, time]) => time),
        start,
      };
      const overall = ({ points, curve, law, relativeError, ...figures }) => figures;
      const surge = solve(model, problem);
      const { recoveryTime, worst, longRunOverflowProbability: longRun } = surge;
      const chosen = surge.points.at(-1);
      const horizon = model.processors === Infinity ? 30 : 600;
      const grid = Array.from({ length: 200 }, (_, i) => horizon * 0.96 ** i);
      const [near, far] = [[], grid].map((more) =>
        solve(model, { ...problem, at: [chosen.time, ...more] }),
      );
      for (const other of [near, far]) {
        expect(overall(other)).toEqual(overall(surge));
        const { relativeError, absoluteError, ...figures } = other.points[0];
        for (const [name, value] of Object.entries(figures))
          if (value !== null)
            expectClose(value, chosen[name], relativeError + chosen.relativeError, name);
      }
      expect(recoveryTime).not.toBeNull();
      for (const { time, overflowProbability } of far.points) {
        if (time > recoveryTime) expectClose(overflowProbability, longRun, 0.1);
        expect(overflowProbability).toBeLessThanOrEqual(worst.overflowProbability * (1 + 1e-6));
      }
    }),
    { numRuns: 30 },
  );
});

test("a mild peak that comes long after the last step is found", () => {
  const model = { m: 30, rho: 0.2, secondarySlots: 1 };
  const problem = { peak: [0.998, 1.005], lasting: [60, 10], start: "steady" };
  const { worst, recoveryTime } = solve(model, problem);
  const at = (time) => byTaylorSeries(model, problem, time).overflowProbability;
  expect(recoveryTime).toBe(0);
  expectClose(worst.overflowProbability, at(worst.time), 1e-10);
  for (const time of [0, 70, 92, 92.1]) expect(at(time)).toBeLessThan(worst.overflowProbability);
});

test("a cap that is never reached changes neither the figures nor the work, and its loss is a bound", () => {
  const advance = vi.spyOn(Evolution.prototype, "advance");
  const [free, ...capped] = [undefined, 100, 1e7].map((secondarySlots) => {
    advance.mockClear();
    const model = { m: 64, rho: 20, processors: 160, secondarySlots };
    return { ...solve(model, { peak: 1.5, lasting: 10 }), legs: advance.mock.calls.length };
  });
  advance.mockRestore();
  for (const { legs, points, relativeError } of capped) {
    expect(legs).toBe(free.legs);
    expect(relativeError).toBeLessThan(1e-10);
    points.forEach((point, i) => {
      expectClose(point.meanSecondary, free.points[i].meanSecondary, 1e-10);
      expect(point.lossProbability).toBe(0);
      expect(point.lossBound).toBeGreaterThan(0);
      expect(point.lossBound).toBeLessThan(1e-20);
    });
  }
});

test("a loss is either right or under its bound", () => {
  const problem = { peak: [1.5], lasting: [10], start: "steady", at: [0.5, 3] };
  const kinds = new Set();
  for (const cap of [10, 36, 100]) {
    const model = { m: 64, rho: 20, processors: 160, secondarySlots: cap };
    // Loss depends only on the number of slots.
    const pooled = { ...model, m: 64 + cap, secondarySlots: 0 };
    for (const { time, lossProbability, lossBound } of solve(model, problem).points) {
      const expected = byTaylorSeries(pooled, problem, time).lossProbability;
      kinds.add(lossBound === null);
      if (lossBound === null) expectClose(lossProbability, expected, 2e-10);
      else expect(expected).toBeLessThan(lossBound);
    }
  }
  expect(kinds.size).toBe(2);
});
