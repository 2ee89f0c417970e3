import { createModel, totalLaw } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultSolver, rowsToShow, sampleCells, sampleMarginals } from "../src";

const power = (min, max) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((x) => 10 ** (x / 100));
const slots = (most) => fc.oneof(fc.integer({ min: 0, max: 5 }), power(0, most).map(Math.round));
const models = fc.oneof(
  fc.record({ m: slots(3.7), epsilon: power(-12, 0), processors: fc.constantFrom(1, 1, 4, 300) }),
  fc.record({ m: slots(3.7), epsilon: power(-3, 0) }),
  fc.record({ m: slots(3.7), rho: power(-3, 3.7), processors: fc.constant(Infinity) }),
  fc.record({ m: slots(2), rho: power(-1, 1), secondarySlots: slots(3) }),
  fc.record({
    m: slots(2),
    rho: power(-1, -0.1),
    burstFactor: power(0, 1),
    burstShare: power(-2, -1),
    burstLength: power(0, 2),
  }),
);

test("each drawn law includes its mode and spans 99.9% of its mass", () => {
  const holds = (model) => {
    const solution = defaultSolver.solve(model);
    const drawn = sampleMarginals(solution);
    for (const name of ["primary", "secondary"]) {
      const [law, points] = [solution[name], drawn[name]];
      const [first, last] = [points[0].x, points.at(-1).x];
      expect(law.exceedance(last) + (first > 0 ? law.cumulative(first - 1) : 0)).toBeLessThan(1e-3);
      const peak = points.reduce((best, point) => (point.y > best.y ? point : best));
      const stride = Math.ceil((last - first + 1) / (name === "primary" ? 5000 : 13));
      const rivals = [Math.max(0, peak.x - 1), peak.x + 1];
      for (let n = first; n <= last; n += stride) rivals.push(n);
      expect(Math.max(...rivals.map((n) => law.probability(n)))).toBeLessThanOrEqual(
        peak.y * (1 + 1e-9),
      );
    }
    // No cell is likelier than its line k + r = N, and the likeliest line may be a single cell.
    if (totalLaw(model).mode === 0) expect(sampleCells(solution)[0]).toMatchObject({ k: 0, r: 0 });
  };
  fc.assert(fc.property(models, holds), { numRuns: 60 });
});

test("far more slots than items leave the picture on the items", () => {
  const solution = defaultSolver.solve({ m: 5000, rho: 50, processors: Infinity });
  // The Poisson law at its mode, e⁻⁵⁰ 50⁵⁰/50!.
  const peak = 0.05632500632519082;
  expectClose(Math.max(...sampleMarginals(solution).primary.map(({ y }) => y)), peak, 1e-12);
  expectClose(
    Math.exp(Math.max(...sampleCells(solution).map((cell) => cell.logProbability))),
    peak,
    1e-12,
  );
});

test("in heavy traffic the rows are spread over every decade", () => {
  const model = createModel({ m: 3, rho: 0.999999 });
  for (const rows of [
    rowsToShow(model),
    sampleCells(defaultSolver.solve(model)).map(({ r }) => r),
  ]) {
    const digits = [...new Set(rows)].map((r) => String(r).length);
    const counts = [1, 2, 3, 4, 5, 6, 7].map(
      (length) => digits.filter((each) => each === length).length,
    );
    expect(Math.min(...counts)).toBeGreaterThan(1);
    expect(Math.max(...counts)).toBeLessThan(8);
  }
});

test("a heat map reports its progress by rows, to the end", () => {
  const shares = [];
  sampleCells(defaultSolver.solve({ m: 3, rho: 0.999 }), { onProgress: (x) => shares.push(x) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], shares.length > 20, shares.at(-1)]).toEqual([0, true, 1]);
});
