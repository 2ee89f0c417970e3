import { arrivalPhases, BadInputError, createLoad, speedCurve, withSlots } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import {
  cheapestSlots,
  fewestProcessors,
  leastPool,
  measure,
  serviceOf,
  serviceWithPercentiles,
  waitingIn,
} from "../src";

const { waiting, costs, percentiles } = reference("servers");
const bursts = { burstFactor: 3, burstShare: 0.2, burstLength: 2 };
const WORKLOAD = { format: "firstfit-workload", version: 1, serviceRate: 1 };
const server = { arrivalRate: 1200, meanService: 0.012, meanDelay: 0.04 };

/** Erlang's C formula, from the recurrence for his B. */
function erlangC(rho, c) {
  let loss = 1;
  for (let n = 1; n <= c; n++) loss = (rho * loss) / (n + rho * loss);
  return loss / (1 - (rho / c) * (1 - loss));
}

test("a service has the reference percentiles, or none where they would be slow", () => {
  const { percentiles: expected, ...model } = percentiles[3];
  const service = serviceWithPercentiles(model);
  for (const name in expected) expectClose(service.percentiles[name], expected[name], 1e-7);
  expect(serviceWithPercentiles({ m: 3, epsilon: 1e-6 }).percentilesMethod).toBe("heavy-traffic");
  const long = { m: 3, rho: 0.9, ...bursts, burstLength: 1e4 };
  expect(
    serviceWithPercentiles(long, { meanPrimary: 3, meanSecondary: 1e4 }).percentiles,
  ).toBeNull();
});

test("with a curve, the mean has the delay in it, and the slowdown is over a lone item's time", () => {
  const mean = 0.04 + 0.012 * (1 + erlangC(14.4, 16) / 1.6);
  const service = serviceOf({ m: 3, ...server, processors: 16 });
  expectClose(service.meanResponseTime, mean, 1e-12);
  expectClose(service.slowdown, mean / 0.052, 1e-12);
  // One item at a speed of 2, or two at 3: P(N = 0, 1, 2) = (6, 18, 36)/60.
  const listed = serviceOf({ m: 2, secondarySlots: 0, rho: 6, speeds: [2, 3] });
  expectClose(listed.utilisation, 2.4 / 3, 1e-12);
  expectClose(listed.slowdown, (2 * 1.5) / 2.4, 1e-12);
});

test.each([0.0521, 0.055, 0.06, 1])(
  "the processors for a mean of %d s are those of Erlang's formula",
  (maxResponse) => {
    const meanOn = (c) => 0.04 + 0.012 * (1 + erlangC(14.4, c) / (c - 14.4));
    let least = 15;
    while (meanOn(least) > maxResponse) least++;
    const sizing = fewestProcessors(server, { maxResponse });
    expect([sizing.processors, sizing.previous?.processors]).toEqual([
      least,
      least > 15 ? least - 1 : undefined,
    ]);
    expectClose(sizing.responseTime, meanOn(least), 1e-11);
  },
);

test("a percentile just over or under the reference one takes its processors, or one more", () => {
  for (const { percentiles: times, processors = 1, ...model } of percentiles.filter(
    (each) => !each.speeds,
  )) {
    const on = (share) =>
      fewestProcessors(model, { maxResponse: share * times.p95, percentile: 95 }).processors;
    expect([on(1.00001), on(0.99999)]).toEqual([processors, processors + 1]);
  }
});

test("a load that rounds to just under a whole number of processors needs one more", () => {
  expect(fewestProcessors({ rho: 3 - 1e-15 }, { maxResponse: 1e20 }).processors).toBe(4);
});

test("processors are not called the fewest if one fewer could not be tried", () => {
  const load = { rho: 0.9, ...bursts, burstLength: 1e7 };
  expect(() => fewestProcessors(load, { maxResponse: 1e3, percentile: 99 })).toThrow(
    /is met with 2 processors. Fewer may do/,
  );
});

test.each(waiting)(
  "the pool for %j is the reference one",
  ({ m, maxWaiting, waitingProbability, ...load }) => {
    const pool = leastPool(load, { maxWaiting });
    expect(pool.m).toBe(m);
    expectClose(pool.waitingProbability, waitingProbability, 1e-12);
  },
);

test("with infinite processors a pool is Erlang C, on the whole time that a slot is held", () => {
  const pool = leastPool({ ...server, processors: Infinity }, { maxWaiting: 1e-6 });
  const wait = (erlangC(62.4, pool.m) * 0.052) / (pool.m - 62.4);
  expect(erlangC(62.4, pool.m - 1)).toBeGreaterThan(1e-6);
  expectClose(pool.meanWaitingTime, wait, 1e-11);
  expectClose(pool.service.meanResponseTime, 0.052 + wait, 1e-12);
  expect(leastPool({ rho: 0.5 }, { maxWaiting: 0.125 }).m).toBe(3);
});

test("with bursts, waiting is what arrivals find in the chain, solved by iteration", () => {
  const load = { rho: 1.5, processors: 4, meanDelay: 1, ...bursts };
  const pool = leastPool(load, { maxWaiting: 0.2 });
  const { arrivalRates: rates, switchRates: q } = arrivalPhases(load);
  const speed = (n) => speedCurve(load).at(Math.min(n, pool.m));
  const top = 150;
  const mass = Array.from({ length: top + 1 }, (_, n) => [0.7 ** n, 0.7 ** n]);
  for (let round = 0; round < 4000; round++)
    for (let n = 0; n <= top; n++)
      for (const j of [0, 1]) {
        const inflow =
          (mass[n - 1]?.[j] ?? 0) * rates[j] +
          (mass[n + 1]?.[j] ?? 0) * speed(n + 1) +
          mass[n][1 - j] * q[2 - j];
        mass[n][j] = inflow / ((n < top ? rates[j] : 0) + speed(n) + q[1 + j]);
      }
  const sum = (f) =>
    mass.reduce((total, [a, b], n) => total + a * f(n, rates[0]) + b * f(n, rates[1]), 0);
  const arrivals = sum((_, rate) => rate);
  expectClose(
    pool.waitingProbability,
    sum((n, rate) => (n >= pool.m ? rate : 0)) / arrivals,
    1e-10,
  );
  expectClose(pool.meanWaitingTime, sum((n) => Math.max(0, n - pool.m)) / arrivals, 1e-10);
});

test("bursts that change nothing give Erlang C, however far the queue reaches", () => {
  const switchRates = [
    [0, 1e-6],
    [3e-6, 0],
  ];
  for (const [rho, m] of [
    [100 - 2 ** -13, 100],
    [1000, 2000],
  ]) {
    const workload = { ...WORKLOAD, arrivalRates: [rho, rho], switchRates };
    const pool = waitingIn(createLoad({ workload, processors: Infinity }), m);
    expectClose(pool.waitingProbability, erlangC(rho, m), 1e-11);
    expectClose(pool.meanWaitingTime, erlangC(rho, m) / (m - rho), 1e-9);
    expectClose(pool.service.meanResponseTime, 1 + erlangC(rho, m) / (m - rho), 1e-9);
  }
});

// Bursts this long fill the queue as a fluid: it grows at burst − m, and then drains at m − calm.
test("under very long bursts, arrivals wait while a fluid backlog lasts", () => {
  const load = { rho: 100, processors: Infinity, ...bursts, burstLength: 1e8 };
  const { m, waitingProbability } = leastPool(load, { maxWaiting: 0.6 });
  const [calm, burst] = [100 / 1.4, 300 / 1.4];
  const fluid = (slots) => (0.2 * (burst + (calm * (burst - slots)) / (slots - calm))) / 100;
  expect([fluid(m) <= 0.6, fluid(m - 1) <= 0.6]).toEqual([true, false]);
  expectClose(waitingProbability, fluid(m), 1e-6);
  expect(() => leastPool({ ...load, processors: 101 }, { maxWaiting: 0.01 })).toThrow(
    /No pool within the limit of 1,000,000 slots/,
  );
});

test("a pool grows until the mean response time, with its wait, meets a target too", () => {
  const load = { rho: 9, processors: Infinity };
  const { m } = leastPool(load, { maxWaiting: 0.9, maxMeanResponse: 1.01 });
  const wait = (c) => erlangC(9, c) / (c - 9);
  expect([wait(m) <= 0.01, wait(m - 1) <= 0.01]).toEqual([true, false]);
});

test.each(costs)(
  "the cheapest m for %j is the reference one",
  ({ m, cost, primaryCost, secondaryCost, ...load }) => {
    const sizing = cheapestSlots(load, { primaryCost, secondaryCost });
    expect(sizing.m).toBe(m);
    expectClose(sizing.cost, cost, 1e-12);
  },
);

test.each([
  { rho: 0.3 },
  { rho: 3, processors: 4, meanDelay: 2 },
  { rho: 1.2, processors: 3, ...bursts },
])("no m costs less than the cheapest, for %j", (load) => {
  const means = Array.from(
    { length: 70 },
    (_, m) => measure(withSlots(load, m)).values().meanSecondary,
  );
  for (const primaryCost of [1e-4, 0.1, 0.5, 0.95, 1, 2]) {
    const all = means.map((mean, m) => primaryCost * m + mean);
    const sizing = cheapestSlots(load, { primaryCost, secondaryCost: 1 });
    expect(sizing.m).toBe(all.indexOf(Math.min(...all)));
    expectClose(sizing.allSecondaryCost, all[0], 1e-11);
    expectClose(sizing.onePercent.cost, all[sizing.onePercent.m], 1e-11);
  }
});

test.each([
  [
    () => fewestProcessors(server, { maxResponse: 0.09, percentile: 99 }),
    /p99 response time is still 95.26 ms/,
  ],
  [() => fewestProcessors(server, { maxResponse: 0.052 }), /mean response time is still 52 ms/],
  [() => fewestProcessors({ utilisation: 0.5 }, { maxResponse: 2 }), /`utilisation` conflict/],
  [() => fewestProcessors({ rho: 2, secondarySlots: 4 }, { maxResponse: 2 }), /Give `m` as well/],
  [
    () => leastPool({ ...server, processors: 12 }, { maxWaiting: 0.01 }),
    /the most that can be finished is 1000\/s/,
  ],
  [() => leastPool({ rho: 0.5 }, { maxWaiting: 0.1, maxMeanResponse: 1.9 }), /is still 2 × the/],
  [() => leastPool({ rho: 2, speeds: [1, 2] }, { maxWaiting: 0.01 }), /No pool can keep up/],
  [() => cheapestSlots({ rho: 0.5 }, { primaryCost: 0, secondaryCost: 1 }), /no m is the cheapest/],
  [() => cheapestSlots({ rho: 0.5 }, { primaryCost: -1, secondaryCost: 1 }), /0, or a price from/],
  [() => cheapestSlots({ rho: 0.5 }, { primaryCost: 1, secondaryCost: 1e308 }), /to 1e100/],
])("an impossible question is refused with its cause (%#)", (ask, message) => {
  expect(ask).toThrow(BadInputError);
  expect(ask).toThrow(message);
});
