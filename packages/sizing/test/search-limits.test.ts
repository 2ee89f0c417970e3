import { sizingCurve } from "@firstfit/analysis";
import { latticeSolver } from "@firstfit/lattice-solver";
import { createLoad, createModel, LimitError } from "@firstfit/model";
import { phaseSolver } from "@firstfit/phase-solver";
import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { highestLoad, leastSecondarySlots, leastSlots, summarise } from "../src";
import { loadAtMost, slotsAtLeast, totalSlotsAtLeast } from "../src/searches/bounds";

const bursts = { burstFactor: 3, burstShare: 0.1, burstLength: 100 };

test("the law of N never rules out an m that meets the target", () => {
  const loads = fc.record({
    use: fc.constantFrom(0.05, 0.5, 0.9, 1.5),
    processors: fc.constantFrom(1, 3, Infinity),
    burstFactor: fc.constantFrom(1, 2, 10),
    burstLength: fc.constantFrom(0.3, 5),
    secondarySlots: fc.constantFrom(undefined, 0, 4, 300),
  });
  fc.assert(
    fc.property(loads, fc.integer({ min: 1, max: 60 }), ({ use, ...rest }, m) => {
      fc.pre(use < 1 || rest.secondarySlots !== undefined);
      const load = createLoad({
        ...rest,
        rho: use * Math.min(20, rest.processors),
        burstShare: 0.1,
      });
      const solution = phaseSolver.solve({ ...load, m });
      const figures = {
        maxOverflow: solution.measures().overflowProbability,
        maxMeanSecondary: solution.measures().meanSecondary,
        maxAnySecondary: solution.secondary.exceedance(0),
      };
      for (const [name, bound] of Object.entries(figures))
        expect(slotsAtLeast(load, { name, bound }), name).toBeLessThanOrEqual(m);
    }),
    { numRuns: 150 },
  );
});

test("in heavy traffic that bound is within a fifth of the answer", () => {
  const load = createLoad({ rho: 0.9, ...bursts });
  const { m } = leastSlots(load, { maxOverflow: 0.01 });
  expect(slotsAtLeast(load, { name: "maxOverflow", bound: 0.01 }) / m).toBeGreaterThan(0.8);
});

test.each([
  [
    "slots",
    (work) => leastSlots({ rho: 40, processors: 50, ...bursts }, { maxAnySecondary: 1e-6 }, work),
  ],
  ["load", (work) => highestLoad({ m: 80_000, ...bursts }, { maxAnySecondary: 0.01 }, work)],
  [
    "a load past capacity",
    (work) =>
      highestLoad({ m: 10_000, secondarySlots: 2e5, ...bursts }, { maxOverflow: 0.9 }, work),
  ],
])(
  "a search for %s whose first trial is over the budget is refused without a sweep",
  (_, search) => {
    const onProgress = vi.fn();
    expect(() => search({ onProgress })).toThrow(LimitError);
    expect(() => search({ onProgress })).toThrow(/over the limit on work.*the target/);
    expect(onProgress).not.toHaveBeenCalled();
  },
);

test("past the budget `scaled` finds the size, unless a solver or a tolerance rules it out", () => {
  const load = { rho: 0.6, burstFactor: 5, burstShare: 0.2, burstLength: 2e4 };
  const target = { maxOverflow: 0.01 };
  const { m, solver, relativeError } = leastSlots(load, target);
  expect(solver).toBe("scaled");
  expect(relativeError).toBeLessThan(0.02);
  // The slots grow in step with the backlog, so bursts a twentieth as long, solved exactly, tell them.
  const short = leastSlots({ ...load, burstLength: 1000 }, target);
  expect(Math.abs(m / (20 * short.m) - 1)).toBeLessThan(0.02);
  const back = highestLoad({ ...load, rho: undefined, m }, target);
  expect([back.solver, back.rho]).toEqual(["scaled", expect.closeTo(0.6, 3)]);
  expect(() => leastSlots(load, target, { solver: phaseSolver })).toThrow(/Set `processors` to 2/);
  expect(() => leastSlots(load, target, { tolerance: 1e-6 })).toThrow(/misses `tolerance`/);
});

test("a target that an overload misses at every m is refused before the first sweep", () => {
  const onProgress = vi.fn();
  const load = { rho: 1.05, secondarySlots: 8000, ...bursts };
  expect(() => leastSlots(load, { maxAnySecondary: 0.01 }, { onProgress })).toThrow(/limit on m/);
  expect(onProgress).not.toHaveBeenCalled();
});

test("under a cap, the bound on a load counts the arrivals that are lost", () => {
  const system = { m: 400, processors: Infinity, secondarySlots: 100, ...bursts, burstFactor: 5 };
  const target = { name: "maxOverflow", bound: 0.2 };
  const forecast = loadAtMost((rho) => createModel({ ...system, rho }), target);
  const ratio = forecast / highestLoad(system, { maxOverflow: 0.2 }).rho;
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.1);
});

test.each([
  ["slots", (work) => leastSlots({ rho: 0.8, secondarySlots: 500 }, { maxOverflow: 1e-3 }, work)],
  ["load", (work) => highestLoad({ m: 30, secondarySlots: 500 }, { maxOverflow: 0.01 }, work)],
  ["cap", (work) => leastSecondarySlots({ m: 3, rho: 1 }, { maxLoss: 1e-4 }, work)],
])("the share done of a search for %s never falls", (_, search) => {
  const shares = [];
  search({ onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.3);
});

test.each([
  [{ rho: 60, processors: 40 }, 4.53],
  [{ rho: 7.7, processors: 7, burstFactor: 10, burstShare: 0.1, burstLength: 0.01 }, 2.2183],
  [{ rho: 7.07, processors: 7, burstFactor: 10, burstShare: 0.5, burstLength: 30 }, 2.174],
])("under a cap, a target that %j meets only in a dip is found", (input, maxMeanSecondary) => {
  const load = { ...input, secondarySlots: 5 };
  let m = 0;
  while (phaseSolver.solve({ ...load, m }).measures().meanSecondary > maxMeanSecondary) m++;
  expect(leastSlots(load, { maxMeanSecondary }).m).toBe(m);
});

/** `phases`, with a list of the models that it is given. */
function watchedSolver() {
  const models = [];
  function solve(model, options) {
    models.push(model);
    return phaseSolver.solve(model, options);
  }
  return { models, solver: { ...phaseSolver, solve } };
}

test.each([
  [
    "slots",
    (cap, work) => leastSlots({ rho: 0.5, ...cap, ...bursts }, { maxOverflow: 0.01 }, work),
  ],
  ["load", (cap, work) => highestLoad({ m: 20, ...cap, ...bursts }, { maxOverflow: 0.01 }, work)],
])("a search for %s pays once for a cap that is far past the mass", (_, search) => {
  const { models, solver } = watchedSolver();
  const capped = search({ secondarySlots: 1e5 }, { solver });
  sizingCurve(capped, { solver });
  expect(models.filter((model) => model.secondarySlots === 1e5)).toHaveLength(1);
  const open = search({});
  expect(capped.m).toBe(open.m);
  expectClose(capped.rho, open.rho, 1e-11);
  expectClose(capped.previous.value, open.previous.value, 1e-10);
  expect(capped.model.secondarySlots).toBe(1e5);
  expect(capped.lossProbability).toBe(phaseSolver.solve(capped.model).measures().lossProbability);
});

test("a cap over the limit is refused in a few dozen trials", () => {
  // At ρ = 1 the loss is 1/(slots + 1). The formula stands in for sweeps of up to ten million rows.
  const solve = vi.fn(({ m, secondarySlots }) => ({
    measures: () => ({ lossProbability: 1 / (m + secondarySlots + 1) }),
  }));
  const solver = { ...phaseSolver, solve };
  const ask = () => leastSecondarySlots({ m: 10, rho: 1 }, { maxLoss: 9e-8 }, { solver });
  expect(ask).toThrow(/more secondary slots than the limit/);
  expect(solve.mock.calls.length).toBeLessThan(25);
});

test("a summary whose rows are over the limit is refused before its measures", () => {
  const onProgress = vi.fn();
  const solution = phaseSolver.solve({ m: 100, rho: 0.5, ...bursts }, { onProgress });
  vi.spyOn(solution, "rows").mockImplementation(() => {
    throw new LimitError("too dear");
  });
  expect(() => summarise(solution, 10)).toThrow("too dear");
  expect(onProgress).not.toHaveBeenCalled();
});

test("the bound on a cap never rules out one that meets the target", () => {
  const models = fc.record({
    rho: fc.constantFrom(0.3, 2, 40),
    processors: fc.constantFrom(1, 7, Infinity),
    burstFactor: fc.constantFrom(1, 3, 10),
    burstLength: fc.constantFrom(0.01, 2, 1e4),
    secondarySlots: fc.integer({ min: 0, max: 300 }),
  });
  fc.assert(
    fc.property(models, (input) => {
      const model = createModel({ ...input, m: 0, burstShare: 0.1 });
      const { lossProbability } = phaseSolver.solve(model).measures();
      expect(totalSlotsAtLeast(model, lossProbability, 1e7)).toBeLessThanOrEqual(
        input.secondarySlots,
      );
    }),
    { numRuns: 300 },
  );
});

test("with infinite processors, a cap whose bound is over the limit is refused before any trial", () => {
  const { models, solver } = watchedSolver();
  const long = { burstFactor: 1000, burstShare: 1e-4, burstLength: 100 };
  const model = { m: 1, rho: 1e5, processors: Infinity, ...long };
  expect(() => leastSecondarySlots(model, { maxLoss: 1e-3 }, { solver })).toThrow(
    /more secondary slots than the limit/,
  );
  expect(models).toEqual([]);
});

test("with infinite processors a search for a cap starts next to it, and sweeps once a trial", () => {
  const { models, solver } = watchedSolver();
  const logMeasures = vi.fn();
  const solve = (model, options) => ({ ...solver.solve(model, options), logMeasures });
  const model = { m: 5, rho: 3000, processors: Infinity, ...bursts };
  const found = leastSecondarySlots(model, { maxLoss: 0.01 }, { solver: { ...solver, solve } });
  expect(found.lossProbability).toBeLessThanOrEqual(0.01);
  expect(found.previous.lossProbability).toBeGreaterThan(0.01);
  expect(models.length).toBeLessThan(12);
  expect(logMeasures).not.toHaveBeenCalled();
});

test("the least cap is found where a burst passes through several phases", () => {
  const phases = Array.from({ length: 8 }, (_, i) => i);
  const workload = {
    format: "firstfit-workload",
    version: 1,
    serviceRate: 1,
    arrivalRates: phases.map((i) => (i < 4 ? 0 : 1.8)),
    switchRates: phases.map((i) => phases.map((j) => (j === (i + 1) % 8 ? 0.01 : 0))),
  };
  const loss = phaseSolver
    .solve({ m: 0, workload, secondarySlots: 1000 })
    .measures().lossProbability;
  const found = leastSecondarySlots({ m: 0, workload }, { maxLoss: loss * (1 + 1e-9) });
  expect(found.secondarySlots).toBe(1000);
});

test("where the rule of thumb applies, the highest load takes a few solves", () => {
  const solve = vi.fn(latticeSolver.solve);
  const solver = { ...latticeSolver, solve };
  const { value } = highestLoad({ m: 20_000 }, { maxOverflow: 0.01 }, { solver });
  expectClose(value, 0.01, 1e-10);
  expect(solve.mock.calls.length).toBeLessThanOrEqual(7);
});
