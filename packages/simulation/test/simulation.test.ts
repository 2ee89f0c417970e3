import { createModel, measureNames, NotConvergedError } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { simulate, simulationSolver } from "../src";
import { Slots } from "../src/free-slots";
import { portableExp, portableLog } from "../src/random";

const covers = ({ low, high }, exact) => low <= Number(exact) && Number(exact) <= high;

test("over 150 seeds, each interval covers the exact value about 95% of the time", () => {
  const exact = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5);
  const expected = {
    ...exact,
    meanWaste: reference("wasted-space").find(({ rho }) => rho === 0.5).mean,
  };
  const runs = Array.from(
    { length: 150 },
    (_, seed) => simulate(createModel(exact), { seed, events: 2e5 }).estimates,
  );
  for (const name of [...measureNames, "meanWaste"]) {
    const share = runs.filter((run) => covers(run[name], expected[name])).length / runs.length;
    expect(share, name).toBeGreaterThanOrEqual(0.9);
    expect(share, name).toBeLessThanOrEqual(0.99);
  }
});

test.each(reference("processors"))(
  "$processors processors at m = $m reach a precision of 10%",
  (exact) => {
    const { estimates, precise } = simulate(createModel(exact), { precision: 0.1 });
    for (const name of measureNames) expectClose(estimates[name].value, exact[name], 0.1, name);
    expectClose(estimates.overflowProbability.value, exact.overflowProbability, 0.03);
    expect(precise).toBe(true);
  },
);

test.each(["deterministic", "erlang:4", "hyperexponential", "lognormal", "pareto"])(
  "with %s work the mean total stays ρ/(1−ρ)",
  (work) => {
    expectClose(
      simulate(createModel({ m: 3, rho: 0.6 }), { work, events: 2e6 }).estimates.meanTotal.value,
      1.5,
      0.03,
    );
  },
);

test("a seed fixes the run, a short run warns, and an unseen event gets an upper bound", () => {
  const model = createModel({ m: 60, rho: 0.5 });
  const { estimates } = simulate(model, { seed: 3, events: 1e5 });
  expect(simulate(model, { seed: 3, events: 1e5 }).estimates).toEqual(estimates);
  expect(simulate(model, { seed: 4, events: 1e5 }).estimates).not.toEqual(estimates);
  expect(estimates.overflowProbability.value).toBe(0);
  expect(estimates.overflowProbability.high).toBeGreaterThan(3e-5);
  expect(simulate(createModel({ m: 3, rho: 0.999 }), { events: 1e5 }).warnings[0]).toMatch(
    /too short/,
  );
});

test("as a solver it gives cells within their estimates", () => {
  const solution = simulationSolver.solve(createModel({ m: 3, rho: 0.5 }));
  for (const { k, r, probability } of reference("joint").filter(
    (c) => c.m === 3 && c.rho === 0.5 && c.r <= 1,
  )) {
    expectClose(
      solution.probability(k, r),
      probability,
      Math.min(0.1, solution.relativeError(k, r)),
    );
  }
  expect(solution.relativeError(0, 100)).toBe(Infinity);
});

test("slots are taken lowest first, as a plain list would have it", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -1500, max: 1500 }), { size: "medium" }), (moves) => {
      const slots = new Slots();
      const taken = Array.from({ length: 1020 }, () => slots.take() > 0);
      for (const move of moves) {
        const free = taken.includes(false) ? taken.indexOf(false) : taken.length;
        const index = move > 0 ? free : Math.max(0, taken.lastIndexOf(true) + (move % 2) * -move);
        if (move > 0) expect(slots.take()).toBe(free + 1);
        else if (taken[index]) slots.release(index + 1);
        taken[index] = move > 0;
        expect(slots.highest).toBe(taken.lastIndexOf(true) + 1);
      }
    }),
  );
});

test("the slots keep their order as the tree gains levels", () => {
  const slots = new Slots();
  for (const count of [32, 1024, 32_768]) {
    while (slots.highest < count) slots.take();
    slots.release(count / 2);
    expect([slots.take(), slots.take()]).toEqual([count / 2, count + 1]);
    slots.release(count);
    slots.release(count + 1);
    expect([slots.highest, slots.take()]).toEqual([count - 1, count]);
  }
});

test("the portable logarithm and exponential are accurate", () => {
  for (const x of [1e-16, 0.3, 0.71, 0.999999, 1.4, 90]) {
    expectClose(portableLog(x), Math.log(x), 2e-15);
    expectClose(portableExp(x), Math.exp(x), 2e-14);
  }
});

// The stored figures are those of release 0.1.0. Users rely on a seed to repeat a run.
test("a seed gives the run that it always has", () => {
  const { estimates } = simulate(
    { m: 3, rho: 0.8 },
    { seed: 7, events: 1e5, work: "lognormal", gaps: "erlang" },
  );
  expect(estimates.overflowProbability).toEqual({
    value: 0.29954141471531187,
    low: 0.274048165089154,
    high: 0.3250346643414697,
  });
  expect(estimates.meanWaste).toEqual({
    value: 0.7937254446348252,
    low: 0.7087354886869036,
    high: 0.8787154005827468,
  });
});

test.each([
  ["exponential", 1],
  ["deterministic", 0],
  ["erlang:4", 0.5],
  ["hyperexponential:1.5", 1.5],
  ["hyperexponential:3", 3],
  ["lognormal:0.7", 0.7],
  ["pareto:9", 1 / Math.sqrt(63)],
])("%s work has a mean of 1 and a coefficient of variation of %d", (work, variation) => {
  let [count, sum, squares] = [0, 0, 0];
  function onArrival(_, size) {
    [count, sum, squares] = [count + 1, sum + size, squares + (size - 1) ** 2];
  }
  simulate({ m: 1, rho: 0.1 }, { work, events: 2e6, onArrival });
  expectClose(sum / count, 1, 0.01);
  expectClose(Math.sqrt(squares / count), variation, 0.015);
});

test("the simulation's measures are held to a tolerance", () => {
  const solve = (tolerance, m = 1) => simulationSolver.solve({ m, rho: 0.5 }, { tolerance });
  expect(() => solve(1e-3).measures()).toThrow(NotConvergedError);
  expect(() => solve(1e-3).logMeasures()).toThrow(NotConvergedError);
  expectClose(solve(0.5, 0).measures().meanSecondary, 1, 0.02);
});

test.each([
  [{ m: 60, rho: 0.5 }, { precision: 0.05, gaps: "erlang" }, /too rare to see/, 4e6],
  [{ m: 3, rho: 0.5 }, { precision: 1e-5 }, /would need about/, 1e5],
])("a precision out of reach at %j, %j is given up early", (model, options, cause, most) => {
  const { precise, events, warnings } = simulate(model, options);
  expect([precise, warnings]).toEqual([false, [expect.stringMatching(cause)]]);
  expect(events).toBeLessThanOrEqual(most);
});

test.each([0, 9, 10, 12, 13])(
  "with bursts or a cap, the intervals of 30 seeds cover reference %d",
  (index) => {
    const { measures, ...input } = reference("phases")[index];
    const events = input.workload ? 1e6 : 3e5;
    const runs = Array.from(
      { length: 30 },
      (_, seed) => simulate(input, { seed, events }).estimates,
    );
    for (const [name, exact] of Object.entries(measures)) {
      const values = runs.map((run) => run[name].value);
      const mean = values.reduce((a, b) => a + b) / runs.length;
      const standardError = Math.hypot(...values.map((value) => value - mean)) / runs.length;
      expect(Math.abs(mean - exact), name).toBeLessThanOrEqual(3.5 * standardError);
      expect(runs.filter((run) => covers(run[name], exact)).length, name).toBeGreaterThanOrEqual(
        25,
      );
    }
  },
);

test("a run with slow bursts warns that it is short, and one with no secondary slot can be precise", () => {
  const bursts = { burstFactor: 2, burstShare: 0.1, burstLength: 1e4 };
  expect(simulate({ m: 3, rho: 0.3, ...bursts }).warnings[0]).toMatch(/too short/);
  expect(simulate({ m: 2, rho: 3, secondarySlots: 0 }, { precision: 0.05 })).toMatchObject({
    precise: true,
    warnings: [],
  });
  expect(() => simulate({ m: 3, rho: 0.3, ...bursts }, { gaps: "erlang" })).toThrow(
    /`gaps` conflicts/,
  );
  expect(() => simulate({ m: 3, rho: 0.3, ...bursts, burstLength: 1e-9 })).toThrow(
    /all but Poisson/,
  );
});
