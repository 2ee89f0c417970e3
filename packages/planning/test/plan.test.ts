import { fileURLToPath } from "node:url";
import { uniformSource } from "@firstfit/simulation";
import { expectClose, realServers, twoStageLog } from "@firstfit/testing";
import { readTrace } from "@firstfit/traces";
import { describe, expect, test } from "vitest";
import { assessTrace, planTrace } from "../src";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const factor = (value, recorded) => Math.max(value / recorded, recorded / value);
const simulated = (server, seed = 1) =>
  twoStageLog(
    { processors: 1, arrivalRate: 0.4, meanDelay: 3, items: 5000, ...server },
    uniformSource(seed),
  );
const percentile = (values, share) => values.toSorted()[Math.ceil(share * values.length) - 1];

describe.each(realServers(root))(
  "the $name server, from its log at 40%",
  ({ log, runs, growth }) => {
    const trace = readTrace(log);

    test("has today's figures as recorded", () => {
      const { today } = planTrace(trace, { growth: [] });
      expect(today.m).toBe(runs[0].leastM);
      // The recorded figures have three or four digits.
      expectClose(today.percentiles.p50, runs[0].p50, 5e-3);
      expectClose(today.percentiles.p99, runs[0].p99, 1e-2);
    });

    test("fits without a warning, and has no peak", () => {
      for (const utilisation of [undefined, runs[0].utilisation])
        expect(planTrace(trace, { growth: [], utilisation })).toMatchObject({
          warnings: [],
          peak: undefined,
        });
    });

    test("is warned of, if its one busy core is counted as a sixteenth of the machine", () => {
      const options = { growth: [], processors: 16, utilisation: runs[0].utilisation / 16 };
      expect(planTrace(trace, options).warnings.join()).toMatch(/may saturate much sooner/);
    });

    test("with its stamps cut to whole seconds, has a range that holds today's slots", () => {
      const rows = Array.from(
        trace.sizes,
        (stay, i) => `${Math.floor(trace.arrivals[i] + stay)},${stay}`,
      );
      const { today } = planTrace(readTrace(`end,duration_s\n${rows.join("\n")}`), { growth: [] });
      expect(today.high).toBeGreaterThanOrEqual(runs[0].leastM);
    });

    test("and its utilisation, is forecast within 1.5× at 60% and 2× at 80%", () => {
      const { forecasts } = planTrace(trace, { growth, utilisation: runs[0].utilisation });
      for (const [i, most] of [
        [1, 1.5],
        [2, 2],
      ]) {
        expect(factor(forecasts[i].m, runs[i].leastM)).toBeLessThan(most);
        expect(factor(forecasts[i].percentiles.p99, runs[i].p99)).toBeLessThan(most);
      }
    });

    test("alone, is forecast within 1.6× at 60%, with ranges that hold the recorded slots", () => {
      const { forecasts, basis } = planTrace(trace, { growth });
      expect(basis).toBe("slowing");
      expect(factor(forecasts[1].m, runs[1].leastM)).toBeLessThan(1.6);
      forecasts.forEach(({ low, high }, i) => {
        expect(low).toBeLessThanOrEqual(runs[i].leastM);
        expect(high ?? Infinity).toBeGreaterThanOrEqual(runs[i].leastM);
      });
    });
  },
);

test("the work of items that shared one processor is recovered exactly", () => {
  // Works of 2 and 1: the first runs alone for 1 s, and then both finish at 3 s. The third runs alone.
  const plan = planTrace(readTrace("start,end\n0,3\n1,3\n10,13"), {
    utilisation: 0.4,
    growth: [2],
    tryProcessors: [2],
  });
  expectClose(plan.server.meanService, 2, 1e-7);
  expectClose(plan.capacity.value, 0.5, 1e-12);
  // Twice as fast, the second comes at 0.5 s and leaves at 2.5 s. On two processors each takes just its work.
  expectClose(plan.forecasts[0].meanResponseTime, (3 + 2 + 3) / 3, 1e-7);
  expectClose(plan.forecasts[1].meanResponseTime, 2, 1e-7);
});

test.each([
  { processors: 1 },
  { processors: 1, arrivalRate: 0.7, meanDelay: 0 },
  { processors: 4, arrivalRate: 2, bursty: true },
  { processors: 16, arrivalRate: 12 },
])("the range holds the true capacity of %j in nine runs of ten", (server) => {
  const held = Array.from({ length: 10 }, (_, seed) => {
    const { processors } = server;
    const { low, high } = planTrace(simulated({ ...server, items: 3000 }, seed), {
      processors,
      growth: [],
    }).capacity;
    return low <= processors && processors <= (high ?? Infinity);
  });
  expect(held.filter(Boolean).length).toBeGreaterThanOrEqual(9);
});

test("a forecast for more traffic and more processors is what such a server then logs", () => {
  const items = 20_000;
  const options = { utilisation: 0.4, growth: [3.5], tryProcessors: [2] };
  const [onOne, onTwo] = planTrace(simulated({ items }), options).forecasts;
  expect(onOne).toMatchObject({
    overloaded: true,
    m: null,
    low: null,
    high: null,
    percentiles: null,
    processorsToCope: 2,
  });
  const later = simulated({ items, processors: 2, arrivalRate: 1.4 }, 2);
  expect(factor(onTwo.m, assessTrace(later, { maxOverflow: 0.01 }).leastM)).toBeLessThan(1.15);
  expect(factor(onTwo.percentiles.p50, percentile(later.sizes, 0.5))).toBeLessThan(1.1);
});

describe("a log with no contention", () => {
  const trace = simulated({ processors: Infinity, arrivalRate: 10, meanDelay: 0 });
  const faster = { ...trace, arrivals: trace.arrivals.map((time) => time / 3) };
  const m = assessTrace(faster, { maxOverflow: 0.01 }).leastM;

  test("keeps its durations, and proves only a least capacity", () => {
    const plan = planTrace(trace, { growth: [3] });
    expect(plan).toMatchObject({ basis: "no-slowing", capacity: { value: null, high: null } });
    expect(plan.capacity.low).toBeGreaterThan(plan.arrivalRate);
    expect(plan.forecasts[0]).toMatchObject({ m, overloaded: false, high: null });
    expectClose(plan.forecasts[0].percentiles.p99, percentile(trace.sizes, 0.99), 1e-9);
    expect(() => planTrace(trace, { maxResponse: 9 })).toThrow("`utilisation`");
  });

  test("proves no room for more items at once than it has held, even if all take equally long", () => {
    // One a second for 2.5 s each is at most 3 at once, which would be 1.2 a second.
    const arrivals = Float64Array.from({ length: 5000 }, (_, i) => i + (i % 7) / 100);
    const steady = { arrivals, sizes: arrivals.map(() => 2.5), held: true };
    expectClose(planTrace(steady, { growth: [] }).capacity.low, 1.2, 1e-3);
  });

  test("has closed ranges once it is known that nothing is shared", () => {
    const plan = planTrace(trace, { growth: [3], processors: Infinity });
    expect(plan.capacity).toEqual({ value: null, low: null, high: null });
    expect(plan.forecasts[0].m).toBe(m);
    expect(plan.forecasts[0].high).toBeLessThan(1.2 * m);
  });
});

test("whole-second stamps are not learnt from, whoever spreads them, but a utilisation is used", () => {
  const { arrivals, sizes } = simulated({});
  const text = `start,duration_s\n${Array.from(arrivals, (time, i) => `${Math.floor(time / 100)},${sizes[i] / 100}`).join("\n")}`;
  const fine = planTrace(simulated({}), { utilisation: 0.4, growth: [1.5] });
  for (const trace of [readTrace(text), readTrace(text, { spread: true })]) {
    expect(planTrace(trace)).toMatchObject({
      basis: "coarse-clock",
      coarseTick: 1,
      capacity: { value: null },
    });
    const { m } = planTrace(trace, { utilisation: 0.4, growth: [1.5] }).forecasts[0];
    expect(factor(m, fine.forecasts[0].m)).toBeLessThan(1.3);
  }
});

test("an item that stays long after the last arrival is warned of, and cannot overload the server", () => {
  const trace = simulated({});
  trace.sizes[100] = 100 * trace.arrivals.at(-1);
  const { server, today, warnings } = planTrace(trace, { growth: [] });
  expect(server.utilisation).toBeLessThan(1);
  expect(today.m).not.toBeNull();
  expect(warnings.join()).toMatch(/1 very long item/);
});

test("the log of an overloaded server shows its capacity, and gets no size", () => {
  const { capacity, today } = planTrace(simulated({ arrivalRate: 1.3, items: 1000 }), {
    growth: [],
  });
  expectClose(capacity.value, 1, 0.1);
  expect(today).toMatchObject({ m: null, high: null, processorsToCope: 2 });
});

test("a log with an idle night is overloaded by day long before its mean rate is at capacity", () => {
  const trace = simulated({});
  const night = 2 * trace.arrivals.at(-1);
  const arrivals = trace.arrivals.map((time, i) => (i < 2500 ? time : time + night));
  const { peak, forecasts } = planTrace(
    { ...trace, arrivals },
    { utilisation: 0.4 / 3, growth: [1.5, 3] },
  );
  expectClose(peak.arrivalRate, 0.4, 0.15);
  expect(forecasts).toMatchObject([
    { overloadedAtPeak: false },
    { overloaded: false, overloadedAtPeak: true },
  ]);
});

test("a target for the response time gives the fewest processors that meet it, or the best that can be had", () => {
  const trace = simulated({});
  const options = { utilisation: 0.4, growth: [6], percentile: 99, maxResponse: 14 };
  const [found] = planTrace(trace, options).forecasts;
  const [fewer] = planTrace(trace, {
    ...options,
    tryProcessors: [found.processors - 1],
  }).forecasts.slice(1);
  expect(found.percentiles.p99).toBeLessThanOrEqual(14);
  expect(fewer.percentiles.p99).toBeGreaterThan(14);
  expect(() => planTrace(trace, { ...options, maxResponse: 1 })).toThrow(
    /No number of processors.*p99 .* is 1\d/,
  );
});

test("a primary slot is worth its cost while it is held for more than that share of the time", () => {
  // Over 10 s, slot 1 is held for 8 + 1 s, and slot 2 for 2 s.
  const trace = readTrace("start,duration\n0,8\n1,2\n10,1");
  const cheapest = (primaryCost) =>
    planTrace(trace, { primaryCost, secondaryCost: 10, growth: [] }).today.cheapest;
  expect(cheapest(3)).toEqual({ m: 1, cost: 5, allSecondaryCost: 11, targetCost: 6 });
  expect([1, 9.5].map((cost) => cheapest(cost).m)).toEqual([2, 0]);
});

describe("a log of work", () => {
  const trace = readTrace("arrival,work\n0,100\n1,100\n2,400");

  test("needs a rate or a utilisation, which say the same thing", () => {
    expect(() => planTrace(trace)).toThrow(/one of `rate`.*`utilisation`/);
    const [byRate, byUtilisation] = [{ rate: 500 }, { utilisation: 0.4 }].map((given) =>
      planTrace(trace, given),
    );
    expectClose(byRate.capacity.value, 2.5, 1e-12);
    expectClose(byUtilisation.today.percentiles.p99, 0.8, 1e-12);
  });

  test("has no size if it is overloaded already", () => {
    expect(planTrace(trace, { rate: 90 }).today).toMatchObject({
      overloaded: true,
      m: null,
      processorsToCope: 3,
    });
  });
});

test("a utilisation that the log cannot explain gets a warning, and still sets the capacity", () => {
  const plan = planTrace(simulated({ meanDelay: 0, arrivalRate: 0.2 }), { utilisation: 0.6 });
  expect(plan.warnings.join()).toMatch(/at most \d\d% busy/);
  expectClose(plan.capacity.value, plan.arrivalRate / 0.6, 1e-12);
});

test.each([
  [{ utilisation: 40 }, /such as 40%/],
  [{ growth: [0] }, /`growth`/],
  [{ tryProcessors: [1.5] }, /`tryProcessors`/],
  [{ percentile: 99 }, /needs `maxResponse`/],
  [{ primaryCost: 1 }, /needs `secondaryCost`/],
  [{ rate: 5 }, /no effect on recorded holding times/],
  [{ processors: Infinity, utilisation: 0.5 }, /no meaning/],
  [{ processors: Infinity, tryProcessors: [2] }, /`tryProcessors` cannot be forecast/],
])("%j is refused", (options, message) =>
  expect(() => planTrace(readTrace("start,end\n0,1\n2,3"), options)).toThrow(message),
);

test("a replay's percentiles are those of its stays", () => {
  // The first two share the processor until 3 s.
  const { percentiles } = assessTrace(readTrace("arrival,work\n0,2\n1,1\n9,0.5\n20,0.25"), {
    m: 1,
  });
  expect(percentiles).toEqual({ p50: 0.5, p90: 3, p95: 3, p99: 3 });
});
