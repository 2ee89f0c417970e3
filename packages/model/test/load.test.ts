import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import {
  BadInputError,
  checkEpsilonLimit,
  checkLoad,
  checkModel,
  createLoad,
  createModel,
  describeLoad,
  describeModel,
  itemSpeed,
  LimitError,
  logUtilisation,
  rhoRemainder,
  totalLaw,
  transitions,
  withSlots,
} from "../src";

test.each([
  [{ arrivalRate: 999_999_999_999, serviceRate: 1e12 }, 1e-12],
  [{ arrivalRate: 2_999_999_999_997, serviceRate: 1e12, processors: 3 }, 1e-12],
  [{ arrivalRate: 6_999_999_999, serviceRate: 7e9 }, 1 / 7e9],
  // (1 − 2⁻³⁰)(1 + 2⁻³⁰ − 2⁻³⁶) = 1 − 2⁻³⁶ − 2⁻⁶⁰ + 2⁻⁶⁶, which no double holds.
  [
    { arrivalRate: 1 - 2 ** -30, meanService: 1 + 2 ** -30 - 2 ** -36 },
    2 ** -36 + 2 ** -60 - 2 ** -66,
  ],
  [{ arrivalRate: 2 ** 1020 * 2.999999999, serviceRate: 2 ** 1020 * 3 }, (3 - 2.999999999) / 3],
])("ε of %j comes from the rates themselves", (input, epsilon) => {
  expectClose(createLoad(input).epsilon, epsilon, 3e-16);
});

test("the mean number of items keeps its digits at rates near capacity", () => {
  expectClose(
    totalLaw({ arrivalRate: 999_999_999_999, serviceRate: 1e12 }).mean,
    999_999_999_999,
    1e-15,
  );
});

test("the remainder is what rounding took from ρ", () => {
  // The double nearest 1/3 is 1/3 − 2⁻⁵⁴/3.
  expectClose(rhoRemainder({ arrivalRate: 1, serviceRate: 3 }), 2 ** -54 / 3, 1e-15);
  expect(rhoRemainder({ epsilon: 2 ** -30 + 2 ** -70 })).toBe(-(2 ** -70));
  expect(rhoRemainder({ rho: 0.1 })).toBe(0);
  expect(rhoRemainder({ arrivalRate: 0, serviceRate: 3 })).toBe(0);
});

test.each([
  { rho: 0.9 },
  { rho: 0 },
  { epsilon: 1e-12, processors: 7 },
  { epsilon: 0.999999, processors: 3 },
  { arrivalRate: 45, meanService: 0.02 },
  { arrivalRate: 10, serviceRate: 3, processors: "infinite" },
])("a copy of the model %j is the same model", (input) => {
  const model = createModel({ m: 3, ...input });
  expect(checkModel(model)).toBe(model);
  expect(checkModel({ ...model })).toEqual(model);
  expect(createModel({ ...model, m: 5 })).toEqual(withSlots(model, 5));
  expect(checkModel({ m: 3, ...input })).toEqual(model);
  expect(checkLoad({ ...model })).toEqual(createLoad(input));
});

test("a model stored with ε rounded from its rates still opens, and gains the digits", () => {
  const rho = 999_999_999_999 / 1e12;
  const stored = {
    m: 0,
    rho,
    epsilon: 1 - rho,
    processors: 1,
    exact: "rho",
    arrivalRate: 999_999_999_999,
    serviceRate: 1e12,
  };
  expect(checkModel(stored).epsilon).toBe(1e-12);
});

test("where two forms agree, the more exact one is kept", () => {
  expect(checkLoad({ rho: 1 - 1e-12, epsilon: 1e-12 }).epsilon).toBe(1e-12);
  expect(checkLoad({ rho: 1e-20, epsilon: 1 }).rho).toBe(1e-20);
});

test.each([
  [{ rho: 0.9 }, { rho: 0.5 }],
  [{ rho: 0.9 }, { rho: 0.9 + 1e-14 }],
  [{ rho: 0.9 }, { epsilon: 0.5 }],
  [{ rho: 0.9 }, { processors: 2 }],
  [{ rho: 0.9 }, { arrivalRate: 1, serviceRate: 2 }],
  [{ epsilon: 0.1 }, { rho: 0.5 }],
  [{ arrivalRate: 9, serviceRate: 10 }, { arrivalRate: 5 }],
  [{ arrivalRate: 9, meanService: 0.1 }, { serviceRate: 20 }],
  [{ arrivalRate: 999_999_999_999, serviceRate: 1e12 }, { epsilon: 1.0001e-12 }],
])("the model %j with %j laid over it contradicts itself", (input, change) => {
  const changed = { ...createModel({ m: 3, ...input }), ...change };
  expect(() => checkModel(changed)).toThrow(BadInputError);
  expect(() => createModel(changed)).toThrow(/contradicts itself/);
});

test.each([
  ["procesors", "processors"],
  ["processor", "processors"],
  ["Processors", "processors"],
  ["prcoesors", "processors"],
  ["arrival_rate", "arrivalRate"],
  ["servicRate", "serviceRate"],
  ["meanSevrice", "meanService"],
  ["epsilom", "epsilon"],
  ["RHO", "rho"],
])("the field %s is refused as a slip for %s", (name, meant) => {
  expect(() => createModel({ m: 3, rho: 0.5, [name]: 2 })).toThrow(`Did you mean \`${meant}\``);
  expect(() => checkLoad({ rho: 0.5, [name]: "infinite" })).toThrow(BadInputError);
});

test("unrelated fields are allowed", () => {
  const notes = {
    id: 7,
    row: 1,
    rhs: 2,
    serviceName: 3,
    processor: "Xeon",
    probability: 0.1,
    precision: 0.1,
  };
  expect(createModel({ m: 3, rho: 0.5, ...notes })).toEqual(createModel({ m: 3, rho: 0.5 }));
});

test("the model's own functions take a plain input", () => {
  expect(totalLaw({ rho: 0.5 }).probability(2)).toBe(0.125);
  expectClose(logUtilisation({ epsilon: 0.5, processors: 4 }), -Math.LN2, 1e-15);
  expect(transitions({ m: 1, epsilon: 0.75 }, 0, 0)).toEqual([{ k: 1, r: 0, rate: 0.25 }]);
  expect([itemSpeed({}, 4), itemSpeed({ processors: "infinite" }, 4)]).toEqual([0.25, 1]);
  expect(describeModel({ m: 1, epsilon: 0.25 })).toBe(
    "1 primary slot, 1 processor, load ρ = 0.75, utilisation 75% (spare capacity ε = 0.25)",
  );
  expect(describeLoad({ arrivalRate: 9, serviceRate: 10, processors: "infinite" })).toBe(
    "infinitely many processors, load ρ = 0.9 (arrival rate 9/s, service rate 10/s, mean service time 100 ms)",
  );
  expect(() => checkEpsilonLimit({ rho: 0.999 }, 0.01)).toThrow(LimitError);
  for (const input of [undefined, null, 3])
    expect(() => checkModel(input)).toThrow(/must be an object/);
  expect(() => checkModel(createLoad({ rho: 0.5 }))).toThrow(/`m` must be/);
});
