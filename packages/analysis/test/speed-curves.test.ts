import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel, describeModel, supportOf, withoutBursts } from "@firstfit/model";
import { phaseSolver } from "@firstfit/phase-solver";
import {
  autoSolver,
  builtInSolvers,
  highestLoad,
  leastSecondarySlots,
  leastSlots,
  withMoreTraffic,
} from "@firstfit/sizing";
import { expectClose } from "@firstfit/testing";
import { surgeSolver } from "@firstfit/transient";
import { validateSolution } from "@firstfit/validators";
import { publishedResults, wastedSpaceFrom, wastedSpaceSolver } from "@firstfit/wasted-space";
import { describe, expect, test } from "vitest";
import { pointSolver, sweepPoints } from "../src";

const BURSTS = { burstFactor: 3, burstShare: 0.2, burstLength: 5 };
const overflow = (model) => phaseSolver.solve(model).measures().overflowProbability;

describe.each([1, 4, 25])("the speeds 1 to %d give what as many processors do", (c) => {
  function expectSame(figures) {
    const listed = figures({ speeds: Array.from({ length: c }, (_, i) => i + 1) });
    figures({ processors: c }).forEach((value, i) => {
      expectClose(listed[i], value, 1e-12, `figure ${i}`);
    });
  }
  const figuresOf = (solution) => [
    ...Object.values(solution.measures()),
    ...solution.table(30),
    solution.primary.probability(1),
    solution.secondary.quantile(0.99),
  ];

  test.each([0.6, 0.02, 1e-12])("in the lattice at ε = %d", (epsilon) =>
    expectSame((server) => {
      const solution = latticeSolver.solve({ m: 12, epsilon, ...server });
      return [...figuresOf(solution), solution.logProbability(0, 1e9)];
    }),
  );
  test.each([BURSTS, { secondarySlots: 40 }])("in phases with %j", (more) =>
    expectSame((server) =>
      figuresOf(phaseSolver.solve({ m: 12, epsilon: 0.2, ...more, ...server })),
    ),
  );
  test("in wasted space", () =>
    expectSame((server) => {
      const waste = wastedSpaceSolver.solve({ epsilon: 0.05, ...server });
      return [waste.mean, waste.variance, waste.exceedance(9), waste.occupancy(3)];
    }));
  test("in a surge", () =>
    expectSame((server) =>
      surgeSolver
        .solve({ model: { m: 12, epsilon: 0.5, ...server }, peak: 3, lasting: 4, at: [2, 9] })
        .points.flatMap((point) => [point.overflowProbability, point.meanSecondary]),
    ));
  test("in the least m", () =>
    expectSame((server) => [
      leastSlots({ epsilon: 0.1, ...server }, { maxOverflow: 0.01 }).overflowProbability,
    ]));
});

const CURVES = [
  { rho: 1.4, processors: 2, meanDelay: 6 },
  { rho: 0.02, meanDelay: 1000 },
  { rho: 3, processors: Infinity, meanDelay: 2 },
  { rho: 3.5, speeds: [3, 4.7] },
  { rho: 0.35, speeds: [0.25, 0.4, 0.4, 0.5] },
];

describe.each(CURVES)("at %j", (load) => {
  test("wasted space is what the joint distributions give", () => {
    const [waste, summed] = [wastedSpaceSolver, wastedSpaceFrom(phaseSolver)].map((solver) =>
      solver.solve(load),
    );
    expectClose(waste.mean, summed.mean, 1e-11);
    expectClose(waste.exceedance(3), summed.exceedance(3), 1e-11);
    expect(publishedResults(load)).toEqual([]);
  });

  test("the least m is the first that meets the target, and so is that for more traffic", () => {
    const sizing = leastSlots(load, { maxOverflow: 0.01 });
    for (const { m, rho } of [sizing, withMoreTraffic(sizing)]) {
      expect(overflow({ ...load, rho, m })).toBeLessThanOrEqual(0.01);
      expect(overflow({ ...load, rho, m: m - 1 })).toBeGreaterThan(0.01);
    }
    expect(sizing.ruleOfThumb).toBeNull();
  });

  test("the highest load just meets the target, also when a whole model is given", () => {
    const { rho } = highestLoad(createModel({ ...load, m: 30 }), { maxOverflow: 0.01 });
    expectClose(overflow({ ...load, rho, m: 30 }), 0.01, 1e-9);
  });

  test("the least cap is the first that meets the target", () => {
    const { secondarySlots: cap } = leastSecondarySlots({ ...load, m: 3 }, { maxLoss: 0.01 });
    const loss = (secondarySlots) =>
      phaseSolver.solve({ ...load, m: 3, secondarySlots }).measures().lossProbability;
    expect([loss(cap) <= 0.01, loss(cap - 1) <= 0.01]).toEqual([true, false]);
  });

  test("the validators pass a right solution, and catch that of another curve", () => {
    const model = createModel({ ...load, m: 7 });
    for (const more of [{}, BURSTS, { secondarySlots: 6 }])
      expect(validateSolution(autoSolver().solve({ ...model, ...more })).verdict).toBe("pass");
    const other = load.speeds
      ? { speeds: load.speeds.with(0, load.speeds[0] * 1.001) }
      : { meanDelay: load.meanDelay * 1.001 };
    const wrong = { ...latticeSolver.solve({ ...load, ...other, m: 7 }), model };
    expect(validateSolution(wrong).verdict).toBe("fail");
  });
});

test("solvers that know nothing of curves refuse one, and name the lattice", () => {
  const plugIn = { name: "old", kind: "exact", supports: () => ({ ok: true }) };
  const unaware = [plugIn, ...builtInSolvers].filter(({ handles }) => !handles?.includes("curve"));
  expect(unaware.length).toBeGreaterThan(7);
  for (const solver of unaware)
    for (const curve of [{ meanDelay: 1 }, { speeds: [1] }])
      expect(supportOf(solver, { m: 2, rho: 0.99, ...curve }).reason).toMatch(
        /the lattice solver does/,
      );
  expect(wastedSpaceFrom(plugIn).supports({ rho: 0.5, meanDelay: 1 }).ok).toBe(false);
});

test("a sweep takes a delay in seconds at each service time, or a list of speeds", () => {
  const rows = (axes) =>
    sweepPoints({ m: [4], rho: [0.5], ...axes }).map(pointSolver({ waste: true }));
  rows({ meanService: [0.5, 2], meanDelay: 4 }).forEach((row, i) => {
    const model = { m: 4, rho: 0.5, meanDelay: [8, 2][i] };
    expectClose(row.overflowProbability, overflow(model), 1e-12);
    expectClose(row.meanWaste, wastedSpaceSolver.solve(model).mean, 1e-12);
  });
  expect(rows({ speeds: [1, 1.5] })).toMatchObject([{ processors: 1.5, error: null }]);
  expect(() => rows({ speeds: [1, 1.5], processors: [2] })).toThrow(/conflict/);
});

test("a delay keeps its length when the workload that gave its unit is taken away", () => {
  const workload = {
    format: "firstfit-workload",
    version: 1,
    serviceRate: 100,
    arrivalRates: [10],
    switchRates: [[0]],
  };
  const model = createModel({ m: 3, rho: 0.5, meanDelay: 0.04, workload });
  expect(describeModel(model)).toMatch(/a mean delay of 40 ms/);
  expectClose(overflow(withoutBursts(model)), overflow(model), 1e-13);
});
