import { expect, test } from "vitest";
import { burstOverload, createLoad, createModel, waysOut } from "../src";

// Calm traffic is 100 a second and a burst 500, on a capacity of 400.
const bursts = {
  arrivalRate: 180,
  meanService: 0.01,
  processors: 4,
  burstFactor: 5,
  burstShare: 0.2,
  burstLength: 600,
};

test("a burst over capacity builds its surplus times its length", () => {
  const { factor, backlog, responseTime, processors } = burstOverload(createLoad(bursts));
  expect(factor).toBeCloseTo(1.25, 12);
  expect(backlog / 60_000).toBeCloseTo(1, 3);
  expect(responseTime / 150).toBeCloseTo(1, 3);
  expect(processors).toBe(6);
  expect(burstOverload(createLoad({ ...bursts, processors: 6 }))).toBeNull();
  expect(burstOverload(createLoad({ rho: 2, secondarySlots: 9 }))).toBeNull();
});

test("a cap holds the backlog, even if every phase is over capacity", () => {
  for (const arrivalRate of [180, 1800]) {
    const model = createModel({ ...bursts, arrivalRate, m: 32, secondarySlots: 100 });
    expect(burstOverload(model)).toMatchObject({ backlog: 132, fillsSlots: true });
  }
});

test("phases over capacity that switch quickly are one burst", () => {
  const workload = {
    format: "firstfit-workload",
    version: 1,
    serviceRate: 1,
    arrivalRates: [0, 2, 4],
    switchRates: [
      [0, 1e-5, 1e-5],
      [1e-3, 0, 1],
      [1e-3, 1, 0],
    ],
  };
  const { factor, backlog } = burstOverload(createLoad({ workload }));
  expect(factor).toBeCloseTo(4, 10);
  expect(backlog / 2000).toBeCloseTo(1, 2);
});

test("a refusal names the processors only where they are the cause", () => {
  expect(waysOut(createLoad(bursts), "wait")).toMatch(
    /1.25× .* Set `processors` to 6 .*, or wait\.$/,
  );
  expect(waysOut(createLoad({ rho: 0.9 }))).toBe("Lighten the load.");
});
