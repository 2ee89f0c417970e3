import { CancelledError, createModel, LimitError, NotConvergedError } from "@firstfit/model";
import { scaledLog, scaledProduct, scaledValue } from "@firstfit/numerics";
import { anyModel, expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { latticeSolver } from "../src";
import { ExtendedRow } from "../src/rows/extended-row";
import { leadIn } from "../src/rows/lead-in";
import { sweep } from "../src/rows/sweep";

const solve = (input, options?) => latticeSolver.solve(createModel(input), options);

/** Row r by the extended-range kernel, from three times the usual lead-in. */
function carefulRow(model, r) {
  const row = new ExtendedRow(model);
  let cells = [];
  sweep(model, row, { bottom: r, top: r, leadIn: 3 * leadIn(model, r) + model.m }, (_, weight) => {
    cells = Array.from({ length: model.m + 1 }, (_, k) =>
      scaledProduct(weight, row.cell(model.m - k)),
    );
  });
  return cells;
}

test("tables and cells agree with the extended-range kernel, within their error estimates", () => {
  const anyRow = fc.integer({ min: 0, max: 40 }).map((step) => Math.round(1.25 ** step));
  fc.assert(
    fc.property(anyModel(900), anyRow, (input, r) => {
      const solution = solve(input);
      const { m } = solution.model;
      const table = solution.table(r);
      carefulRow(solution.model, r).forEach((cell, k) => {
        if (k % 7 !== m % 7) return;
        expectClose(solution.logProbability(k, r), scaledLog(cell), 1e-13, `log π(${k},${r})`);
        if (scaledValue(cell) < 1e-307) return;
        const allowed = Math.min(1e-12, solution.relativeError(k, r));
        expectClose(solution.probability(k, r), scaledValue(cell), allowed, `π(${k},${r})`);
        expectClose(table[r * (m + 1) + k], scaledValue(cell), allowed, `table ${k},${r}`);
        expect(solution.relativeError(k, r)).toBeLessThan(1e-10);
      });
    }),
    { numRuns: 60 },
  );
});

test("no cell is negative at m = 50, ρ = 0.01, and none overflows at m = 171 or 1000", () => {
  for (const input of [
    { m: 50, rho: 0.01 },
    { m: 171, rho: 0.9 },
    { m: 1000, rho: 0.3 },
  ]) {
    const table = solve(input).table(600);
    expect(table.every((p) => p >= 0 && p <= 1)).toBe(true);
    expectClose(
      table.reduce((a, b) => a + b),
      1,
      1e-13,
    );
  }
});

test("with no primary slot the law is geometric, to the end of a long table and at r = 1e15", () => {
  expectClose(
    solve({ m: 0, rho: 0.999999 }).table(1e6)[1e6],
    (1 - 0.999999) * 0.999999 ** 1e6,
    1e-13,
  );
  expectClose(
    solve({ m: 0, epsilon: 1e-12 }).logProbability(0, 1e15),
    Math.log(1e-12) - 1000 - 5e-10,
    1e-15,
  );
});

test("with no arrivals, or hardly any, the system is empty", () => {
  expect([...solve({ m: 1, rho: 0 }).table(1)]).toEqual([1, 0, 0, 0]);
  expect(solve({ m: 1, rho: 0 }).logProbability(1, 0)).toBe(-Infinity);
  expectClose(solve({ m: 2, rho: 1e-300 }).logProbability(2, 3), 5 * Math.log(1e-300), 1e-13);
});

test("a tolerance is met or refused, and work can be cancelled", () => {
  expect(() => solve({ m: 3, rho: 0.5 }, { tolerance: 1e-25 })).toThrow(LimitError);
  const strict = solve({ m: 3, rho: 0.5 }, { tolerance: 1e-13 });
  expect(strict.probability(0, 0)).toBe(0.5);
  expect(() => strict.logProbability(0, 1e9)).toThrow(NotConvergedError);
  expect(() => solve({ m: 3, rho: 0.5 }, { signal: AbortSignal.abort() }).table(5)).toThrow(
    CancelledError,
  );
});
