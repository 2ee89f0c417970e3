import { latticeSolver } from "@firstfit/lattice-solver";
import { createLoad, createModel, FirstfitError, LimitError } from "@firstfit/model";
import { anyModel, expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { highestLoad, leastSlots, parseRange, pointSolver, sweepPoints } from "../src";

const measures = (input) => latticeSolver.solve(createModel(input)).measures();

test.each(reference("sizing"))(
  "ρ = $rho needs $m slots for an overflow of $maxOverflow",
  (expected) => {
    const { m, overflowProbability } = leastSlots(createLoad(expected), expected);
    expect(m).toBe(expected.m);
    expectClose(overflowProbability, expected.overflowProbability, 1e-11);
    expectClose(
      highestLoad({ m }, { maxOverflow: Number(expected.overflowProbability) }).rho,
      expected.rho,
      1e-10,
    );
  },
);

test("the m found meets each kind of target, and m − 1 does not", () => {
  const figures = {
    maxOverflow: (x) => x.overflowProbability,
    maxMeanSecondary: (x) => x.meanSecondary,
    maxAnySecondary: (x) => 1 - x.noSecondaryProbability,
  };
  const cases = [
    fc.integer({ min: 1, max: 96 }),
    fc.constantFrom(1, 4, Infinity),
    fc.constantFrom(...Object.keys(figures)),
    fc.constantFrom(0.7123, 0.0513, 1.1e-6),
  ];
  fc.assert(
    fc.property(...cases, (percent, processors, name, bound) => {
      const load = { rho: (percent / 100) * Math.min(processors, 40), processors };
      const { m } = leastSlots(createLoad(load), { [name]: bound });
      expect(figures[name](measures({ ...load, m }))).toBeLessThanOrEqual(bound);
      if (m > 0) expect(figures[name](measures({ ...load, m: m - 1 }))).toBeGreaterThan(bound);
    }),
  );
});

test("with infinite processors Erlang B advises the same m", () => {
  const { m, erlangB } = leastSlots(createLoad({ rho: 30, processors: Infinity }), {
    maxOverflow: 0.01,
  });
  expect([m, erlangB.m]).toEqual([42, 42]);
});

test("overflow falls with m and rises with ρ", () => {
  fc.assert(
    fc.property(anyModel(20), (input) => {
      const here = measures({ ...input, m: input.m + 1 }).overflowProbability;
      expect(measures(input).overflowProbability).toBeGreaterThan(here);
      expect(
        measures({ ...input, m: input.m + 1, rho: input.rho * 0.9 }).overflowProbability,
      ).toBeLessThan(here);
    }),
    { numRuns: 30 },
  );
});

test("targets that cannot be sized are refused", () => {
  const load = createLoad({ rho: 0.999999 });
  for (const maxOverflow of [0, 1, 2])
    expect(() => leastSlots(load, { maxOverflow })).toThrow(/above 0/);
  expect(() => leastSlots(load, { maxOverflow: 0.01 })).toThrow(LimitError);
  expect(() => highestLoad({ m: 0 }, { maxOverflow: 0.5 })).toThrow(/no load/);
});

test("ranges include their end and give clean values", () => {
  expect(parseRange("0.7:0.9:0.05", "rho")).toEqual([0.7, 0.75, 0.8, 0.85, 0.9]);
  expect(parseRange("1:3,10", "m")).toEqual([1, 2, 3, 10]);
  expect(parseRange("1e-1:1e-4:x0.1", "epsilon")).toEqual([0.1, 0.01, 0.001, 0.0001]);
  const refused = {
    "": /empty/,
    "5:1": /reversed/,
    "1:5:0": /zero step/,
    "0.5:0.9": /misses/,
    "0:1:1e-9": /limit/,
  };
  for (const [text, cause] of Object.entries(refused))
    expect(() => parseRange(text, "m")).toThrow(cause);
});

test("any text gives a range or a typed error", () => {
  const rangeLike = fc.string({ unit: fc.constantFrom(..."0119::,.ex-") });
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), rangeLike), (text) => {
      try {
        return parseRange(text, "m").every(Number.isFinite);
      } catch (error) {
        return error instanceof FirstfitError;
      }
    }),
    { numRuns: 5000 },
  );
});

test("an unstable point keeps its own row, with the reason", () => {
  const [stable, unstable] = sweepPoints({ m: [1], rho: [0.5, 1.5] }).map(
    pointSolver({ waste: true }),
  );
  expectClose(stable.overflowProbability, reference("measures")[0].overflowProbability, 1e-12);
  expectClose(stable.meanWaste, reference("wasted-space")[3].mean, 1e-10);
  expect(unstable).toMatchObject({
    rho: 1.5,
    meanPrimary: null,
    error: expect.stringMatching(/without bound/),
  });
});

test("a search that starts from the rule of thumb ends at the highest load, in few steps", () => {
  const solve = vi.fn(latticeSolver.solve);
  const target = { maxOverflow: 0.01 };
  const { rho } = highestLoad({ m: 3000 }, target, { solver: { ...latticeSolver, solve } });
  expect(solve.mock.calls.length).toBeLessThan(12);
  const overflow = (load) =>
    latticeSolver.solve({ m: 3000, rho: load }).measures().overflowProbability;
  expect(overflow(rho)).toBeLessThanOrEqual(0.01);
  expectClose(overflow(rho), 0.01, 1e-10);
});
