import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  BadInputError,
  checkModel,
  createLoad,
  createModel,
  describeArrivals,
  formatRate,
  formatTime,
  parseRate,
  parseTime,
} from "../src";

test.each([
  ["70ms", 0.07],
  ["70 MS", 0.07],
  ["0,5s", 0.5],
  ["250µs", 0.00025],
  ["1.5 hours", 5400],
  ["2m", 120],
  ["1e3ns", 1e-6],
  ["3", 3],
])("the time %s is %d s", (text, seconds) => expect(parseTime(text, "x")).toBe(seconds));

test.each([
  ["3000/min", 50],
  ["3000 per minute", 50],
  ["3000 req/min", 50],
  ["3000rpm", 50],
  ["50Hz", 50],
  ["2/ms", 2000],
  ["600/5min", 2],
  ["43200/day", 0.5],
])("the rate %s is %d a second", (text, rate) => expect(parseRate(text, "x")).toBe(rate));

test.each([
  [parseTime, ["50/s", "5 parsecs", "ms", "2M", "1h30m", "1,000ms"]],
  [parseRate, ["70ms", "3k/min", "5/0s", "/min", "5/", "5/month", "1,000/min"]],
])("what is no time or rate is refused by its name (%#)", (parse, texts) => {
  for (const text of texts) expect(() => parse(text, "x"), text).toThrow(/^`x` received/);
});

test("a time or a rate that is shown reads back as itself", () => {
  fc.assert(
    fc.property(fc.double({ min: -12, max: 12, noNaN: true }), (power) => {
      const value = 10 ** power;
      expectClose(parseTime(formatTime(value), "x"), value, 1e-5);
      expectClose(parseRate(formatRate(value), "x"), value, 1e-5);
    }),
  );
});

test("a utilisation is the load over the processors, and is one way among the others", () => {
  expect(createLoad({ utilisation: 0.7, processors: 3 }).rho).toBe(2.1);
  expect(checkModel({ m: 1, rho: 2.1, utilisation: 0.7, processors: 3 }).rho).toBe(2.1);
  expect(() => checkModel({ m: 1, rho: 0.7, utilisation: 0.7, processors: 3 })).toThrow(
    /contradicts/,
  );
  for (const input of [{ rho: 0.5 }, { processors: Infinity }, { utilisation: 1 }])
    expect(() => createLoad({ utilisation: 0.5, ...input })).toThrow(BadInputError);
});

test("a service time beside ε leaves it exact, in a copy too", () => {
  const model = createModel({ m: 1, epsilon: 1e-12, meanService: 0.07 });
  expect(checkModel({ ...model })).toEqual(model);
  expect(model).toMatchObject({ epsilon: 1e-12, meanService: 0.07 });
});

test("a wild overload is put down to units, and a mild one is not", () => {
  const load = (meanService) => () => createLoad({ arrivalRate: 3000, meanService, processors: 4 });
  expect(load(0.07)).toThrow(/ρ = 210 on.*Check the units.*3000\/min/);
  expect(load(0.07)).not.toThrow(/211/);
  expect(load(0.002)).toThrow(/below 4\. A service rate.*`processors` 7/);
});

test.each([
  [2e-7, "1 in 5 million arrivals"],
  [1e-18, "1 in 1e18 arrivals"],
])("a share of %d reads as odds", (share, text) => {
  expect(describeArrivals(share, Math.log(share))).toBe(text);
});
