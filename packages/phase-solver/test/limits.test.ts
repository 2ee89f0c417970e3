import { createModel, LimitError, limits } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { measuresWork, phaseSolver } from "../src";
import { mayBeDeep } from "../src/deep";

const bursts = { burstFactor: 5, burstShare: 0.1, burstLength: 100 };

test.each([
  ["far outside the band", { m: 2000, rho: 0.9 }, (π) => π.relativeError(0, 2e6)],
  ["just outside it", { m: 2000, rho: 0.9 }, (π) => π.logProbability(1800, 1e6)],
  ["in a low row", { m: 30_000, rho: 0.2 }, (π) => π.logProbability(0, 500)],
])(
  "a logarithm %s, whose whole rows are over the limit, is refused before any sweep",
  (_, input, ask) => {
    const signal = AbortSignal.abort();
    const solution = phaseSolver.solve({ ...bursts, ...input }, { signal });
    expect(() => ask(solution)).toThrow(LimitError);
  },
);

test("a logarithm of N₁ that the band holds is answered, though whole rows are over the limit", () => {
  const model = { m: 30_000, rho: 5000, processors: Infinity, ...bursts, burstFactor: 1.1 };
  // The system is empty only between bursts, when N is nearly Poisson with the mean ρ/1.01.
  const expected = Math.log(0.9) - 5000 / 1.01;
  expectClose(phaseSolver.solve(model).primary.logProbability(0), expected, 1e-5);
});

test("a cell that is forecast to be inside the band is well clear of its edge", () => {
  const inputs = fc.record({
    m: fc.constantFrom(150, 900),
    use: fc.constantFrom(0.02, 0.5, 0.9),
    processors: fc.constantFrom(1, 40, Infinity),
    burstFactor: fc.constantFrom(1, 4),
    r: fc.constantFrom(0, 60, 300, 1000),
  });
  let edges = 0;
  fc.assert(
    fc.property(inputs, ({ use, r, ...rest }) => {
      const rho = use * Math.min(rest.m, rest.processors);
      const short = { burstShare: 0.1, burstLength: 0.1, secondarySlots: 1000 };
      const model = createModel({ ...rest, rho, ...short });
      let k = 0;
      while (mayBeDeep(model, k, r)) k += 10;
      if (k > 0) edges++;
      const solution = phaseSolver.solve(model);
      const above = solution.secondary.logExceedance(Math.max(0, r - 1));
      expect((above - solution.logProbability(k, r)) / Math.LN2).toBeLessThan(1000);
    }),
    { numRuns: 25 },
  );
  expect(edges).toBeGreaterThan(5);
});

test("a deep cell, its value and its error take two sweeps", () => {
  const onProgress = vi.fn();
  const solution = phaseSolver.solve({ m: 200, rho: 0.3, ...bursts }, { onProgress });
  expect(solution.relativeError(0, 5000)).toBeLessThan(1e-10);
  expect(solution.probability(0, 5000)).toBe(0);
  expect(solution.logProbability(0, 5000)).toBeLessThan(-800);
  expect(onProgress.mock.calls.filter(([share]) => share === 0)).toHaveLength(2);
});

test("rows are held to a share of the limit, since other sweeps go with them", () => {
  const model = { m: 10, rho: 0.99997, ...bursts, burstFactor: 3 };
  expect(measuresWork(model, 10)).toBeLessThan(limits.maxPhaseWork);
  const solution = phaseSolver.solve(model, { signal: AbortSignal.abort() });
  expect(solution.measures).toThrow(/cancelled/);
  expect(() => solution.table(1)).toThrow(LimitError);
});

test("a cap whose loss is over the limit is named as the cause, and does not stop a cheap cell", () => {
  const phases = Array.from({ length: 8 }, (_, i) => i);
  const workload = {
    format: "firstfit-workload",
    version: 1,
    serviceRate: 1,
    arrivalRates: phases.map((i) => i / 7),
    switchRates: phases.map((i) => phases.map((j) => Number(i !== j))),
  };
  for (const m of [0, 3]) {
    const solution = phaseSolver.solve({ m, workload, secondarySlots: 1e7 });
    expect(solution.measures).toThrow(/10,000,000 rows for the loss/);
    expectClose(solution.probability(0, 0), 0.5, 1e-12);
  }
});
