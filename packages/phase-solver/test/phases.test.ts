import { latticeSolver } from "@firstfit/lattice-solver";
import {
  CancelledError,
  LimitError,
  measureNames,
  NotConvergedError,
  totalLaw,
} from "@firstfit/model";
import { anyModel, expectClose, Precise, preciseLogError, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { phaseSolver } from "../src";
import { solveWholeChain } from "./whole-chain";

const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const asWorkload = (phases) => ({
  format: "firstfit-workload",
  version: 1,
  serviceRate: 1,
  ...phases,
});
const bursts = { burstFactor: 4, burstShare: 0.1, burstLength: 20 };

test.each(reference("phases"))(
  "reference %# at m = $m holds to 1e-12, and within the estimate",
  ({ measures, ...input }) => {
    const solution = phaseSolver.solve(input);
    expect(Object.keys(solution.measures())).toEqual(Object.keys(measures));
    for (const [name, value] of Object.entries(measures)) {
      expectClose(
        solution.measures()[name],
        value,
        Math.min(1e-12, solution.measuresError()),
        name,
      );
    }
    expect(solution.measuresError()).toBeLessThan(1e-11);
  },
);

/** Phases in a ring, with any further switches, and with some phases that bring no arrivals. */
const anyPhases = fc.integer({ min: 1, max: 8 }).chain((p) => {
  const rate = fc.constantFrom(0, 0, 0.003, 0.2, 1.7, 40);
  const list = (item) => fc.array(item, { minLength: p, maxLength: p });
  return fc
    .tuple(list(fc.constantFrom(0, 0.05, 0.9, 3)), list(list(rate)))
    .map(([arrivals, switches]) => ({
      arrivalRates: arrivals.map((x, i) => (i === 0 ? x + 0.3 : x)),
      switchRates: switches.map((row, i) =>
        row.map((x, j) => (i === j ? 0 : j === (i + 1) % p ? x + 0.05 : x)),
      ),
    }));
});

function expectWholeChain(input, phases, rows, shown) {
  const solution = phaseSolver.solve(input);
  const { m } = input;
  const states = solveWholeChain({ ...input, ...phases }, rows);
  const cells = states.map((row) => row.map(sum));
  const table = solution.table(shown);
  const masses = cells.map(sum);
  for (let r = 0; r <= shown; r++) {
    for (let k = 0; k <= m; k++) {
      const allowed = Math.min(1e-12, solution.relativeError(k, r));
      expectClose(table[r * (m + 1) + k], cells[r][k], allowed, `table at (${k}, ${r})`);
      expectClose(solution.probability(k, r), cells[r][k], allowed, `π(${k}, ${r})`);
    }
    expectClose(solution.secondary.probability(r), masses[r], 1e-12);
    expectClose(solution.secondary.cumulative(r), sum(masses.slice(0, r + 1)), 1e-12);
    expectClose(Math.exp(solution.logTailMass(r)), sum(masses.slice(r + 1)), 1e-12);
  }
  for (let k = 0; k <= m; k++)
    expectClose(solution.primary.probability(k), sum(cells.map((row) => row[k])), 1e-12);
  const law = totalLaw(solution.model);
  for (let n = 0; n <= shown; n++)
    expectClose(law.probability(n), sum(cells.map((row, r) => row[n - r] ?? 0)), 1e-12);

  const arriving = (state) =>
    sum(state.map((x, j) => x * phases.arrivalRates[j])) / solution.model.rho;
  const mean = sum(masses.map((x, r) => x * r));
  const expected = {
    overflowProbability: sum(states.map((row) => arriving(row[m]))),
    meanPrimary: sum(cells.flatMap((row) => row.map((x, k) => x * k))),
    meanSecondary: mean,
    varianceSecondary: sum(masses.map((x, r) => x * (r - mean) ** 2)),
    noSecondaryProbability: masses[0],
    ...(input.secondarySlots !== undefined && { lossProbability: arriving(states[rows][m]) }),
  };
  for (const [name, value] of Object.entries(expected)) {
    expectClose(solution.measures()[name], value, Math.min(1e-12, solution.measuresError()), name);
  }
}

test("under a cap, everything agrees with the whole chain for up to eight phases", () => {
  const small = fc.integer({ min: 0, max: 7 });
  fc.assert(
    fc.property(
      anyPhases,
      small,
      small,
      fc.constantFrom(1, 3, Infinity),
      (phases, m, cap, processors) => {
        expectWholeChain(
          { m, processors, secondarySlots: cap, workload: asWorkload(phases) },
          phases,
          cap,
          cap,
        );
      },
    ),
    { numRuns: 150 },
  );
});

test.each([
  [{ m: 4, rho: 0.26, ...bursts }, [0.2, 0.8], 500],
  [{ m: 9, rho: 5.2, processors: Infinity, ...bursts }, [4, 16], 140],
  [
    { m: 6, arrivalRate: 13, serviceRate: 10, processors: 3, ...bursts, burstLength: 2 },
    [1, 4],
    1700,
  ],
])("with no cap, %j agrees with a long whole chain", (input, arrivalRates, rows) => {
  const switchRates = [
    [0, 0.05 / 9],
    [0.05, 0],
  ];
  expectWholeChain(input, { arrivalRates, switchRates }, rows, 40);
});

test("one phase, and bursts of factor 1, agree with the lattice", () => {
  fc.assert(
    fc.property(anyModel(60), fc.boolean(), (input, asBursts) => {
      fc.pre(input.rho < 0.995 * input.processors);
      const ours = phaseSolver.solve({ ...input, ...(asBursts && { ...bursts, burstFactor: 1 }) });
      const lattice = latticeSolver.solve(input);
      for (const name of measureNames) {
        if (lattice.measures()[name] > 1e-300)
          expectClose(ours.measures()[name], lattice.measures()[name], 1e-12, name);
        else expectClose(ours.logMeasures()[name], lattice.logMeasures()[name], 1e-13, name);
      }
      for (const r of [0, 1, 30, 400]) {
        for (const k of [0, input.m >> 1, input.m]) {
          const gap = Math.abs(ours.logProbability(k, r) - lattice.logProbability(k, r));
          expect(gap).toBeLessThan(ours.relativeError(k, r) + lattice.relativeError(k, r));
          if (lattice.probability(k, r) > 1e-300)
            expectClose(ours.probability(k, r), lattice.probability(k, r), 1e-12);
        }
      }
    }),
    { numRuns: 50 },
  );
});

test.each([
  [{ m: 150, rho: 0.001 }, 0, 1000],
  [{ m: 30, rho: 900, processors: Infinity }, 0, 0],
  [{ m: 60, rho: 1e-200 }, 30, 2],
])("cells of %j far under a double's range have the lattice's logarithms", (input, k, r) => {
  const [ours, lattice] = [
    phaseSolver.solve({ ...input, ...bursts, burstFactor: 1 }),
    latticeSolver.solve(input),
  ];
  expect(ours.probability(k, r)).toBe(0);
  expectClose(ours.logProbability(k, r), lattice.logProbability(k, r), 1e-13);
  expectClose(ours.primary.logProbability(k), lattice.primary.logProbability(k), 1e-12);
});

test.each([
  [10, 7],
  [1000, 950],
  [300, 5000],
  [400, 2],
])("no secondary slot and infinite processors at m = %d, ρ = %d is Erlang B", (m, rho) => {
  let blocking = new Precise(1);
  for (let n = 1; n <= m; n++) blocking = blocking.times(rho).div(blocking.times(rho).plus(n));
  const solution = phaseSolver.solve({ m, rho, processors: Infinity, secondarySlots: 0 });
  for (const name of ["lossProbability", "overflowProbability"]) {
    expect(preciseLogError(solution.logMeasures()[name], blocking)).toBeLessThan(
      Math.min(1e-12, solution.measuresError()),
    );
  }
  expect([
    solution.probability(0, 1),
    solution.logProbability(0, 1),
    solution.logTailMass(0),
  ]).toEqual([0, -Infinity, -Infinity]);
  expect(solution.rows(1, 2).every((cell) => cell === 0)).toBe(true);
});

test("a cap far past the mass has its tiny loss, and leaves the rest as if there were none", () => {
  const solution = phaseSolver.solve({ m: 10, rho: 0.5, secondarySlots: 100_000 });
  expectClose(solution.logMeasures().lossProbability, -100_011 * Math.LN2, 1e-15);
  expectClose(
    solution.measures().varianceSecondary,
    latticeSolver.solve({ m: 10, rho: 0.5 }).measures().varianceSecondary,
    1e-13,
  );
  expectClose(
    solution.secondary.quantile(1 - 1e-9),
    latticeSolver.solve({ m: 10, rho: 0.5 }).secondary.quantile(1 - 1e-9),
    0,
  );
});

test.each([
  [2000, 2, 3000],
  [700, 30, 1500],
])("far under the mode, at m = %d, ρ = %d and a cap of %d, logarithms are right", (m, rho, cap) => {
  const solution = phaseSolver.solve({ m, rho, secondarySlots: cap });
  const logSum = (logs) => {
    const most = Math.max(...logs);
    return most + Math.log(sum(logs.map((log) => Math.exp(log - most))));
  };
  for (const n of [0, 40]) {
    const line = Array.from({ length: n + 1 }, (_, r) => solution.logProbability(n - r, r));
    // N is that of M/M/1/K, whose ρ^(K+1) is far over 1.
    expectClose(logSum(line), Math.log(rho - 1) + (n - m - cap - 1) * Math.log(rho), 1e-14);
  }
  const [first, second] = [0, 1].map((r) =>
    logSum(Array.from({ length: m + 1 }, (_, k) => solution.logProbability(k, r))),
  );
  expectClose(solution.logMeasures().noSecondaryProbability, first, 1e-14);
  expectClose(solution.secondary.logProbability(1), second, 1e-14);
  expectClose(solution.secondary.logCumulative(1), logSum([first, second]), 1e-14);
});

test.each([
  { m: 900, rho: 0.99 },
  { m: 300, rho: 700, processors: Infinity },
  { m: 150, rho: 500, processors: Infinity },
  { m: 400, rho: 590, processors: 600 },
])("the bands of %j drop nothing that the lattice has", (input) => {
  const ours = phaseSolver.solve({ ...input, ...bursts, burstFactor: 1 });
  const lattice = latticeSolver.solve(input);
  for (const name of measureNames)
    expectClose(ours.measures()[name], lattice.measures()[name], ours.measuresError(), name);
  for (const k of [0, input.m >> 1, input.m]) {
    expectClose(ours.primary.logProbability(k), lattice.primary.logProbability(k), 1e-11);
    for (const r of [0, 63, 64, 65, 700, 3000])
      expectClose(ours.logProbability(k, r), lattice.logProbability(k, r), 1e-13, `(${k}, ${r})`);
  }
});

test("a rare row 0 that was not foreseen gets a deeper band", () => {
  const input = { m: 19_200, rho: 20_000, processors: Infinity };
  const onProgress = vi.fn();
  expectClose(
    phaseSolver.solve(input, { onProgress }).measures().noSecondaryProbability,
    latticeSolver.solve(input).measures().noSecondaryProbability,
    1e-10,
  );
  expect(onProgress.mock.calls.filter(([share]) => share === 0).length).toBeGreaterThan(1);
});

test("a calm with no arrivals, which empties far rows too, agrees with the whole chain", () => {
  const phases = {
    arrivalRates: [0, 40],
    switchRates: [
      [0, 0.002],
      [0.1, 0],
    ],
  };
  expectWholeChain({ m: 45, secondarySlots: 130, workload: asWorkload(phases) }, phases, 130, 130);
});

test("the cells and masses of scattered rows all come from one sweep", () => {
  const onProgress = vi.fn();
  const solution = phaseSolver.solve({ m: 20, rho: 0.95, ...bursts }, { onProgress });
  for (const r of [0, 1500, 10, 900, 1200]) {
    solution.probability(5, r);
    solution.rows(r, r + 70);
    solution.secondary.exceedance(r);
  }
  expect(onProgress.mock.calls.filter(([share]) => share === 0)).toHaveLength(1);
});

test("a row far up is found without keeping those below it", () => {
  const input = { m: 2, rho: 0.9999 };
  const [ours, lattice] = [phaseSolver.solve(input), latticeSolver.solve(input)];
  expectClose(
    ours.probability(1, 400_000),
    lattice.probability(1, 400_000),
    ours.relativeError(1, 400_000),
  );
  expect(ours.relativeError(1, 400_000)).toBeLessThan(1e-9);
});

test("a rough answer is within its own estimate, which is within what was asked", () => {
  for (const { measures, ...input } of reference("phases").slice(0, 3)) {
    const rough = phaseSolver.solve(input, { goodEnough: 0.01 });
    expect(rough.measuresError()).toBeGreaterThan(1e-6);
    expect(rough.measuresError()).toBeLessThan(0.01);
    for (const name of measureNames)
      expectClose(rough.measures()[name], measures[name], rough.measuresError(), name);
  }
});

test("with no arrivals nothing is lost, unless there is no slot at all", () => {
  const loss = (m) =>
    phaseSolver.solve({ m, rho: 0, secondarySlots: 0, ...bursts }).measures().lossProbability;
  expect([loss(1), loss(0)]).toEqual([0, 1]);
});

test("too much work is refused at once, a tolerance is held, and work can be cancelled", () => {
  const onProgress = vi.fn();
  const heavy = phaseSolver.solve({ m: 1000, epsilon: 1e-6, ...bursts }, { onProgress });
  for (const ask of [heavy.measures, () => heavy.table(1), () => heavy.probability(0, 0)])
    expect(ask).toThrow(LimitError);
  expect(heavy.measures).toThrow(/Set `processors` to 4/);
  expect(onProgress).not.toHaveBeenCalled();
  expect(() => phaseSolver.solve({ m: 20, rho: 1e-310, ...bursts })).toThrow(/too light/);
  const strict = phaseSolver.solve({ m: 100, rho: 0.7, ...bursts }, { tolerance: 1e-13 });
  for (const ask of [strict.measures, () => strict.table(1), () => strict.probability(0, 0)])
    expect(ask).toThrow(NotConvergedError);
  expect(
    phaseSolver.solve({ m: 3, rho: 0.5, ...bursts }, { signal: AbortSignal.abort() }).measures,
  ).toThrow(CancelledError);
});

test("where code may not be compiled, the plain kernel gives the same measures", async () => {
  const { measures, ...input } = reference("phases")[0];
  vi.resetModules();
  const fresh = (await import("../src")).phaseSolver;
  const refuse = vi.fn(function refuse() {
    throw new EvalError("not allowed");
  });
  vi.stubGlobal("Function", refuse);
  const found = fresh.solve(input).measures();
  vi.unstubAllGlobals();
  expect(refuse).toHaveBeenCalled();
  for (const name of measureNames) expectClose(found[name], measures[name], 1e-12, name);
});
