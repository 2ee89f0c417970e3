import { createModel, UnsupportedError } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import Decimal from "decimal.js";
import { expect, onTestFinished, test } from "vitest";
import { closedFormSolver, f1 } from "../src";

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

test.each([
  { precision: 5 },
  { precision: 1, rounding: Decimal.ROUND_UP },
  { minE: -1 },
  { maxE: 1 },
  { toExpNeg: 0, toExpPos: 0, modulo: Decimal.EUCLID },
])("a host's Decimal.set(%j) changes nothing", (settings) => {
  const values = () => [
    solve({ m: 1, rho: 0.3 }, "4.15").probability(0, 40),
    solve({ m: 1, epsilon: 0.001 }, "4.16").probability(0, 40),
    solve({ m: 2, rho: 0.3 }, "4.31").probability(1, 40),
    f1({ rho: 0.001 }, 999),
  ];
  const before = values();
  onTestFinished(() => void Decimal.set({ defaults: true }));
  Decimal.set(settings);
  expect(values()).toEqual(before);
  expectClose(values()[0], solve({ m: 1, rho: 0.3 }, "4.17").probability(0, 40), 1e-13);
});
