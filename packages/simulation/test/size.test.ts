import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { simulate, sizeBySimulation, sizeForSchedule } from "../src";
import { periodicOverflow } from "./periodic-chain";

const carPark = { schedule: [0, 4, 20, 8], period: 12, meanService: 1, processors: Infinity };
const lossChain = (m) =>
  periodicOverflow({
    ...carPark,
    rates: carPark.schedule,
    m,
    rows: 1,
    stepsPerPart: 300,
    periods: 2,
  });

function erlangB(m, rho) {
  let loss = 1;
  for (let n = 1; n <= m; n++) loss = (rho * loss) / (n + rho * loss);
  return loss;
}

test("a car park's day agrees with the periodic Erlang loss chain, in all and part by part", () => {
  const size = sizeForSchedule(carPark, { maxOverflow: 0.02, events: 2e6 });
  const exact = lossChain(size.m);
  expect(exact.all).toBeLessThan(0.02);
  expect(lossChain(size.m - 1).all).toBeGreaterThan(0.02);
  expectClose(size.overflowProbability, exact.all, 0.05);
  expect(size.worst).toMatchObject({ from: 6, to: 9, arrivalRate: 20 });
  expectClose(size.worst.overflowProbability, exact.parts[2], 0.05);
  expect(size.parts[0].overflowProbability).toBeNull();
  // With no arrivals the mean falls like e^(−t), from what the other three parts leave.
  const fade = Math.exp(-3);
  const left = ((1 - fade) * (8 + 20 * fade + 4 * fade ** 2)) / (1 - fade ** 4);
  expectClose(size.parts[0].meanInUse, (left * (1 - fade)) / 3, 0.02);
  expect(size.warnings).toEqual([]);
});

test("a cycle that passes capacity agrees with the forward equations", () => {
  const cycle = { period: 30, processors: 2 };
  const rates = [0.4, 2.8, 0.8];
  const size = sizeForSchedule(
    { ...cycle, schedule: rates, serviceRate: 1 },
    { maxOverflow: 0.1, events: 2e6 },
  );
  const exact = periodicOverflow({
    ...cycle,
    rates,
    m: size.m,
    rows: 50,
    stepsPerPart: 100,
    periods: 8,
  });
  expectClose(size.overflowProbability, exact.all, 0.04);
  expectClose(size.parts[2].overflowProbability, exact.parts[2], 0.08);
});

test("the interval covers the true m in about 95% of short runs, or more", () => {
  const maxOverflow = 0.005;
  let truth = 20;
  while (lossChain(truth).all > maxOverflow) truth++;
  const runs = Array.from({ length: 60 }, (_, seed) =>
    sizeForSchedule(carPark, { maxOverflow, seed, events: 2e4 }),
  );
  const covering = runs.filter(({ mInterval: { low, high } }) => low <= truth && truth <= high);
  expect(runs.filter(({ m }) => m !== truth).length).toBeGreaterThan(6);
  expect(covering.length).toBeGreaterThanOrEqual(54);
});

test.each([0.01, 50])(
  "a constant schedule with a period of %s is Erlang's loss system, for any work",
  (period) => {
    const size = sizeForSchedule(
      { schedule: [5, 5, 5], period, meanService: 2, processors: Infinity, secondarySlots: 0 },
      { maxOverflow: 0.01, events: 1e6, work: "lognormal:2" },
    );
    expect(size.m).toBe(18);
    expectClose(size.overflowProbability, erlangB(18, 10), 0.08);
  },
);

test("a day of a busy server is shortened, and gives the steady overflows weighted by their rates", () => {
  const size = sizeForSchedule(
    { schedule: [100, 1000], meanService: 0.002, meanDelay: 0.008, processors: Infinity },
    { maxOverflow: 0.01, events: 2e6 },
  );
  expect(size.simulatedPeriod).toBeLessThan(size.period / 100);
  expect(size.worst).toMatchObject({ from: 43_200, to: 86_400 });
  expectClose(size.overflowProbability, (erlangB(size.m, 1) + 10 * erlangB(size.m, 10)) / 11, 0.06);
});

test("a rate for each minute of a day is told in parts of five minutes", () => {
  const schedule = Array.from({ length: 1440 }, (_, minute) => (minute % 10) / 600);
  const { parts } = sizeForSchedule(
    { schedule, meanService: 10 },
    { maxOverflow: 0.1, events: 5e4 },
  );
  expect(parts[1]).toMatchObject({ from: 300, to: 600 });
  expectClose(parts[1].arrivalRate, 7 / 600, 1e-12);
});

test("a steady load is sized from the very run that `simulate` makes", () => {
  const run = { events: 1e6, seed: 3, work: "erlang:3" };
  const load = { rho: 0.5, burstFactor: 3, burstShare: 0.2, burstLength: 5 };
  const { m, overflowProbability } = sizeBySimulation(load, { ...run, maxOverflow: 0.01 });
  const overflowAt = (m) => simulate({ ...load, m }, run).estimates.overflowProbability.value;
  expect(overflowAt(m)).toBe(overflowProbability);
  expect(overflowProbability).toBeLessThanOrEqual(0.01);
  expect(overflowAt(m - 1)).toBeGreaterThan(0.01);
});

test("a run that is too short, or sees too few overflows, says so", () => {
  const warningsOf = (input, options) => sizeForSchedule(input, options).warnings.join();
  expect(warningsOf(carPark, { maxOverflow: 2e-4, events: 1e5 })).toMatch(/too seldom/);
  const heavy = { schedule: [0.98, 1], period: 10, meanService: 1 };
  expect(warningsOf(heavy, { maxOverflow: 0.1, events: 1e5 })).toMatch(/too short for this load/);
});

test.each([
  [{ processors: 8 }, {}, /mean rate of 8\/s.*1× what the server.*infinite/],
  [{ processors: 10, period: 1e5 }, {}, /items pile up/],
  [
    { processors: 19, period: 1e5 },
    { events: 1e6 },
    /800,000 arrivals.*Raise `events` to 8,400,000/,
  ],
  [{ processors: 10, secondarySlots: 5 }, {}, /depends on m/],
  [{ burstFactor: 2 }, {}, /`schedule` and `burstFactor` conflict/],
  [{ rho: 2 }, {}, /`schedule` and `rho` conflict/],
  [{ meanService: undefined }, {}, /needs `meanService`/],
  [{ schedule: [0, 0] }, {}, /no arrivals/],
  [{ schedule: [1, -1] }, {}, /0 or more/],
  [{ schedule: [] }, {}, /must list/],
  [{ schedule: [1e6] }, {}, /`schedule` gives a load.*limit/],
  [{ period: 0 }, {}, /`period`/],
  [{}, { maxOverflow: 1e-9 }, /too rare/],
  [{}, { maxOverflow: 0 }, /above 0/],
])("%o with %o is refused", (input, options, message) => {
  expect(() =>
    sizeForSchedule({ ...carPark, ...input }, { maxOverflow: 0.01, ...options }),
  ).toThrow(message);
});
