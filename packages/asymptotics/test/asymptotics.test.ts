import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel } from "@firstfit/model";
import { anyModel, expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  boundaryLayerSolver,
  boundaryLayerTerms,
  heavyTrafficSolver,
  tailSolver,
  uniformSolver,
} from "../src";

function error(solver, input, k, r, terms?) {
  const model = createModel(input);
  const [approximate, exact] = [solver.solve(model, { terms }), latticeSolver.solve(model)];
  return Math.abs(Math.expm1(approximate.logProbability(k, r) - exact.logProbability(k, r)));
}

test("Q⁰ and Q¹ match the reference values", () => {
  for (const { m, k, r, q0, q1 } of reference("heavy-traffic-limit")) {
    expectClose(boundaryLayerTerms(m, k, r).q0, q0, 1e-12);
    expectClose(boundaryLayerTerms(m, k, r).q1, q1, 1e-11);
  }
});

test.each([
  [
    "one heavy-traffic term halves",
    2,
    (n) => error(heavyTrafficSolver, { m: 3, epsilon: 1 / n }, 1, n, 1),
  ],
  [
    "two heavy-traffic terms quarters",
    4,
    (n) => error(heavyTrafficSolver, { m: 3, epsilon: 1 / n }, 1, n, 2),
  ],
  ["one tail term halves", 2, (n) => error(tailSolver, { m: 3, rho: 0.5 }, 1, n, 1)],
  ["two tail terms quarters", 4, (n) => error(tailSolver, { m: 3, rho: 0.5 }, 1, n, 2)],
  [
    "the boundary layer quarters",
    4,
    (n) => error(boundaryLayerSolver, { m: 3, epsilon: 1 / n }, 1, 2),
  ],
  ["uniform at a fixed r quarters", 4, (n) => error(uniformSolver, { m: 3, epsilon: 1 / n }, 3, 2)],
  [
    "uniform at a fixed Y quarters",
    4,
    (n) => error(uniformSolver, { m: 3, epsilon: 1 / n }, 1, 20 * n),
  ],
])("the error of %s as the scale doubles", (_, factor, errorAt) => {
  for (const n of [320, 640]) expectClose(errorAt(n) / errorAt(2 * n), factor, 0.03);
});

test.each([heavyTrafficSolver, tailSolver, boundaryLayerSolver, uniformSolver])(
  "$name stays within its error estimate",
  (solver) => {
    const anyRow = fc.integer({ min: 0, max: 60 }).map((step) => Math.round(1.02 ** (step ** 1.7)));
    fc.assert(
      fc.property(
        anyModel(60, [1]),
        fc.nat(),
        anyRow,
        fc.constantFrom(1, 2),
        (input, pick, row, terms) => {
          const model = createModel(input);
          const solution = solver.solve(model, { terms });
          const [k, r] = [pick % (model.m + 1), solution.covers(0, 0).ok ? row - 1 : row];
          if (Number.isNaN(solution.logProbability(k, r)))
            expect(solution.outsideRange(k, r)).toBe(true);
          else
            expect(error(solver, input, k, r, terms)).toBeLessThanOrEqual(
              solution.relativeError(k, r),
            );
        },
      ),
      { numRuns: 300 },
    );
  },
);

test("a negative two-term value is flagged, not clamped", () => {
  const solution = heavyTrafficSolver.solve(createModel({ m: 3, epsilon: 0.1 }));
  expect(solution.probability(0, 10)).toBeLessThan(0);
  expect([solution.outsideRange(0, 10), solution.outsideRange(3, 10)]).toEqual([true, false]);
});
