import { tailSolver, uniformSolver } from "@firstfit/asymptotics";
import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, createLoad, NotConvergedError, UnsupportedError } from "@firstfit/model";
import {
  expectClose,
  preciseError,
  preciseLogError,
  preciseRows,
  reference,
  relativeError,
} from "@firstfit/testing";
import { expect, test } from "vitest";
import { conjecturedLimit, publishedResults, wastedSpaceFrom, wastedSpaceSolver } from "../src";
import { beyond } from "../src/beyond";
import { logSum } from "../src/logs";

const solve = (input, options?) => wastedSpaceSolver.solve(input, options);
const total = (cells) => cells.reduce((a, b) => a.plus(b));

test.each(reference("far-waste"))(
  "P(W > $L) at ρ = $rho has its nine digits",
  ({ rho, L, exceedance }) => {
    const waste = solve({ rho });
    expectClose(waste.exceedance(L), exceedance, 1e-9);
    expect(waste.exceedanceError(L)).toBeLessThan(1e-9);
  },
);

test.each([
  [{ rho: 0.01 }, 520],
  [{ rho: 0.7 }, 750],
  [{ rho: 3.2, processors: 4 }, 900],
  [{ rho: 9, processors: Infinity }, 560],
])("far exceedances at %j equal solving every M with whole rows", (input, slots) => {
  const waste = solve(input);
  const all = Array.from({ length: slots }, (_, i) => beyond(waste.load, i + 1, slots));
  for (const holes of [450, 40, 130, 260]) {
    const exact = all
      .slice(holes)
      .map((at) => at.logScale + Math.log(at.byHoles[holes]))
      .reduce(logSum);
    expect(Math.abs(waste.logExceedance(holes) - exact), `L = ${holes}`).toBeLessThan(
      Math.min(1e-10, waste.exceedanceError(holes)),
    );
  }
});

test("the lower tail of the highest slot keeps its digits", () => {
  const { highestSlot } = solve({ rho: 100, processors: Infinity });
  expectClose(highestSlot.probability(40), 2.36532598428e-17, 1e-11);
  expect(highestSlot.quantile(1e-20)).toBe(33);
});

test.each([
  [{ rho: 100, processors: Infinity }, [1, 40]],
  [{ rho: 12, processors: Infinity }, [12, 13, 30]],
  [{ epsilon: 1e-3 }, [1, 30]],
  [{ rho: 1e-3 }, [1, 4]],
])("the highest slot at %j follows from row 0 in 40 digits", (input, slots) => {
  const { highestSlot } = solve(input);
  const upTo = (m) => total(preciseRows({ ...input, m }, 0)[0]);
  for (const m of slots) {
    const within = upTo(m);
    expect(preciseError(highestSlot.cumulative(m), within)).toBeLessThan(1e-12);
    expect(preciseLogError(highestSlot.logCumulative(m), within)).toBeLessThan(1e-12);
    expect(preciseError(highestSlot.exceedance(m), within.neg().plus(1))).toBeLessThan(1e-12);
    expect(preciseError(highestSlot.probability(m), within.minus(upTo(m - 1)))).toBeLessThan(1e-11);
  }
});

test("what underflows has a logarithm", () => {
  // At a vanishing load, two items are present with chance ρ², and so is slot 2 in use alone
  // with chance ρ²/2.
  const waste = solve({ rho: 1e-200 });
  expect(waste.mean).toBe(0);
  expectClose(waste.logMean, Math.log(0.5) + 2 * Math.log(1e-200), 1e-14);
  expectClose(waste.logVariance, waste.logMean, 1e-14);
  expectClose(waste.logOccupancy(2), Math.log(1.5) + 2 * Math.log(1e-200), 1e-14);
  const meanSecondary = (m) =>
    total(preciseRows({ m, rho: 1e-30 }, 2).map((row, r) => total(row).times(r)));
  const exact = meanSecondary(11).minus(meanSecondary(12));
  expect(preciseLogError(solve({ rho: 1e-30 }).logOccupancy(12), exact)).toBeLessThan(1e-12);
});

test("the chance of exactly L holes is within its own estimate", () => {
  const { rho, exceedance } = reference("wasted-space").find((c) => c.rho === 0.99);
  const waste = solve({ rho });
  expectClose(waste.probability(0), 1 - exceedance[0], waste.probabilityError(0));
  expectClose(waste.probability(20), exceedance[19] - exceedance[20], waste.probabilityError(20));
  expect(waste.probabilityError(20)).toBeGreaterThan(10 * waste.exceedanceError(20));
});

test("the errors of a joint solver come through", () => {
  const expected = reference("wasted-space").find(({ rho }) => rho === 0.5);
  expect(wastedSpaceFrom(uniformSolver).solve({ rho: 0.5 }).relativeError).toBe(Infinity);
  expect(() => wastedSpaceFrom(uniformSolver).solve({ rho: 0.5 }, { tolerance: 0.1 })).toThrow(
    NotConvergedError,
  );
  expect(() => wastedSpaceFrom(tailSolver).solve({ rho: 0.5 })).toThrow(UnsupportedError);

  // Right for small m, and a little off, as it admits, from m = 4 on.
  const drifting = {
    ...latticeSolver,
    solve(model) {
      const [sound, error] = [latticeSolver.solve(model), model.m < 4 ? 0 : 1e-8];
      const table = (rMax) => sound.table(rMax).map((p) => p * (1 + (-1) ** model.m * error));
      return { ...sound, table, relativeError: () => 1e-14 + 1.01 * error };
    },
  };
  const waste = wastedSpaceFrom(drifting).solve({ rho: 0.5 });
  expect(relativeError(waste.mean, expected.mean)).toBeGreaterThan(1e-7);
  expectClose(waste.mean, expected.mean, waste.relativeError);
  expectClose(waste.variance, expected.variance, waste.relativeError);
  expectClose(waste.exceedance(6), expected.exceedance[6], waste.exceedanceError(6));
  expect(waste.relativeError).toBeLessThan(1e-3);
});

test("the published results and our conjecture have their stated values", () => {
  const values = (input) => publishedResults(input).map(({ value }) => value);
  // √(200 log log 100), √π/0.2, (π²/6 − 1)/0.01 and √(100 log 100), from a calculator.
  expectClose(values({ rho: 100, processors: Infinity })[0], 17.476725, 1e-7);
  [8.8622693, 64.493407, 21.45966].forEach((value, i) => {
    expectClose(values({ epsilon: 0.01 })[i], value, 1e-7);
  });
  const { rho, mean } = reference("wasted-space-heavy").find((c) => c.rho === 0.9999);
  expectClose(mean / conjecturedLimit({ rho }).value, 0.972, 1e-3);
  expect([conjecturedLimit({ rho: 0.5 }), conjecturedLimit({ rho: 1.99, processors: 2 })]).toEqual([
    null,
    null,
  ]);
});

test("a load that contradicts itself is refused", () => {
  expect(() => solve({ ...createLoad({ rho: 0.9 }), rho: 0.5 })).toThrow(BadInputError);
  expect(wastedSpaceSolver.supports({ epsilon: 1e-7 })).toEqual({
    ok: false,
    reason: expect.stringContaining("1e-6"),
  });
});

test("an exceedance is the same whether or not nearer ones were solved first", () => {
  const load = { rho: 300, processors: 310 };
  const [stepped, direct] = [solve(load), solve(load)];
  for (const holes of [100, 400]) stepped.exceedance(holes);
  expectClose(stepped.exceedance(900), direct.exceedance(900), 1e-10);
});
