import fc from "fast-check";
import { expect, test } from "vitest";
import { quantileOf } from "../src/traces/percentiles";

test("a quantile is the value of that rank, over any range and with ties", () => {
  const value = fc.oneof(
    fc.double({ min: 0, noNaN: true }),
    fc.double({ min: 1, max: 1.01, noNaN: true }),
    fc.constant(3),
  );
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 60 }), fc.nat(), (values, pick) => {
      const rank = 1 + (pick % values.length);
      const sorted = values.toSorted((a, b) => a - b);
      expect(quantileOf(Float64Array.from(values), rank / values.length)).toBe(sorted[rank - 1]);
    }),
  );
});
