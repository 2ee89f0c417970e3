import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel, NotConvergedError, tabulate } from "@firstfit/model";
import { anyModel } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkConformance, validated, validateSolution } from "../src";

const model = createModel({ m: 3, rho: 0.5 });

/** The lattice solver with its cells changed, and other members replaced. */
function damaged(change, replaced = {}) {
  return {
    ...latticeSolver,
    solve(problem) {
      const { rows, ...sound } = latticeSolver.solve(problem);
      const probability = (k, r) => change(sound.probability(k, r), k, r);
      return {
        ...sound,
        probability,
        table: (rMax) => tabulate(problem, probability, rMax),
        ...replaced,
      };
    },
  };
}
const failures = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ name }) => name);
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
    ["non-negativity", "balance", "line sums", "cut flows", "normalisation"],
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
