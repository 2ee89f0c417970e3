import { FirstfitError } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRange, pointSolver, sweepPoints } from "../src";

test("ranges include their end and give clean values", () => {
  expect(parseRange("0.7:0.9:0.05", "rho")).toEqual([0.7, 0.75, 0.8, 0.85, 0.9]);
  expect(parseRange("1:3,10", "m")).toEqual([1, 2, 3, 10]);
  expect(parseRange("1e-1:1e-4:x0.1", "epsilon")).toEqual([0.1, 0.01, 0.001, 0.0001]);
  const refused = {
    "": /empty/,
    "5:1": /reversed/,
    "1:5:0": /zero step/,
    "0.5:0.9": /misses/,
    "0:1:1e-9": /limit/,
  };
  for (const [text, cause] of Object.entries(refused))
    expect(() => parseRange(text, "m")).toThrow(cause);
});

test("any text gives a range or a typed error", () => {
  const rangeLike = fc.string({ unit: fc.constantFrom(..."0119::,.ex-") });
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), rangeLike), (text) => {
      try {
        return parseRange(text, "m").every(Number.isFinite);
      } catch (error) {
        return error instanceof FirstfitError;
      }
    }),
    { numRuns: 5000 },
  );
});

test("an unstable point keeps its own row, with the reason", () => {
  const [stable, unstable] = sweepPoints({ m: [1], rho: [0.5, 1.5] }).map(
    pointSolver({ waste: true }),
  );
  expectClose(stable.overflowProbability, reference("measures")[0].overflowProbability, 1e-12);
  expectClose(stable.meanWaste, reference("wasted-space")[3].mean, 1e-10);
  expect(unstable).toMatchObject({
    rho: 1.5,
    meanPrimary: null,
    error: expect.stringMatching(/without bound/),
  });
});
