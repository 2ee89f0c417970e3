import { expect, test } from "vitest";
import { checkModel, createModel, featuresOf, speedCurve } from "../src";

/** s(n) = G(n−1)/G(n) in exact fractions, for a delay of top/bottom. */
function exactSpeed(c, [top, bottom], n) {
  // G(n) n! cⁿ bottomⁿ is a whole number.
  function scaled(items) {
    let [sum, term] = [0n, (BigInt(top) * BigInt(c)) ** BigInt(items)];
    for (let j = 0; j <= items; j++) {
      sum += term;
      term = (term * BigInt((items - j) * bottom)) / BigInt(top * Math.min(j + 1, c));
    }
    return sum;
  }
  return Number((scaled(n - 1) * BigInt(n * c * bottom) * 10n ** 30n) / scaled(n)) / 1e30;
}

test.each([
  [1, [4, 1]],
  [1, [1, 1_000_000]],
  [16, [13, 4]],
  [3, [200, 1]],
  [200, [1, 8]],
])(
  "the curve of %d processors with a delay of %j is that of the two stages",
  (processors, delay) => {
    const curve = speedCurve({ processors, meanDelay: delay[0] / delay[1] });
    for (let n = 1; n <= curve.levelFrom + 5; n += 1 + (n >> 5)) {
      expect(Math.abs(curve.at(n) / exactSpeed(processors, delay, n) - 1)).toBeLessThan(2e-15);
      expect(curve.at(n + 1)).toBeGreaterThanOrEqual(curve.at(n));
    }
    expect(curve.at(curve.levelFrom)).toBe(processors);
  },
);

test("a delay is in seconds beside rates, and slows every item alike on infinite processors", () => {
  const model = createModel({
    m: 1,
    arrivalRate: 3,
    meanService: 0.25,
    meanDelay: 1,
    processors: Infinity,
  });
  expect(speedCurve(model).at(10)).toBe(2);
  expect(featuresOf(model)).toEqual(["curve"]);
  expect(featuresOf({ rho: 0.5, meanDelay: 0 })).toEqual([]);
});

test("the last of the speeds is the capacity, and a copy of the model is the same model", () => {
  const model = createModel({ m: 6, utilisation: 0.8, speeds: [1, 1.8, 2.5] });
  expect(model).toMatchObject({ rho: 2, processors: 2.5 });
  expect(checkModel(JSON.parse(JSON.stringify(model)))).toEqual(model);
  expect([0, 2, 9].map(speedCurve(model).at)).toEqual([0, 1.8, 2.5]);
});

test.each([
  [{ speeds: [1, 2, 1.5] }, /falls from 2 with 2 to 1.5 with 3/],
  [{ speeds: [1, 2.5] }, /faster in company/],
  [{ speeds: [] }, /must list/],
  [{ speeds: [1, 2], processors: 2 }, /`speeds` and `processors` conflict/],
  [{ speeds: [1, 2], meanDelay: 1 }, /`speeds` and `meanDelay` conflict/],
  [{ speeds: [0.2, 0.4] }, /grows without bound/],
  [{ speeds: [1e12], rho: 1e-300 }, /too light/],
  [{ speeds: [1e13] }, /from 1e-12 to 1e12/],
  [{ meanDelay: 1e6, processors: Infinity }, /mean number of items/],
  [{ meanDelay: -1 }, /`meanDelay` must be/],
  [{ meanDelay: 1e7 }, /limit of 1,000,000/],
])("%j is refused", (server, message) =>
  expect(() => createModel({ m: 1, rho: 0.5, ...server })).toThrow(message),
);
