import { tailSolver, uniformSolver } from "@firstfit/asymptotics";
import { closedFormSolver } from "@firstfit/closed-forms";
import { latticeSolver } from "@firstfit/lattice-solver";
import { CancelledError, measureNames, NotConvergedError, UnsupportedError } from "@firstfit/model";
import { recurrenceSolver } from "@firstfit/recurrence";
import { expectClose, reference } from "@firstfit/testing";
import { wastedSpaceFrom } from "@firstfit/wasted-space";
import { expect, test } from "vitest";
import truncated from "../../../examples/truncated-solver.mjs";
import { leastSlots, pointSolver, predict, reproducePaper, sizingCurve, summarise } from "../src";

const expected = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5);
const model = { m: 3, rho: 0.5 };
/** The default solver with its solution's members replaced. */
const altered = (replace, kind = "exact") => ({
  ...latticeSolver,
  name: "altered",
  kind,
  solve(asked) {
    const sound = latticeSolver.solve(asked);
    return { ...sound, solver: "altered", ...replace(sound) };
  },
});

test.each([recurrenceSolver, truncated])(
  "the cells of $name add up to the reference measures, within the estimate",
  (solver) => {
    const row = pointSolver({ solver })(model);
    expect(row.relativeError).toBeLessThan(2e-12);
    for (const name of measureNames) {
      expectClose(row[name], expected[name], row.relativeError, name);
      expectClose(Math.exp(row.logMeasures[name]), expected[name], 1e-12, name);
    }
  },
);

test("the errors of an approximation's cells are weighed into its measures", () => {
  const heavy = reference("measures").find(({ m, rho }) => m <= 10 && rho === 0.99);
  const row = pointSolver({ solver: uniformSolver })({ m: heavy.m, rho: heavy.rho });
  for (const name of measureNames) expectClose(row[name], heavy[name], row.relativeError, name);
  expect(row.relativeError).toBeLessThan(0.01);

  const blurred = altered(
    () => ({ measures: undefined, relativeError: (_, r) => (r < 30 ? 0.01 : Infinity) }),
    "asymptotic",
  );
  expectClose(pointSolver({ solver: blurred })(model).relativeError, 0.0102, 0.01);
});

test.each([
  [{ solver: tailSolver }, model, /no value at r = 0/],
  [{ solver: closedFormSolver }, model, /m is 3/],
  [{ solver: uniformSolver }, { m: 3, epsilon: 1e-9 }, /cells only/],
  [{ solver: uniformSolver, tolerance: 1e-6 }, { m: 3, rho: 0.9 }, /misses tolerance/],
])("a point that its solver cannot do says why (%#)", (options, point, cause) => {
  expect(pointSolver(options)(point)).toMatchObject({
    overflowProbability: null,
    logMeasures: null,
    error: expect.stringMatching(cause),
  });
});

test("a cancelled sweep stops, and does not go on with a row of error", () => {
  expect(() => pointSolver({ signal: AbortSignal.abort() })(model)).toThrow(CancelledError);
});

test.each(["maxOverflow", "maxMeanSecondary", "maxAnySecondary"])(
  "another solver sizes for %s as the default does",
  (name) => {
    const bare = altered(() => ({
      logMeasures: undefined,
      logTailMass: undefined,
      measuresError: undefined,
    }));
    const usual = leastSlots({ rho: 0.6 }, { [name]: 0.01 });
    for (const solver of [recurrenceSolver, bare]) {
      const sizing = leastSlots({ rho: 0.6 }, { [name]: 0.01 }, { solver });
      expect([sizing.m, sizing.solver, sizing.relativeError < 1e-11]).toEqual([
        usual.m,
        solver.name,
        solver !== bare,
      ]);
      expectClose(sizing.previous.value, usual.previous.value, 1e-12);
    }
  },
);

test("a search keeps to its solver's range while the answer may be there", () => {
  const options = { solver: closedFormSolver };
  const sizing = leastSlots({ rho: 0.1 }, { maxOverflow: 0.01 }, options);
  expect([sizing.m, sizing.previous.m]).toEqual([2, 1]);
  expect(sizingCurve(sizing, options).map(({ x }) => x)).toEqual([1, 2]);
  expect(leastSlots({ rho: 0.1 }, { maxOverflow: 0.2 }, options)).toMatchObject({
    m: 1,
    previous: null,
  });
  expect(() => leastSlots({ rho: 0.1 }, { maxOverflow: 0.008 }, options)).toThrow(UnsupportedError);
});

test("a size is refused if its solver misses the tolerance, or is lost", () => {
  const size = (solver, tolerance?) => () =>
    leastSlots({ rho: 0.6 }, { maxOverflow: 0.01 }, { solver, tolerance });
  expect(
    size(
      altered(() => ({ measuresError: () => 1e-3 })),
      1e-4,
    ),
  ).toThrow(NotConvergedError);
  expect(size(altered(() => ({ measuresError: () => 1 }), "asymptotic"))).toThrow(/100% or more/);
  expect(
    size(altered(() => ({ logMeasures: () => ({ overflowProbability: Number.NaN }) }))),
  ).toThrow(/outside its range/);
});

test("the rule of thumb is given for overflow near capacity on one processor", () => {
  const rule = (load, target: object = { maxOverflow: 0.148 }) =>
    leastSlots(load, target).ruleOfThumb;
  // E₂(1) = 0.14850 and E₂(1.005) = 0.14740.
  expect(rule({ epsilon: 0.005 }).m).toBe(201);
  expectClose(rule({ epsilon: 0.005 }).overflowProbability, 0.148, 0.04);
  expect(rule({ epsilon: 0.005 }, { maxMeanSecondary: 1 })).toBeNull();
  expect(rule({ epsilon: 0.005, processors: 2 })).toBeNull();
  expect(rule({ epsilon: 0.05 })).toBeNull();
  expect(rule({ epsilon: 0.2 }, { maxOverflow: 1e-6 })).toBeNull();
});

test("a prediction has the reference figures and their logarithms, from the solvers given", () => {
  const meanWaste = reference("wasted-space").find(({ rho }) => rho === 0.5).mean;
  for (const options of [
    undefined,
    { solver: recurrenceSolver, wasteSolver: wastedSpaceFrom(latticeSolver) },
  ]) {
    const { logs, ...figures } = predict(model, options);
    for (const [name, value] of Object.entries(figures)) {
      expectClose(value, { ...expected, meanTotal: 1, meanWaste }[name], 1e-10, name);
      expectClose(Math.exp(logs[name]), value, 1e-14, name);
    }
  }
  expect(predict(model, { wasteSolver: { solve: () => ({ mean: 7 }) } }).meanWaste).toBe(7);
  expect(predict({ m: 1, epsilon: 4e-5 })).toMatchObject({
    meanWaste: null,
    logs: { meanWaste: null },
  });
  expect(predict({ m: 1, rho: 501, processors: Infinity }).meanWaste).toBeNull();
});

test("a summary takes the measures from another solver only where it must", () => {
  const cellsOnly = recurrenceSolver.solve(model);
  const summary = summarise(cellsOnly, 0);
  expect(summary.measuresSolver).toBe("lattice");
  expectClose(summary.tailMass, 1 - expected.noSecondaryProbability, 1e-12);
  expect(summarise(cellsOnly, 0, { solver: altered(() => ({})) }).measuresSolver).toBe("altered");
  expect(summarise(altered(() => ({})).solve(model), 0).measuresSolver).toBe("altered");
  expect(() => summarise(cellsOnly, 0, { solver: recurrenceSolver })).toThrow(UnsupportedError);
});

test.each([
  [0, 0],
  [3, 0],
  [0, 1],
  [0, 9],
  [3, 9],
])("a summary's error covers the cell (%d, %d)", (badK, badR) => {
  const solution = altered(() => ({
    relativeError: (k, r) => (k === badK && r === badR ? 1e-3 : 0),
  })).solve(model);
  expect(summarise(solution, 9).relativeError).toBe(1e-3);
});

test("a summary holds the measures and every cell to a tolerance, but not a cell that underflows", () => {
  const summary =
    (replace, rMax = 9) =>
    () =>
      summarise(altered(replace).solve(model), rMax, { tolerance: 1e-6 });
  expect(summary(() => ({ measuresError: () => 1e-5 }))).toThrow(/A measure/);
  for (const own of [{}, { rows: undefined }]) {
    expect(
      summary(() => ({ ...own, relativeError: (k, r) => (k === 2 && r === 4 ? 1e-5 : 0) })),
    ).toThrow(/A cell/);
    expect(
      summary(() => ({ ...own, relativeError: (_, r) => (r > 1100 ? 1e-5 : 1e-7) }), 1200)()
        .relativeError,
    ).toBe(1e-7);
  }
});

test("the paper's exact columns come from the solver given", () => {
  const doubled = altered((sound) => ({ probability: (k, r) => 2 * sound.probability(k, r) }));
  const mismatches = reproducePaper(undefined, { solver: doubled }).filter(
    ({ verdict }) => verdict === "mismatch",
  );
  expect(mismatches.map(({ column }) => column)).toEqual(new Array(40).fill("exact"));
});
