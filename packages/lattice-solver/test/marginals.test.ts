import {
  expectClose,
  Precise,
  preciseError,
  preciseLogError,
  preciseRows,
} from "@firstfit/testing";
import { expect, test } from "vitest";
import { latticeSolver } from "../src";

const sum = (terms) => terms.reduce((a, b) => a.plus(b), new Precise(0));

/** Holds every form of a law at n against the masses. */
function expectLaw(law, masses, n) {
  const forms = {
    Probability: masses[n],
    Cumulative: sum(masses.slice(0, n + 1)),
    Exceedance: sum(masses.slice(n + 1)),
  };
  for (const [name, exact] of Object.entries(forms)) {
    expect(preciseLogError(law[`log${name}`](n), exact), `log${name}(${n})`).toBeLessThan(2e-12);
    if (exact.lt(1e-300)) continue;
    expect(preciseError(law[name.toLowerCase()](n), exact), `${name}(${n})`).toBeLessThan(1e-12);
  }
}

test.each([
  [{ m: 8, rho: 100, processors: Infinity }, 300, [0, 1, 5, 40, 92, 150]],
  [{ m: 6, rho: 1200, processors: Infinity }, 1700, [0, 3, 30, 400, 1194, 1300]],
  [{ m: 12, rho: 45, processors: 50 }, 700, [0, 2, 11, 12, 30, 100]],
  [{ m: 3, rho: 0.01 }, 260, [0, 1, 200]],
])("both tails of the marginal laws of %j keep their digits", (input, rMax, rows) => {
  const { primary, secondary } = latticeSolver.solve(input);
  const cells = preciseRows(input, rMax);
  const columns = cells[0].map((_, k) => sum(cells.map((row) => row[k])));
  for (let k = 0; k < input.m; k++) expectLaw(primary, columns, k);
  const masses = cells.map(sum);
  for (const r of rows) expectLaw(secondary, masses, r);
  for (const p of [1e-200, 1e-20, 1e-5, 0.3]) {
    const least = (list) => list.findIndex((_, n) => sum(list.slice(0, n + 1)).gte(p));
    expect([primary.quantile(p), secondary.quantile(p)]).toEqual([least(columns), least(masses)]);
  }
});

test("a column that underflows has the logarithm of a truncated Poisson law", () => {
  const [m, rho] = [400, 3000];
  const { primary } = latticeSolver.solve({ m, rho, processors: Infinity });
  const weights = [new Precise(1)];
  for (let k = 1; k <= m; k++) weights[k] = weights[k - 1].times(rho).div(k);
  expect(primary.probability(0)).toBe(0);
  for (const k of [0, 30, 399])
    expectLaw(
      primary,
      weights.map((w) => w.div(sum(weights))),
      k,
    );
});

test("in heavy traffic the lower tail of N₂ is small, and is not 1 less the upper", () => {
  const input = { m: 3, epsilon: 1e-12 };
  const { secondary, logTailMass } = latticeSolver.solve(input);
  const exact = sum(preciseRows(input, 20).flat());
  expect(preciseError(secondary.cumulative(20), exact)).toBeLessThan(1e-13);
  expectClose(logTailMass(20), exact.neg().plus(1).ln().toNumber(), 1e-13);
  expect(secondary.quantile(exact.toNumber() * 0.999)).toBe(20);
});

test("with no arrivals both counts are 0", () => {
  const { primary, secondary } = latticeSolver.solve({ m: 2, rho: 0 });
  for (const law of [primary, secondary]) {
    expect([
      law.probability(0),
      law.cumulative(1),
      law.logExceedance(0),
      law.quantile(0.9),
    ]).toEqual([1, 1, -Infinity, 0]);
  }
});
