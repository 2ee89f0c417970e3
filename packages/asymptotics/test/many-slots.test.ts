import { latticeSolver } from "@firstfit/lattice-solver";
import { UnsupportedError } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { manySlotsOverflow, manySlotsSolver } from "../src";

const errorOf = (approximate, exact, k, r) =>
  Math.abs(Math.expm1(approximate.logProbability(k, r) - exact.logProbability(k, r)));

function atUnitScale(m, holes) {
  const model = { m, epsilon: 1 / m };
  const solution = manySlotsSolver.solve(model);
  return {
    error: errorOf(solution, latticeSolver.solve(model), m - holes, m),
    estimate: solution.relativeError(m - holes, m),
  };
}

test.each([0, 1, 5])("with %d holes, the many-slots error halves as m doubles", (holes) => {
  const errors = [400, 800, 1600].map((m) => atUnitScale(m, holes).error);
  expectClose(errors[0] / errors[1], 2, 0.05);
  expectClose(errors[1] / errors[2], 2, 0.03);
});

test("on its own scale, the many-slots estimate is under three times the error", () => {
  for (const holes of [0, 5]) {
    const { error, estimate } = atUnitScale(800, holes);
    expect(estimate).toBeLessThan(3 * error);
  }
});

test.each([0, 1, 2, 5, 30, 200, 1000])("many-slots stays within its estimate at m = %d", (m) => {
  const depths = new Set([0, 1, 2, 5, 20, 100, m >> 1, m].filter((holes) => holes <= m));
  let trusted = 0;
  for (const epsilon of [1e-9, 1e-3, 0.01, 0.1, 0.5, 0.999]) {
    const [solution, exact] = [manySlotsSolver, latticeSolver].map((s) => s.solve({ m, epsilon }));
    for (const r of [1, 2, 5, 20, 100, 1000, 1e4, 1e6]) {
      for (const k of [...depths].map((holes) => m - holes)) {
        expect(errorOf(solution, exact, k, r), `ε = ${epsilon}, (${k}, ${r})`).toBeLessThanOrEqual(
          solution.relativeError(k, r),
        );
        if (solution.relativeError(k, r) < 0.1) trusted++;
      }
    }
  }
  expect(trusted).toBeGreaterThan(20);
});

// From the series and the continued fraction of E₂, in decimal arithmetic.
test.each([
  [0, 0.5, 1],
  [1, 2 ** -39, "9.999999999500586921e-1"],
  [1, 2 ** -20, "9.999863760677117019e-1"],
  [1, 2 ** -7, "9.587600330517964935e-1"],
  [8, 0.125, "1.484955067759220479e-1"],
  [80, 0.125, "3.830240465631608762e-6"],
  [1400, 0.5, "1.404518012154039728e-307"],
])("the rule of thumb is E₂(mε) at m = %d, ε = %d", (m, epsilon, value) => {
  expectClose(manySlotsOverflow({ m, epsilon }), value, 1e-14);
});

test.each([
  [50, 0.077],
  [200, 0.027],
  [800, 0.0086],
])("at mε = 1 and m = %d, the true overflow is over the rule of thumb by %d", (m, excess) => {
  const model = { m, epsilon: 1 / m };
  const exact = latticeSolver.solve(model).measures().overflowProbability;
  expectClose(exact / manySlotsOverflow(model) - 1, excess, 0.02);
});

test("several processors and row 0 are refused", () => {
  expect(() => manySlotsOverflow({ m: 9, rho: 1.9, processors: 2 })).toThrow(UnsupportedError);
  expect(() => manySlotsSolver.solve({ m: 9, rho: 0.9 }).probability(9, 0)).toThrow(/r = 0/);
});
