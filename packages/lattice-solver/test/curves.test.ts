import { totalLaw } from "@firstfit/model";
import {
  expectClose,
  preciseError,
  preciseLogError,
  preciseRows,
  reference,
} from "@firstfit/testing";
import { expect, test } from "vitest";
import { latticeSolver } from "../src";
import { withoutWebAssembly } from "./without-webassembly";

/** A speed that stays at 1 for 150 items, and only then rises. */
const LATE = Array.from({ length: 200 }, (_, i) => Math.max(1, (i + 1) / 150));

test.each(reference("servers").curves)(
  "the measures at m = $m, ρ = $rho are the reference's",
  ({ measures, ...model }) => {
    const found = latticeSolver.solve(model).measures();
    for (const [name, value] of Object.entries(measures))
      expectClose(found[name], value, 1e-12, name);
  },
);

test.each([
  ["a delay on several processors", { m: 20, rho: 3.2, processors: 4, meanDelay: 3.25 }],
  ["a long delay", { m: 3, rho: 0.2, meanDelay: 1000 }],
  ["a delay on infinite processors", { m: 9, rho: 4, processors: Infinity, meanDelay: 2.3 }],
  ["no primary slot", { m: 0, rho: 0.7, meanDelay: 4 }],
  ["cells that underflow", { m: 65, rho: 1e-6, processors: 3, meanDelay: 4 }],
  ["a first speed over 1", { m: 9, rho: 4.4, speeds: [3, 4.7] }],
  ["a first speed under 1", { m: 8, rho: 0.002, speeds: [0.001, 0.0019, 0.0027] }],
  ["a speed that stays near ρ", { m: 5, rho: 1.01, speeds: LATE }],
  ["a delay at ε = 1e-12", { m: 10, epsilon: 1e-12, processors: 4, meanDelay: 7 }],
  ["a capacity of 2.8 at ε = 1e-9", { m: 7, epsilon: 1e-9, speeds: [1, 1.8, 2.4, 2.8] }],
])("with %s, cells are right to 40-digit values and within their estimates", (_, model) => {
  const solution = latticeSolver.solve(model);
  const [table, rows] = [solution.table(90), preciseRows(model, 90)];
  expect(solution.model).toMatchObject(model);
  for (const r of [0, 1, 4, 33, 90]) {
    for (let k = model.m; k >= 0; k -= 1 + (model.m >> 3)) {
      const exact = rows[r][k];
      const estimate = solution.relativeError(k, r);
      expect(estimate).toBeLessThan(5e-12);
      expect(preciseLogError(solution.logProbability(k, r), exact)).toBeLessThan(estimate);
      if (exact.gt(1e-300))
        expect(preciseError(table[r * (model.m + 1) + k], exact)).toBeLessThan(1e-13);
    }
  }
  const { meanPrimary, meanSecondary } = solution.measures();
  expectClose(meanPrimary + meanSecondary, totalLaw(model).mean, 1e-13);
  expect(solution.measuresError()).toBeLessThan(1e-12);
});

test("without WebAssembly a curve gives the same figures", () => {
  const figures = (solver) =>
    [
      { m: 110, rho: 14.4, processors: 16, meanDelay: 3.25 },
      { m: 300, rho: 0.5, meanDelay: 1000 },
      { m: 70, epsilon: 1e-7, speeds: [3, 4.7] },
    ].flatMap((model) => {
      const solution = solver.solve(model);
      return [...Object.values(solution.logMeasures()), solution.logProbability(0, 2000)];
    });
  const fast = figures(latticeSolver);
  const plain = withoutWebAssembly(() => figures(latticeSolver));
  plain.forEach((log, i) => {
    expect(Math.abs(fast[i] - log), `figure ${i}`).toBeLessThan(1e-13 + 1e-15 * Math.abs(log));
  });
  expect(fast).not.toEqual(plain);
});
