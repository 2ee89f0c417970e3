import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  BadInputError,
  createLoad,
  createModel,
  FirstfitError,
  formatFromLog,
  formatPercent,
  formatTiny,
  LimitError,
  parseNumber,
  totalLaw,
  transitions,
} from "../src";

test("every form of the load gives the same ρ, and ε is kept exactly", () => {
  for (const load of [
    { epsilon: 0.25 },
    { arrivalRate: 3, serviceRate: 4 },
    { arrivalRate: 3, meanService: 0.25 },
  ]) {
    expect(createModel({ m: 3, ...load }).rho).toBe(0.75);
  }
  expect(createModel({ m: 3, epsilon: 1e-12 }).epsilon).toBe(1e-12);
  expect(createModel({ m: 3, rho: 0.999999999999 }).rho).toBe(0.999999999999);
});

test.each([
  [{ m: 3, rho: 1 }, BadInputError, /without bound/],
  [{ m: 3, arrivalRate: 6, serviceRate: 2, processors: 2 }, BadInputError, /service rate above 3/],
  [{ m: 3, rho: Number.NaN }, BadInputError, /`rho`/],
  [{ m: 3, rho: "0.5" }, BadInputError, /`rho`/],
  [{ m: 2.5, rho: 0.5 }, BadInputError, /`m`/],
  [{ m: 3 }, BadInputError, /load is missing/],
  [{ m: 3, rho: 0.5, epsilon: 0.5 }, BadInputError, /conflict/],
  [{ m: 3, arrivalRate: 1, serviceRate: 2, meanService: 1 }, BadInputError, /conflict/],
  [{ m: 3, arrivalRate: 1 }, BadInputError, /needs `serviceRate`/],
  [{ m: 3, epsilon: 0.5, processors: Infinity }, BadInputError, /infinite/],
  [{ m: 3, rho: 0.5, processors: 0 }, BadInputError, /`processors`/],
  [{ m: 3, arrivalRate: 1e-200, meanService: 1e-200 }, LimitError, /cannot hold/],
  [{ m: 3, rho: 100_001, processors: Infinity }, LimitError, /100,000/],
  [{ m: 3, rho: -0.1 }, BadInputError, /`rho` must be a finite number, 0 or more/],
  [{ m: 3, rho: Infinity, processors: Infinity }, BadInputError, /`rho` must be a finite/],
  [{ m: 3, epsilon: 0 }, BadInputError, /`epsilon` must be above 0/],
  [{ m: 3, epsilon: 1.1 }, BadInputError, /`epsilon` must be above 0/],
  [{ m: 3, rho: 0.5, processors: 2.5 }, BadInputError, /`processors` must be a whole/],
  [{ m: 3, rho: 0, processors: -1 }, BadInputError, /`processors` must be a whole/],
  [{ m: 3, arrivalRate: 1, serviceRate: 0 }, BadInputError, /`serviceRate` must be a finite/],
  [
    { m: 3, arrivalRate: 0, meanService: Infinity },
    BadInputError,
    /`meanService` must be a finite/,
  ],
  [{ m: 3, serviceRate: 1 }, BadInputError, /needs `arrivalRate`/],
  [
    { m: 3, rho: 5, processors: 2 },
    BadInputError,
    /on 2 processors.*more than 2.5 times.*`processors` 6/,
  ],
  [{ m: 3, arrivalRate: 8, serviceRate: 1, processors: 2 }, BadInputError, /time under 250 ms/],
  [{ m: 3, arrivalRate: 1e13 - 1, serviceRate: 1e13 }, LimitError, /^`arrivalRate` leaves/],
  [{ m: 3, epsilon: 0.99999e-12 }, LimitError, /^`epsilon` leaves/],
  [{ m: 100_001, rho: 0.5 }, LimitError, /100,000/],
  [{ m: 3, epsilon: 9e-13 }, LimitError, /1e-12/],
])("%j is refused with its cause", (input, kind, message) => {
  expect(() => createModel(input)).toThrow(kind);
  expect(() => createModel(input)).toThrow(message);
});

test("the edges of each range are inside it", () => {
  expect(createLoad({ epsilon: 1 }).rho).toBe(0);
  expect(createLoad({ rho: 100_000, processors: Infinity }).rho).toBe(100_000);
  expect(createLoad({ arrivalRate: 0.9999999999990001, meanService: 1 }).epsilon).toBeLessThan(
    1e-12,
  );
  expect(createLoad({ arrivalRate: 1, meanService: 0.25 }).serviceRate).toBe(4);
});

test("a full set of primary slots sends the arrival to a secondary one", () => {
  expect(transitions(createModel({ m: 3, rho: 1.5, processors: 2 }), 3, 1)).toEqual([
    { k: 3, r: 2, rate: 1.5 },
    { k: 2, r: 1, rate: 1.5 },
    { k: 3, r: 0, rate: 0.5 },
  ]);
});

test.each([
  [0.6, 1],
  [1.5, 2],
  [1.93, 2],
  [30, 32],
  [20, 200],
  [45, Infinity],
])(
  "the law of N at ρ = %d on %d processors is the normalised product of its rates",
  (rho, processors) => {
    const weights = [1];
    for (let n = 1; n < 1500; n++) weights[n] = (weights[n - 1] * rho) / Math.min(n, processors);
    const from = (n) => weights.slice(n).reduceRight((a, b) => a + b);
    const law = totalLaw(createLoad({ rho, processors }));
    for (const n of [0, 1, 5, 19, 31, 46, 120]) {
      expectClose(law.probability(n), weights[n] / from(0), 1e-13);
      expectClose(Math.exp(law.logTail(n)), from(n) / from(0), 1e-13);
      const upTo = weights.slice(0, n + 1).reduce((a, b) => a + b);
      expectClose(Math.exp(law.logCumulative(n)), upTo / from(0), 1e-13);
    }
    expectClose(
      law.mean,
      weights.reduce((sum, w, n) => sum + w * n) / from(0) - 1 / from(0),
      1e-13,
    );
  },
);

test("numbers are read as people type them", () => {
  const typed = { "0,9": 0.9, "99.9%": 0.999, "1e-3": 0.001, ".5": 0.5, " 3 ": 3, "0,999": 0.999 };
  for (const [text, value] of Object.entries(typed)) expect(parseNumber(text, "x")).toBe(value);
  for (const text of ["", "abc", "0.5x", "NaN", "0x10", "1,000", "1e999", "1e-999", "1,2,3"]) {
    expect(() => parseNumber(text, "x"), text).toThrow(BadInputError);
  }
});

test("any text gives a finite number or a typed error", () => {
  const numberLike = fc.string({ unit: fc.constantFrom(..."0123456789.,e-+% ") });
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), numberLike), (text) => {
      try {
        return Number.isFinite(parseNumber(text, "x"));
      } catch (error) {
        return error instanceof FirstfitError;
      }
    }),
    { numRuns: 3000 },
  );
});

test("a tiny value is never shown as 0, nor a near certainty as 100%", () => {
  expect(formatTiny(0, Math.log(3.1) - 4512 * Math.LN10)).toBe("3.1e-4512");
  expect(formatTiny(0, -Infinity)).toBe("0");
  expect(formatFromLog(-1e15 * Math.LN10)).toBe("10^(-1e15)");
  expect(formatPercent(0.9999962)).toBe("99.9996%");
});
