import { createModel, totalLaw } from "@firstfit/model";
import { anyModel, expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { latticeSolver } from "../src";

const solve = (input) => latticeSolver.solve(createModel(input));

test.each([
  [1, 1],
  [40, 2],
  [50, 400],
  [1000, 950],
  [3000, 2000],
  [300, 5000],
])(
  "with infinite processors, overflow at m = %d, ρ = %d is Erlang B and N₂ has Riordan's variance",
  (m, rho) => {
    // Exact fractions, since Riordan's formula cancels: the mean is top / bottom.
    const load = BigInt(rho);
    let [power, bottom] = [1n, 1n];
    for (let n = 1n; n <= m; n++) [power, bottom] = [power * load, power * load + n * bottom];
    const top = load * power;
    const gap = (BigInt(m + 1) - load) * bottom + top;
    const ratio = (a, b) => Number((a << 800n) / b) / 2 ** 800;
    const measures = solve({ m, rho, processors: Infinity }).measures();
    expectClose(measures.overflowProbability, ratio(power, bottom), 1e-12);
    expectClose(measures.meanSecondary, ratio(top, bottom), 1e-12);
    const variance = ratio(top * ((bottom - top) * gap + load * bottom ** 2n), bottom ** 2n * gap);
    expectClose(measures.varianceSecondary, variance, 1e-12);
  },
);

test("the two means add up to the mean of N, at any load", () => {
  fc.assert(
    fc.property(anyModel(200), (input) => {
      const solution = solve(input);
      const { meanPrimary, meanSecondary } = solution.measures();
      expectClose(meanPrimary + meanSecondary, totalLaw(solution.model).mean, 1e-12);
      expect(solution.measuresError()).toBeLessThan(1e-11);
    }),
    { numRuns: 60 },
  );
});

test.each([
  { m: 6, rho: 0.998 },
  { m: 12, rho: 3.99, processors: 4 },
])("the marginal laws of %j, found by quadrature, equal sums over a long table", (input) => {
  const solution = solve(input);
  const rows = new Array(40_001).fill(0);
  const columns = new Array(input.m + 1).fill(0);
  solution.table(40_000).forEach((p, i) => {
    rows[Math.floor(i / (input.m + 1))] += p;
    columns[i % (input.m + 1)] += p;
  });
  for (const [law, masses] of [
    [solution.primary, columns],
    [solution.secondary, rows],
  ]) {
    const beyond = (n) => masses.slice(n + 1).reduceRight((a, b) => a + b, 0);
    for (const n of [0, 3, 6, 5000]) {
      expectClose(law.probability(n), masses[n] ?? 0, 1e-12);
      expectClose(law.exceedance(n), beyond(n), 1e-12);
    }
    for (const p of [1e-6, 0.01, 0.5, 0.999]) {
      expect(beyond(law.quantile(p))).toBeLessThanOrEqual(1 - p);
      expect(beyond(law.quantile(p) - 1)).toBeGreaterThan(1 - p);
    }
  }
});

test.each(reference("infinite-processors").filter(({ m }) => m))(
  "P(N₂ = 0) at m = $m, ρ = $rho is Kosten's, however far under the mode",
  ({ m, rho, logNoSecondary }) => {
    const found = solve({ m, rho, processors: Infinity }).logMeasures().noSecondaryProbability;
    expect(Math.abs(found - logNoSecondary)).toBeLessThan(1e-13 + 1e-15 * -logNoSecondary);
  },
);

test("far under the mode, P(N₂ = 0) among the measures is the sum of row 0 at full depth", () => {
  const solution = solve({ m: 7500, rho: 10_000, processors: Infinity });
  const rowZero = solution.table(0).reduce((a, b) => a + b);
  expect(rowZero).toBeGreaterThan(1e-300);
  expectClose(solution.measures().noSecondaryProbability, rowZero, 1e-12);
});
