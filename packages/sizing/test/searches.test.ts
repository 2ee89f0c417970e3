import { latticeSolver } from "@firstfit/lattice-solver";
import { createLoad, createModel, LimitError } from "@firstfit/model";
import { anyModel, expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { highestLoad, leastSlots } from "../src";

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
