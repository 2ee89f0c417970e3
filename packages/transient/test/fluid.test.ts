import { latticeSolver } from "@firstfit/lattice-solver";
import { NotConvergedError } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fluidSurgeSolver, followSurge, surgeSolver } from "../src";

test.each([
  [{ m: 32, rho: 5.6, processors: 8 }, 3, 100],
  [{ m: 20, rho: 0.5 }, 2.2, 3000],
  [{ m: 32, rho: 11.2, processors: 16, secondarySlots: 600 }, 5, 100],
  [{ m: 10, rho: 1, speeds: [1, 1.6, 2] }, [4, 1, 3], [300, 100, 200]],
  [
    { m: 64, rho: 3, processors: 4, meanDelay: 5, secondarySlots: 500 },
    [3, 0.2, 2],
    [150, 50, 100],
  ],
  [{ m: 200, rho: 30, processors: 60, secondarySlots: 5 }, 4, 50],
  [{ m: 620, rho: 400, processors: Infinity }, 5, 20],
])("each figure that the fluid tells of %j is near the exact one", (model, peak, lasting) => {
  const problem = { model, peak, lasting };
  const fluid = fluidSurgeSolver.solve(problem);
  const at = [
    ...fluid.curve.filter((_, i) => i % 3 === 0).map(({ time }) => time),
    fluid.countedUntil,
  ];
  const exact = surgeSolver.solve({ ...problem, at });
  fluidSurgeSolver.solve({ ...problem, at }).points.forEach(({ time, rho, ...figures }, i) => {
    const point = exact.points[i];
    const expected = { ...point, meanTotal: point.meanPrimary + point.meanSecondary };
    for (const [name, value] of Object.entries(figures))
      if (value !== null) expectClose(value, expected[name], 0.15, `${name} at ${time}`);
  });
  expectClose(fluid.worst.overflowProbability, exact.worst.overflowProbability, 0.02);
  expectClose(fluid.expectedOverflows, exact.points.at(-1).expectedOverflows, 0.03);
  expect(fluid.drainedTime).toBeLessThan(exact.recoveryTime);
});

test("an hour over capacity fills the cap, loses the excess, and drains at the spare capacity", () => {
  const model = {
    m: 100,
    arrivalRate: 600,
    meanService: 0.01,
    processors: 8,
    secondarySlots: 9900,
  };
  const surge = followSurge({ model, peak: 2, lasting: 3600, at: [10, 1000, 3620, 4000] });
  const [filling, full, draining, over] = surge.points;
  expect(surge).toMatchObject({ solver: "fluid", approximate: true, recoveryTime: null });
  expectClose(filling.meanTotal, 400 * 10, 0.01);
  expectClose(full.lossProbability, 1 / 3, 0.01);
  // The primary slots turn over at 8 items a second, of 1200 that arrive.
  expectClose(1 - full.overflowProbability, 8 / 1200, 0.02);
  expectClose(draining.meanTotal, 10_000 - 200 * 20, 0.01);
  expectClose(surge.drainedTime - 3600, 50, 0.01);
  expectClose(surge.expectedLosses, 400 * (3600 - 25), 0.01);
  expect([filling.lossProbability, over.overflowProbability, over.meanSecondary]).toEqual([
    null,
    null,
    null,
  ]);
});

test("a backlog that never reaches m has no overflow that the fluid can tell", () => {
  const surge = fluidSurgeSolver.solve({ model: { m: 5000, rho: 0.5 }, peak: 4, lasting: 2000 });
  expect(surge).toMatchObject({ worst: { overflowProbability: null }, expectedOverflows: null });
  expect(surge.curve.filter((point) => point.meanSecondary !== null)).toEqual([]);
  expectClose(surge.drainedTime, 6000, 0.01);
});

test("under capacity the fluid tells nothing, but the long run of the peak is a bound", () => {
  const surge = followSurge({ model: { m: 50, rho: 0.5 }, peak: 1.998, lasting: 1e8 });
  const { overflowProbability } = latticeSolver.solve({ m: 50, rho: 0.999 }).measures();
  expect(surge).toMatchObject({ overload: null, drainedTime: null, worst: { time: null } });
  expectClose(surge.overflowBound, overflowProbability, 1e-10);
});

test("a small surge is exact, even if its recovery is out of reach", () => {
  const surge = followSurge({ model: { m: 2, rho: 0.999 }, peak: 2, lasting: 1, start: "empty" });
  expect(surge).toMatchObject({ solver: "surge", recoveryTime: null });
});

test("no tolerance is met by the fluid", () => {
  const problem = { model: { m: 3, rho: 0.9 }, peak: 2, lasting: 1e7 };
  for (const solve of [followSurge, fluidSurgeSolver.solve])
    expect(() => solve(problem, { tolerance: 0.9 })).toThrow(NotConvergedError);
});

test("any surge has figures that are null or in range", () => {
  const models = fc.record({
    m: fc.constantFrom(0, 1, 30, 2000),
    secondarySlots: fc.constantFrom(undefined, 0, 3, 500),
    processors: fc.constantFrom(1, 16, Infinity),
    rho: fc.constantFrom(0, 1e-9, 0.5, 0.99),
  });
  const steps = fc.array(
    fc.tuple(fc.constantFrom(0, 1, 2, 2.001, 40, 1e4), fc.constantFrom(0, 1e-6, 50, 1e7, 1e15)),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(models, steps, fc.constantFrom("steady", "empty"), (model, list, start) => {
      const [peak, lasting] = [0, 1].map((i) => list.map((step) => step[i]));
      const surge = fluidSurgeSolver.solve({ model, peak, lasting, start });
      for (const { overflowProbability: overflow, ...point } of [...surge.points, ...surge.curve]) {
        const isChance = overflow === null || (overflow >= 0.1 && overflow <= 1);
        const areSizes = Object.values(point).every((x) => x === null || (x >= 0 && x < Infinity));
        if (!isChance || !areSizes) expect.fail(JSON.stringify({ overflow, ...point }));
      }
      expect(surge.countedUntil).toBeGreaterThanOrEqual(surge.endTime);
    }),
    { numRuns: 25 },
  );
});
