import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { leastSquares } from "../src";

test("the bottom of Rosenbrock's valley is found", () => {
  for (const value of leastSquares(([x, y]) => [10 * (y - x * x), 1 - x], [-1.2, 1]))
    expectClose(value, 1, 1e-9);
});

test("a step that makes the fit worse, or has no value, is not taken", () => {
  // An undamped step from here would land below 0.
  expectClose(leastSquares(([x]) => [100 * Math.log(x)], [9])[0], 1, 1e-9);
  expect(leastSquares(() => [Number.NaN], [3])).toEqual([3]);
});
