import { createModel } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { highestLoad, leastSlots, serviceOf, withMoreTraffic } from "../src";

/** The M/M/c/K queue, summed state by state. */
function queue(rho, c, most) {
  const weights = [1];
  for (let n = 1; n <= most; n++) weights.push((weights[n - 1] * rho) / Math.min(n, c));
  const total = weights.reduce((a, b) => a + b);
  const mean = (f) => weights.reduce((sum, weight, n) => sum + f(n) * weight, 0) / total;
  return { busy: mean((n) => Math.min(n, c)), items: mean((n) => n) };
}

test.each([
  [{ m: 3, arrivalRate: 50, meanService: 0.07, processors: 4 }, 3.5, 2000],
  [{ m: 5, arrivalRate: 100, meanService: 0.07, processors: 4, secondarySlots: 6 }, 7, 11],
  [{ m: 2, rho: 50, meanService: 0.07, processors: 4, secondarySlots: 1 }, 50, 3],
  [{ m: 2, rho: 1e5, meanService: 0.07, processors: 4, secondarySlots: 1 }, 1e5, 3],
  [{ m: 5, rho: 1e5, meanService: 0.07, processors: 4, secondarySlots: 6 }, 1e5, 11],
])("the service of %j follows Little's law for the items let in", (model, rho, most) => {
  const { busy, items } = queue(rho, 4, most);
  const service = serviceOf(model);
  expectClose(service.utilisation, busy / 4, 1e-12);
  expectClose(service.slowdown, items / busy, 1e-12);
  expectClose(service.meanResponseTime, (0.07 * items) / busy, 1e-12);
});

test("an item alone is not slowed, and with no slot it has no response time", () => {
  expect(serviceOf({ m: 3, rho: 0 })).toEqual({ utilisation: 0, meanResponseTime: 1, slowdown: 1 });
  expect(serviceOf({ m: 0, rho: 1, secondarySlots: 0 }).meanResponseTime).toBeNull();
});

test("a tenth more traffic is the same question at that load, in the same unit of time", () => {
  const bursts = { meanService: 0.1, burstFactor: 3, burstShare: 0.2, burstLength: 2 };
  const target = { maxOverflow: 0.01 };
  const growth = withMoreTraffic(leastSlots({ arrivalRate: 5, ...bursts }, target));
  const direct = leastSlots({ arrivalRate: 5.5, ...bursts }, target);
  expect(growth.m).toBe(direct.m);
  expectClose(growth.service.meanResponseTime, direct.service.meanResponseTime, 1e-9);
  expect(withMoreTraffic(leastSlots({ rho: 0.95 }, target))).toMatchObject({
    overloaded: true,
    m: null,
  });
});

test("with bursts, what would be slow to find about more traffic is left out", () => {
  const at = (m, rho) => ({
    model: createModel({ m, rho, burstFactor: 5, burstShare: 0.1, burstLength: 1000 }),
    target: { name: "maxOverflow", bound: 0.01 },
  });
  expect(withMoreTraffic(at(10, 0.7))).toMatchObject({ value: expect.any(Number), m: null });
  expect(withMoreTraffic(at(50_000, 0.7))).toMatchObject({
    overloaded: false,
    value: null,
    m: null,
  });
});

test("the highest load comes as a rate if a service time is given", () => {
  const { rho } = highestLoad({ m: 64 }, { maxOverflow: 0.01 });
  expectClose(
    highestLoad({ m: 64, meanService: 0.07 }, { maxOverflow: 0.01 }).arrivalRate,
    rho / 0.07,
    1e-10,
  );
});
