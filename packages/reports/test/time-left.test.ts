import { expect, test } from "vitest";
import { describeTimeLeft, timeLeftEstimator } from "../src";

/** The last estimate, after reports every 100 ms up to `untilMs`. */
function estimate(untilMs, fractionAt) {
  const timeLeft = timeLeftEstimator();
  let left: number | undefined;
  for (let ms = 0; ms <= untilMs; ms += 100) left = timeLeft(fractionAt(ms), ms);
  return left;
}

test("there is no estimate in the first half second, or without any progress", () => {
  expect(estimate(400, (ms) => ms / 10_000)).toBeUndefined();
  expect(estimate(9000, () => 0.5)).toBeUndefined();
  expect(estimate(500, (ms) => ms / 10_000)).toBeCloseTo(9500);
});

test("a quick start is forgotten", () => {
  expect(estimate(5000, (ms) => Math.min(0.5, ms / 200) + ms / 40_000)).toBeCloseTo(15_000);
});

test("progress that falls back is timed as a new step", () => {
  const twoSteps = (ms) => (ms < 3000 ? ms / 3000 : (ms - 3000) / 20_000);
  expect(estimate(3200, twoSteps)).toBeUndefined();
  expect(estimate(4000, twoSteps)).toBeCloseTo(19_000);
});

test("a time left is never said to be 0", () => {
  expect(describeTimeLeft(0)).toBe("about 1 s left");
});
