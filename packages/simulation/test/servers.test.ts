import { supportOf } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { liveSlots, simulate, simulationSolver } from "../src";

test("with no sharing, the percentiles are those of the work, in the model's unit of time", () => {
  const model = { m: 3, arrivalRate: 10, meanService: 0.25, processors: Infinity };
  const { percentiles } = simulate(model, { events: 4e5 });
  for (const share of [50, 90, 95, 99])
    expectClose(percentiles[`p${share}`], -0.25 * Math.log(1 - share / 100), 0.015);
});

test("a light load costs the response times no digits", () => {
  const { percentiles } = simulate({ m: 1, rho: 1e-30 }, { events: 1000, work: "deterministic" });
  expect(percentiles).toEqual({ p50: 1, p90: 1, p95: 1, p99: 1 });
});

test("a delay is added to the processors' own response times, and is in the slots' count", () => {
  const [server, run] = [
    { m: 9, arrivalRate: 3, meanService: 0.5, processors: 2 },
    { events: 4e5 },
  ];
  const delayed = simulate({ ...server, meanDelay: 4 }, run);
  expectClose(delayed.percentiles.p99, simulate(server, run).percentiles.p99 + 4, 1e-12);
  // M/M/2 at a utilisation u holds 2u/(1 − u²), and the delay λ × 4.
  expectClose(delayed.estimates.meanTotal.value, 1.5 / (1 - 0.75 ** 2) + 12, 0.02);
  expect(simulate({ ...server, meanDelay: 4, secondarySlots: 2 }, run).percentiles).toBeNull();
});

test("speeds of 1, 2, 3 make the same run as three processors", () => {
  const [listed, counted] = [{ speeds: [1, 2, 3] }, { processors: 3 }].map((server) =>
    simulate({ m: 4, rho: 2.4, ...server }, { events: 2e4 }),
  );
  expect(listed.percentiles).toEqual(counted.percentiles);
  expect(listed.estimates).toEqual(counted.estimates);
  expect(supportOf(simulationSolver, listed.model).ok).toBe(true);
});

test.each([
  { meanDelay: 1000, processors: Infinity },
  { meanDelay: 1000, processors: 4 },
  { speeds: Array.from({ length: 2000 }, (_, n) => (n + 1) ** 0.1) },
])("a run is too short for a curve that is slow to forget (%#)", (server) => {
  expect(simulate({ m: 3, rho: 1.5, ...server }, { events: 2e5 }).warnings[0]).toMatch(
    /too short for this load/,
  );
});

test("a live item that shares nothing runs at full speed, whatever its delay", () => {
  expect(liveSlots({ m: 3, rho: 1, meanDelay: 3, processors: Infinity }).now().speed).toBeCloseTo(
    1,
    12,
  );
});
