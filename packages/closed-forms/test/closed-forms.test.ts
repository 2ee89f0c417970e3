import { createModel, UnsupportedError } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { closedFormSolver, f0, f1, generatingFunction } from "../src";

const solve = (input, form?) => closedFormSolver.solve(createModel(input), { form });

test.each([
  [1, undefined],
  [1, "4.20"],
  [1, "3.1"],
  [1, "4.15"],
  [1, "4.16"],
  [2, undefined],
  [2, "4.31"],
])("m = %d in form %s matches the reference cells, within its estimate", (m, form) => {
  const converges = (c) =>
    !["4.15", "4.31"].includes(form) || (c.rho < 0.99 && (c.r < 100 || c.rho < 0.9));
  for (const c of reference("joint").filter((cell) => cell.m === m && converges(cell))) {
    const solution = solve(c, form);
    expectClose(
      solution.probability(c.k, c.r),
      c.probability,
      Math.min(1e-12, solution.relativeError(c.k, c.r)),
      JSON.stringify(c),
    );
  }
});

test("a cancelling form refuses where it cannot keep its digits, and an unknown one is named", () => {
  expect(() => solve({ m: 1, rho: 0.999999 }, "4.15").probability(0, 7)).toThrow(UnsupportedError);
  expect(() => solve({ m: 1, rho: 0.5 }, "4.16").probability(0, 1e6)).toThrow(UnsupportedError);
  expect(() => solve({ m: 2, rho: 0.5 }, "4.17")).toThrow(/3\.2, 3\.3/);
});

test.each([1e-6, 0.5, 0.9])(
  "f₀ and f₁ at ρ = %d equal their power series, through the singularity",
  (rho) => {
    const solution = solve({ m: 1, rho });
    for (const y of [-0.9, 0, 0.2, 1 / (1 + rho), 1 / (1 + rho) + 1e-9, 1]) {
      const first = generatingFunction(solution, 0, y);
      expectClose(f0(solution.model, y), first, 1e-13);
      const second = solution
        .table(500)
        .reduce((sum, p, i) => sum + (i % 2) * p * y ** (i >> 1), 0);
      expectClose(f1(solution.model, y), second, 1e-13);
    }
  },
);
