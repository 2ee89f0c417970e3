import { createModel, LimitError, NotConvergedError, speedCurve, totalLaw } from "@firstfit/model";
import { expectClose, reference, relativeError } from "@firstfit/testing";
import { expect, test } from "vitest";
import { responseTimeLaw } from "../src";
import { steppedTail } from "./stepped";

const bursts = { burstFactor: 3, burstShare: 0.2, burstLength: 2 };
/** Phases that go round in one direction, so that the chain has complex eigenvalues. */
const workload = {
  format: "firstfit-workload",
  version: 1,
  serviceRate: 1,
  arrivalRates: [0, 1, 6],
  switchRates: [
    [0, 0.5, 0],
    [0, 0, 0.5],
    [0.7, 0, 0],
  ],
};

test.each(reference("servers").percentiles)("the percentiles of case %# are SciPy's", (each) => {
  const { percentiles, ...model } = each;
  const law = responseTimeLaw(model);
  for (const percent of [50, 90, 95, 99])
    expectClose(law.percentile(percent), percentiles[`p${percent}`], 1e-7);
});

test.each([
  { m: 2, secondarySlots: 6, rho: 3 },
  { m: 2, secondarySlots: 6, rho: 2, speeds: [0.5, 0.9, 1.2], ...bursts },
  { m: 4, secondarySlots: 5, processors: 2, workload },
])("the tail of %j is that of uniformisation, within its stated error", (model) => {
  const law = responseTimeLaw(model);
  for (const t of [0.01, 0.7, 2, 5, 13, 40]) {
    expect(Math.abs(law.tail(t) - steppedTail(model, t))).toBeLessThan(law.tailError(t));
    expect(law.tailError(t)).toBeLessThan(1e-9);
  }
});

test.each([
  { m: 0, rho: 0.97 },
  { m: 0, rho: 990, processors: 1000 },
  { m: 0, rho: 14.4, processors: 16, meanDelay: 3.25 },
  { m: 0, rho: 300, processors: 500, ...bursts },
  { m: 0, processors: 3, workload },
  { m: 500, secondarySlots: 2000, rho: 1.5 },
  { m: 10, secondarySlots: 10, rho: 0.8, meanDelay: 50 },
  { m: 10, secondarySlots: 20, rho: 9, processors: 4, meanDelay: 3 },
])("the mean of %j agrees with Little's law", (input) => {
  const model = createModel(input);
  const items = totalLaw(model);
  let throughput = model.secondarySlots === undefined ? model.rho : 0;
  for (let n = 1; n <= model.m + model.secondarySlots; n++)
    throughput += speedCurve(model).at(n) * items.probability(n);
  expectClose(responseTimeLaw(model).mean, items.mean / throughput, 1e-10);
});

test("an item that nothing slows has an exponential stay after its delay, however far out", () => {
  const alone = responseTimeLaw({ rho: 50, processors: Infinity, meanService: 2, meanDelay: 3 });
  expectClose(alone.percentile(99), 3 + 2 * Math.log(100), 1e-12);
  expectClose(alone.tail(403), Math.exp(-200), 1e-12);
  expect([alone.tail(0), alone.tail(3), alone.tail(Infinity)]).toEqual([1, 1, 0]);
  expectClose(responseTimeLaw({ rho: 0, speeds: [4, 5] }).percentile(50), Math.LN2 / 4, 1e-12);
});

test("at capacity the tail is 2√y K₁(2√y), and is said to be the limit", () => {
  const law = responseTimeLaw({ epsilon: 1e-12, processors: 4 });
  expect(law.method).toBe("heavy-traffic");
  // K₁(2) and K₁(10), from Abramowitz and Stegun's table 9.8.
  expectClose(law.tail(1 / 4e-12), 2 * 0.139865881816522, 1e-8);
  expectClose(law.tail(25 / 4e-12), 10 * 1.86487734538256e-5, 1e-8);
});

test.each([
  { rho: 0.995 },
  { epsilon: 0.005, processors: 1000 },
  { m: 0, secondarySlots: 3000, rho: 1 },
  { rho: 0.998, ...bursts },
])("the limit for %j is within its stated error of the exact percentiles", (model) => {
  const [exact, limit] = [responseTimeLaw(model), responseTimeLaw(model, { maxWork: 0 })];
  expect([exact.method, limit.method]).toEqual(["exact", "heavy-traffic"]);
  for (const percent of [10, 50, 99, 99.99]) {
    const error = relativeError(limit.percentile(percent), exact.percentile(percent));
    expect(error).toBeLessThan(limit.percentileError(percent));
  }
});

test("what has no known digit, or would be too slow, is refused", () => {
  // With one slot the stay is exponential, but it is found by inversion.
  const law = responseTimeLaw({ m: 1, secondarySlots: 0, rho: 5 });
  const far = 99.99999;
  expectClose(law.percentile(far), -Math.log((100 - far) / 100), law.percentileError(far));
  expect(() => law.percentile(100 - 1e-11)).toThrow(NotConvergedError);
  expect(() => law.percentile(1e-12)).toThrow(NotConvergedError);
  expect(() => law.tail(40)).toThrow(NotConvergedError);
  expect(() => law.percentile(100)).toThrow("below 100");
  expect(() => responseTimeLaw({ rho: 0.9, ...bursts, burstLength: 1e6 })).toThrow(LimitError);
  expect(() => responseTimeLaw({ m: 0, secondarySlots: 0, rho: 1 })).toThrow("no item is served");
});
