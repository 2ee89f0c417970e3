import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, NotConvergedError, UnsupportedError } from "@firstfit/model";
import { expect, test } from "vitest";
import { checkConformance, validated, validateSolution } from "../src";
import { damaged, failures } from "./damaged";

const crowded = { m: 50, rho: 1000, processors: Infinity };

test.each([
  [{ m: 60, rho: 0.9 }, { rMin: 100 }, [100, 170]],
  [{ m: 60, rho: 0.9 }, { rMin: 100, rMax: 145 }, [100, 145]],
  [crowded, {}, [950, 1010]],
  [{ m: 100, rho: 110, processors: Infinity }, {}, [0, 120]],
  [{ m: 1200, rho: 750, processors: Infinity }, { rMax: 3 }, [0, 3]],
])("at %j, rows %j pass the truth and fail any multiple of it", (model, rows, [rMin, rMax]) => {
  const sound = latticeSolver.solve(model);
  expect(validateSolution(sound, rows)).toMatchObject({ ok: true, verdict: "pass", rMin, rMax });
  for (const factor of [2, 0]) {
    const multiple = { ...sound, rows: (from, to) => sound.rows(from, to).map((p) => factor * p) };
    expect(failures(validateSolution(multiple, rows))).toContain("line sums");
  }
});

test.each([
  [crowded, { rMax: 50 }],
  [{ m: 3, rho: 0.5 }, { rMin: 5000 }],
  [
    { m: 60, rho: 0.9 },
    { rMin: 100, rMax: 105 },
  ],
])("at %j, rows %j hold nothing to compare, which is no pass", (model, rows) => {
  const report = validateSolution(latticeSolver.solve(model), rows);
  expect(report).toMatchObject({ ok: false, verdict: "inconclusive" });
  expect(report.checks.find(({ name }) => name === "line sums")).toMatchObject({
    count: 0,
    verdict: "inconclusive",
  });
  expect(
    checkConformance(latticeSolver, [{ m: 1, rho: 0.99, processors: 1 }, model], rows).verdict,
  ).toBe("inconclusive");
  expect(() => validated(latticeSolver, rows).solve(model)).toThrow(NotConvergedError);
  expect(() => validated(latticeSolver, rows).solve(model)).toThrow(/could not be checked/);
});

test("rows outside a solver's range are left out where we chose them, and else refused", () => {
  const within = (covered) =>
    damaged((p) => p, {
      covers: (k, r) =>
        covered(k, r) ? { ok: true } : { ok: false, reason: "it is out of reach" },
    }).solve({ m: 3, rho: 0.5 });
  const middle = within((_, r) => r >= 2 && r <= 20);
  expect(validateSolution(middle)).toMatchObject({ ok: true, rMin: 2, rMax: 20 });
  for (const [solution, rows] of [
    [middle, { rMax: 21 }],
    [middle, { rMin: 30 }],
    [within((k) => k < 3), {}],
    [within((_, r) => r !== 9), {}],
  ]) {
    expect(() => validateSolution(solution, rows)).toThrow(UnsupportedError);
  }
});

test("a window too short for a balance equation is bad input", () => {
  const solution = latticeSolver.solve({ m: 1, rho: 0.5 });
  for (const rows of [{ rMax: 0 }, { rMin: 5, rMax: 6 }, { rMin: -1 }]) {
    expect(() => validateSolution(solution, rows)).toThrow(BadInputError);
  }
  for (const rows of [{ rMax: 1 }, { rMin: 5, rMax: 7 }])
    expect(validateSolution(solution, rows).ok).toBe(true);
});
