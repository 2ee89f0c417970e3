import { BadInputError, createModel } from "@firstfit/model";
import { expectClose, preciseError, preciseRows } from "@firstfit/testing";
import { expect, test } from "vitest";
import { bandedRow, latticeSolver } from "../src";

test.each([
  [{ m: 3, epsilon: 1.7e-11 }, 5000],
  [{ m: 3, rho: 1 - 1.7e-11 }, 3000],
  [{ m: 2, epsilon: 0.03 }, 3000],
  [{ m: 2, epsilon: 3.3e-10, processors: 7 }, 3000],
  [{ m: 1, arrivalRate: 6_999_999_999, serviceRate: 7e9 }, 3000],
  [{ m: 4, arrivalRate: 41.3, meanService: 0.07, processors: 3 }, 3000],
  [{ m: 4, arrivalRate: 1, serviceRate: 3 }, 600],
])("a long table of %j does not drift", (input, rMax) => {
  const table = latticeSolver.solve(input).table(rMax);
  const errors = preciseRows(input, rMax)
    .flat()
    .map((exact, i) => preciseError(table[i], exact));
  expect(Math.max(...errors)).toBeLessThan(1.5e-14);
});

test("a cell with 40,000 holes keeps twelve digits when ε is given", () => {
  const solution = latticeSolver.solve({ m: 40_000, processors: 7, epsilon: 6.853e-10 });
  expectClose(solution.probability(0, 2), 5.760797130676674e-256, 2e-13);
});

test("a table of millions of rows stays in range when ε is given", () => {
  const epsilon = 1.1e-12;
  const last = latticeSolver.solve({ m: 0, epsilon }).table(2e7).at(-1);
  expectClose(last, epsilon * Math.exp(2e7 * Math.log1p(-epsilon)), 2e-14);
});

test("with no primary slot, the mean at rates near capacity is λ/(μ − λ)", () => {
  const solution = latticeSolver.solve({ m: 0, arrivalRate: 999_999_999_999, serviceRate: 1e12 });
  expectClose(solution.measures().meanSecondary, 999_999_999_999, solution.measuresError());
  expect(solution.measuresError()).toBeLessThan(1e-13);
});

test("a plain input is solved, and an edited model is refused", () => {
  const exact = preciseRows({ m: 3, rho: 0.5 }, 1)[1][1].toNumber();
  expectClose(latticeSolver.solve({ m: 3, rho: 0.5 }).probability(1, 1), exact, 1e-14);
  const edited = { ...createModel({ m: 3, rho: 0.9 }), rho: 0.5 };
  expect(() => latticeSolver.solve(edited)).toThrow(BadInputError);
  expect(() => bandedRow(edited, 1)).toThrow(BadInputError);
});
