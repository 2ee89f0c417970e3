import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { createModel, fluidItems, overloadOf, speedCurve } from "../src";

const server = { m: 32, arrivalRate: 600, meanService: 0.01, processors: 8 };

test("a peak fills the processors, and then builds a backlog at the rate of its excess", () => {
  const overload = overloadOf(createModel(server), [{ rho: 12, lasting: 10 }]);
  // From 6 items, 12 − 6e^(−t) reaches 8 at t = log 1.5.
  const backlog = 8 + 4 * (1000 - Math.log(1.5));
  expect(overload).toMatchObject({ factor: 1.5, fillsSlots: false, processors: 13 });
  expectClose(overload.backlog, backlog, 1e-12);
  expectClose(overload.responseTime, backlog / 800, 1e-12);
});

test("a backlog drains between steps, and stops at a cap", () => {
  const steps = [12, 7, 10, 0].map((rho) => ({ rho, lasting: 1 }));
  const backlog = 8 + 4 * (100 - Math.log(1.5)) - 100 + 200;
  expectClose(overloadOf(createModel(server), steps).backlog, backlog, 1e-12);
  expect(overloadOf(createModel({ ...server, secondarySlots: 48 }), steps)).toMatchObject({
    backlog: 80,
    fillsSlots: true,
    responseTime: 0.1,
  });
});

test("there is no overload at capacity, in no time, or with a processor for each slot", () => {
  expect(overloadOf(createModel(server), [{ rho: 8, lasting: 1 }])).toBeNull();
  expect(overloadOf(createModel(server), [{ rho: 80, lasting: 0 }])).toBeNull();
  const small = createModel({ ...server, m: 4, secondarySlots: 4 });
  expect(overloadOf(small, [{ rho: 80, lasting: 1 }])).toBeNull();
});

test("a list of speeds has no number of processors", () => {
  const model = createModel({ m: 3, rho: 1, speeds: [1, 1.5] });
  expect(overloadOf(model, [{ rho: 3, lasting: 1 }])).toMatchObject({ processors: null });
});

test.each([
  [5, 0.3, 4],
  [0.7, 9.5, 6],
  [0, 3, 2],
])("at a load of %d, the fluid agrees with small steps of its equation", (rho, from, time) => {
  const curve = speedCurve({ speeds: [1, 1.8, 1.8, 2.2] });
  let items = from;
  for (let step = 0; step < 1e5; step++) items += ((rho - curve.at(items)) * time) / 1e5;
  expectClose(fluidItems(curve, rho, from, time), items, 1e-4);
});
