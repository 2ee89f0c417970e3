import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel, measureNames, NotConvergedError } from "@firstfit/model";
import { anyModel } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkConformance, validated, validateSolution } from "../src";
import { damaged, failures } from "./damaged";

const model = createModel({ m: 3, rho: 0.5 });

const nudge = (k0, r0, factor) => (p, k, r) => (k === k0 && r === r0 ? p * factor : p);

test("the lattice solver conforms for any m, processors and load", () => {
  fc.assert(
    fc.property(anyModel(80), (input) => checkConformance(latticeSolver, [createModel(input)]).ok),
  );
  expect(checkConformance(latticeSolver).ok).toBe(true);
});

test("far rows pass too", () => {
  const solution = latticeSolver.solve(createModel({ m: 8, epsilon: 1e-9 }));
  const { ok, checks } = validateSolution(solution, { rMin: 1e9 });
  expect(ok).toBe(true);
  expect(checks.find(({ name }) => name === "balance").count).toBe(49 * 9);
});

test.each([
  ["one far cell off by 1e-9", nudge(3, 40, 1 + 1e-9), ["balance", "line sums", "cut flows"]],
  ["a wrong scale", (p) => p * (1 + 1e-9), ["line sums", "normalisation"]],
  ["a negative cell", nudge(0, 45, -1), ["non-negativity", "balance", "line sums", "cut flows"]],
  [
    "a NaN",
    nudge(1, 1, Number.NaN),
    ["non-negativity", "balance", "line sums", "cut flows", "normalisation", "table matches cells"],
  ],
])("%s is caught", (_, change, expected) => {
  expect(failures(validateSolution(damaged(change).solve(model)))).toEqual(expected);
});

test.each([
  [{ logProbability: () => -1 }, "logarithms match cells"],
  [{ relativeError: () => Number.NaN }, "errors are estimated"],
  [{ probability: () => 0.1 }, "table matches cells"],
])("conformance catches a broken member (%#)", (replaced, name) => {
  expect(
    failures(
      checkConformance(
        damaged((p) => p, replaced),
        [model],
      ).reports[0],
    ),
  ).toContain(name);
});

test("validated hands over a sound solution and refuses a damaged one", () => {
  expect(validated(latticeSolver).solve(model).probability(0, 0)).toBe(0.5);
  expect(() => validated(damaged(nudge(1, 2, 1.01))).solve(model)).toThrow(NotConvergedError);
});

test("conformance fails an exact solver whose cells are consistent, but wrong", () => {
  const { ok, verdict, reports } = checkConformance(
    damaged((p) => p * (1 + 1e-9)),
    [model],
  );
  expect([ok, verdict, failures(reports[0])]).toEqual([
    false,
    "fail",
    ["line sums", "normalisation", "marginal laws"],
  ]);
});

test.each([{ m: 4 }, { rho: 0.25 }, { processors: 2 }])(
  "conformance fails a solver that solves with %j instead",
  (change) => {
    const astray = {
      ...latticeSolver,
      solve: ({ m, rho }) => latticeSolver.solve({ m, rho, ...change }),
    };
    expect(failures(checkConformance(astray, [model]).reports[0])).toEqual([
      "the model is the one asked",
    ]);
  },
);

test("a table of the wrong length fails, and a solver for none of the models is refused", () => {
  const long = damaged(
    (p) => p,
    (sound) => ({ table: (rMax) => sound.table(rMax + 1) }),
  );
  const [report] = checkConformance(long, [model]).reports;
  expect(report.checks.find(({ ok }) => !ok)).toMatchObject({
    name: "table matches cells",
    where: "the table's length",
  });
  expect(() =>
    checkConformance({ ...long, supports: () => ({ ok: false, reason: "no" }) }),
  ).toThrow(/none of the models/);
});

test("a report says how wrong, and where", () => {
  const { checks, ...report } = validateSolution(damaged(nudge(0, 0, 1.001)).solve(model));
  expect(report).toEqual({ ok: false, verdict: "fail", tolerance: 1e-11, rMin: 0, rMax: 50 });
  const lines = checks.find(({ name }) => name === "line sums");
  expect(lines).toMatchObject({ verdict: "fail", where: "line k + r = 0", count: 51 });
  expect(lines.worst / (0.001 / 1.001)).toBeCloseTo(1, 9);
  expect(validateSolution(damaged(nudge(0, 0, 1.001)).solve(model), { tolerance: 0.002 }).ok).toBe(
    true,
  );
  expect(() => validated(damaged(nudge(0, 0, 1.001))).solve(model)).toThrow(
    /balance check at state \(0, 0\).*1\.0e-3/,
  );
});

test.each([
  ...measureNames.map((name) => [name, 1 + 1e-9]),
  ["overflowProbability", 420],
  ["meanSecondary", -1],
  ["varianceSecondary", Number.NaN],
])("%s times %d is caught", (name, factor) => {
  const wrong = damaged(
    (p) => p,
    (sound) => ({
      measures: () => ({ ...sound.measures(), [name]: factor * sound.measures()[name] }),
      logMeasures: undefined,
      primary: undefined,
      secondary: undefined,
    }),
  );
  expect(failures(validateSolution(wrong.solve(model)))).toEqual(["measures"]);
  const farOut = validateSolution(wrong.solve({ m: 3, rho: 20, processors: Infinity }), {
    rMin: 30,
  });
  expect(failures(farOut)).toEqual(["measures"]);
});

test.each([
  [
    (sound) => ({ logMeasures: () => ({ ...sound.logMeasures(), meanPrimary: 0 }) }),
    "the logarithm of meanPrimary",
  ],
  [() => ({ primary: { probability: () => 0.5 } }), "P(N₁ = m)"],
  [() => ({ secondary: { probability: () => 0.5 } }), "P(N₂ = 0)"],
  [
    (sound) => ({
      logMeasures: undefined,
      measures: () => ({ ...sound.measures(), meanSecondary: sound.measures().meanSecondary + 1 }),
    }),
    "meanPrimary + meanSecondary",
  ],
])(
  "in heavy traffic, measures that disagree with each other are caught (%#)",
  (replaced, where) => {
    const { checks } = validateSolution(damaged((p) => p, replaced).solve({ m: 3, epsilon: 1e-9 }));
    expect(checks.filter(({ ok }) => !ok)).toMatchObject([{ name: "measures", where }]);
  },
);

test.each([-1, 1e30])("the very last cell times %d is no probability", (factor) => {
  const [first] = validateSolution(damaged(nudge(3, 50, factor)).solve(model)).checks;
  expect(first).toMatchObject({
    name: "non-negativity",
    verdict: "fail",
    count: 204,
    where: expect.stringContaining("π(3, 50)"),
  });
});

test("every check of a sound solution has something to compare, and says that it passes", () => {
  const [{ checks }] = checkConformance(latticeSolver, [model]).reports;
  expect(checks.map(({ verdict }) => verdict)).toEqual(new Array(11).fill("pass"));
});

test("one broken member fails a report whose other checks pass", () => {
  expect(
    checkConformance(
      damaged((p) => p, { relativeError: () => -1 }),
      [model],
    ),
  ).toMatchObject({ verdict: "fail" });
});

test("where the window leaves a tail, the measures are held against more rows", () => {
  const wrong = damaged(
    (p) => p,
    (sound) => ({
      measures: () => ({
        ...sound.measures(),
        varianceSecondary: 1.000001 * sound.measures().varianceSecondary,
      }),
      logMeasures: undefined,
    }),
  );
  expect(failures(validateSolution(wrong.solve({ m: 3, rho: 0.95 })))).toEqual(["measures"]);
});
