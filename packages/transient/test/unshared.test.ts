import { latticeSolver } from "@firstfit/lattice-solver";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { surgeSolver } from "../src";
import { byTaylorSeries } from "./taylor";

const processors = Infinity;

/** Erlang's B formula, by its usual recursion. */
function erlangB(m, offered) {
  let blocked = 1;
  for (let k = 1; k <= m; k++) blocked = (offered * blocked) / (k + offered * blocked);
  return blocked;
}

test.each([
  { m: 8, rho: 2, processors, meanDelay: 1.5, secondarySlots: 6 },
  { m: 6, rho: 20, processors, secondarySlots: 1 },
  { m: 12, rho: 1, processors: 20, secondarySlots: 8 },
])("the two chains of %j agree with a Taylor series of the joint law", (model) => {
  const problem = { peak: [4, 0.2], lasting: [2, 1], start: "steady", at: [0, 0.3, 2, 2.5, 6] };
  for (const point of surgeSolver.solve({ model, ...problem }).points) {
    const { cells, ...expected } = byTaylorSeries(model, problem, point.time);
    expect(point.relativeError).toBeLessThan(2e-10);
    for (const [name, value] of Object.entries(expected))
      expectClose(point[name], value, point.relativeError + 1e-13, name);
  }
});

test("thousands of slots reach their plateau, while the total still relaxes", () => {
  const model = { m: 2200, rho: 500, processors, meanDelay: 3 };
  const { points, relativeError } = surgeSolver.solve({
    model,
    peak: 5,
    lasting: 1e6,
    at: [0.2, 3, 20, 1e6],
  });
  expect(relativeError).toBeLessThan(1e-9);
  for (const { time, meanPrimary, meanSecondary } of points)
    expectClose(meanPrimary + meanSecondary, 10_000 - 8000 * Math.exp(-time / 4), 1e-10);
  expectClose(points[3].overflowProbability, erlangB(2200, 10_000), 1e-11);
});

test("a cap leaves the overflow as it is, and loses what Erlang's formula says of all the slots", () => {
  const solve = (secondarySlots) =>
    surgeSolver.solve({
      model: { m: 500, rho: 400, processors, secondarySlots },
      peak: 3,
      lasting: 1e4,
      at: [0.2, 1e4],
    });
  const [free, capped] = [solve(undefined), solve(600)];
  expectClose(capped.points[0].overflowProbability, free.points[0].overflowProbability, 1e-11);
  expectClose(capped.recoveryTime, free.recoveryTime, 1e-12);
  const [overflow, loss] = [erlangB(500, 1200), erlangB(1100, 1200)];
  expectClose(capped.points[1].lossProbability, loss, 1e-11);
  expectClose(capped.points[1].meanSecondary, 1200 * (overflow - loss), 1e-10);
});

test("the joint law is still there, and agrees with the two chains", () => {
  const surge = surgeSolver.solve({
    model: { m: 9, rho: 6, processors },
    peak: 2,
    lasting: 3,
    at: [2],
  });
  const law = surge.law(2);
  const secondary = law.table(law.lastRow).reduce((sum, p, i) => sum + p * Math.floor(i / 10), 0);
  expectClose(surge.points[0].meanSecondary, secondary, 1e-11);
});

test("where the long run is too deep to follow, the overflow of the peak is still exact", () => {
  const model = { m: 512, rho: 76.8, processors: 256 };
  const { worst, recoveryTime, points, overflowBound } = surgeSolver.solve({
    model,
    peak: 2,
    lasting: 1.8e5,
  });
  const plateau = latticeSolver.solve({ ...model, rho: 153.6 }).measures();
  expectClose(worst.overflowProbability, plateau.overflowProbability, 1e-10);
  expectClose(overflowBound, plateau.overflowProbability, 1e-10);
  expect(recoveryTime).toBeNull();
  expect(points[0].relativeError).toBeGreaterThan(1);
});
