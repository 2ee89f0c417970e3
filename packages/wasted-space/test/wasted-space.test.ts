import { latticeSolver } from "@firstfit/lattice-solver";
import { CancelledError, createLoad, LimitError, totalLaw } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { publishedResults, wastedSpaceFrom, wastedSpaceSolver } from "../src";
import { beyond } from "../src/beyond";

const solve = (input, options?) => wastedSpaceSolver.solve(createLoad(input), options);
const sum = (count, term) =>
  Array.from({ length: count }, (_, i) => term(i)).reduce((a, b) => a + b);

test.each(reference("wasted-space"))(
  "the law at ρ = $rho is right to 10 digits, and says so",
  (expected) => {
    const waste = solve(expected);
    expect(waste.relativeError).toBeLessThan(1e-10);
    expectClose(waste.mean, expected.mean, waste.relativeError);
    expectClose(waste.variance, expected.variance, waste.relativeError);
    expected.exceedance.forEach((p, holes) => {
      expectClose(
        waste.exceedance(holes),
        p,
        Math.min(1e-10, waste.exceedanceError(holes)),
        `L = ${holes}`,
      );
    });
  },
);

test.each([...reference("wasted-space-processors"), ...reference("wasted-space-heavy")])(
  "the mean at ρ = $rho, processors = $processors is right to 10 digits",
  (expected) => expectClose(solve(expected).mean, expected.mean, 1e-10),
);

test.each([{ rho: 0.97 }, { rho: 7.7, processors: 8 }])(
  "interpolation at %j equals solving every M",
  (input) => {
    const waste = solve(input);
    const all = Array.from({ length: 1700 }, (_, i) => beyond(waste.load, i + 1, 1700));
    const total = (term) => all.reduce((s, at) => s + Math.exp(at.logScale) * term(at), 0);
    expectClose(
      waste.mean,
      total((at) => at.first),
      1e-11,
    );
    for (const holes of [0, 29, 90, 200]) {
      const allowed = Math.min(1e-10, waste.exceedanceError(holes));
      expectClose(
        waste.exceedance(holes),
        total((at) => at.byHoles[holes] ?? 0),
        allowed,
        `L = ${holes}`,
      );
    }
  },
);

test("the two routes agree, and the laws of W, max S and occupancy fit together", () => {
  const anyLoad = fc
    .tuple(fc.integer({ min: 10, max: 70 }), fc.constantFrom(1, 3, Infinity))
    .map(([percent, processors]) => ({
      rho: (percent / 100) * Math.min(processors, 9),
      processors,
    }));
  fc.assert(
    fc.property(anyLoad, (input) => {
      const waste = solve(input);
      const paper = wastedSpaceFrom(latticeSolver).solve(waste.load);
      const items = totalLaw(waste.load).mean;
      expectClose(paper.mean, waste.mean, Math.min(1e-10, paper.relativeError));
      expectClose(paper.exceedance(1), waste.exceedance(1), 1e-10);
      expectClose(sum(100, waste.probability), 1, 1e-12);
      expectClose(sum(100, waste.exceedance), waste.mean, 1e-11);
      expectClose(sum(110, waste.highestSlot.exceedance), waste.mean + items, 1e-11);
      expectClose(
        sum(110, (i) => waste.occupancy(i + 1)),
        items,
        1e-11,
      );
      expect(waste.exceedance(waste.quantile(0.999))).toBeLessThanOrEqual(0.001);
    }),
    { numRuns: 8 },
  );
});

test("published results are given only where they apply, and the bounds hold there", () => {
  expect(publishedResults(createLoad({ rho: 0.945 }))).toEqual([]);
  expect(publishedResults(createLoad({ rho: 1.99, processors: 2 }))).toEqual([]);
  const [lower, upper] = publishedResults(createLoad({ rho: 0.946 }));
  expect(solve({ rho: 0.946 }).mean).toBeGreaterThan(lower.value);
  expect(solve({ rho: 0.946 }).mean).toBeLessThan(upper.value);
});

test("no load wastes nothing, too much is refused, and work can be cancelled", () => {
  expect([solve({ rho: 0 }).mean, solve({ rho: 0 }).probability(0)]).toEqual([0, 1]);
  expect(() => solve({ epsilon: 9e-7 })).toThrow(LimitError);
  expect(() => solve({ rho: 0.999999 }, { signal: AbortSignal.abort() })).toThrow(CancelledError);
});

test.each(reference("infinite-processors").filter(({ meanWaste }) => meanWaste))(
  "the mean at ρ = $rho on infinitely many processors is Kosten's, within its estimate",
  ({ rho, meanWaste }) => {
    const waste = solve({ rho, processors: Infinity });
    expect(waste.relativeError).toBeLessThan(1e-10);
    expectClose(waste.mean, meanWaste, waste.relativeError);
    // Far exceedances take new samples, beside those of the first that were deep enough.
    expectClose(sum(25 * Math.ceil(Math.sqrt(rho)), waste.exceedance), meanWaste, 1e-11);
  },
);

test("under a tolerance, knowing the last L spares a second pass", () => {
  const [told, untold] = [{ lMax: 600 }, {}].map((hint) => {
    let [passes, before] = [0, 1];
    function onProgress(share) {
      if (share < before / 2) passes++;
      before = share;
    }
    const waste = solve({ rho: 0.995 }, { tolerance: 1e-9, onProgress, ...hint });
    return { log: waste.logExceedance(600), passes };
  });
  expect([told.passes, untold.passes]).toEqual([1, 2]);
  expect(Math.abs(told.log - untold.log)).toBeLessThan(2e-9);
});
