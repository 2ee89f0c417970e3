import { expectClose } from "@firstfit/testing";
import { expect, test, vi } from "vitest";
import {
  exactQuotient,
  exactSum,
  gaussLegendre,
  gregoryWeights,
  leastInteger,
  scaled,
  scaledExp,
  scaledLog,
  scaledPower,
  scaledProduct,
  scaledQuotient,
  scaledSum,
  scaledValue,
  smoothSequence,
  timesPowerOfTwo,
} from "../src";

test("n Gauss–Legendre points integrate x^(2n−1) exactly", () => {
  for (const n of [1, 2, 7, 16, 40]) {
    const integral = gaussLegendre(n).reduce((sum, p) => sum + p.weight * p.x ** (2 * n - 1), 0);
    expectClose(integral, 1 / (2 * n), 2e-14);
  }
});

test("Gregory's weights turn the integral of e^(−x/50) into its sum", () => {
  const correction = gregoryWeights(9).reduce((sum, w, j) => sum + w * Math.exp(-j / 50), 0);
  expectClose(50 + correction, -1 / Math.expm1(-1 / 50), 1e-15);
});

test("scaled arithmetic keeps its digits far outside a double's range", () => {
  const tiny = scaledProduct(scaled(3e-300), scaled(1e-300));
  const sum = scaledSum(tiny, scaledProduct(scaled(4e-299), scaled(1e-301)));
  expect(scaledValue(sum)).toBe(0);
  expectClose(scaledValue(scaledQuotient(sum, tiny)), 7 / 3, 1e-15);
  expectClose(scaledLog(tiny), Math.log(3) - 600 * Math.LN10, 1e-15);
  expectClose(scaledValue(scaledExp(-700.25)), Math.exp(-700.25), 1e-15);
  expectClose(scaledLog(scaledExp(-3e18)), -3e18, 1e-15);
  expect(scaledLog(scaledExp(-Infinity))).toBe(-Infinity);
  expect(timesPowerOfTwo(2 ** 1000, -2050)).toBe(2 ** -1050);
  expect(timesPowerOfTwo(0, 1e9)).toBe(0);
});

test("a power keeps the low part of its base", () => {
  // (1 − ε)^n = exp(−nε − nε²/2 − …), and here nε = 512 exactly.
  const power = scaledPower(exactSum(1, -(2 ** -60)), 2 ** 69);
  expectClose(scaledValue(power), Math.exp(-512), 1e-12);
  expectClose(scaledValue(scaledPower(exactQuotient(1, 3), 600)), 1 / Number(3n ** 600n), 1e-15);
  expectClose(scaledValue(scaledPower([0.25, 0], 2.5)), 1 / 32, 1e-15);
  expect(scaledValue(scaledPower([0, 0], 0))).toBe(1);
});

test("bisection finds the first integer that passes", () => {
  expect(leastInteger(0, 100, (n) => n * n >= 50)).toBe(8);
  expect(leastInteger(3, 9, () => true)).toBe(3);
  expect(leastInteger(3, 9, () => false)).toBe(9);
});

test("a smooth sequence is filled in from few terms, and a kink or an infinity is computed", () => {
  const smooth = (n) => Math.log1p(n) - n / 700;
  const rough = (n) => (n > 1500 ? -Infinity : smooth(n) + Math.abs(n - 777) / 1e6);
  for (const [term, most] of [
    [smooth, 200],
    [rough, 900],
  ]) {
    const asked = vi.fn(term);
    const found = smoothSequence(2000, asked, 1e-12);
    expect(asked.mock.calls.length).toBeLessThan(most);
    expect(found).toHaveLength(2000);
    found.forEach((value, i) => {
      if (value !== term(i + 1)) expect(Math.abs(value - term(i + 1))).toBeLessThan(1e-12);
    });
  }
  expect([0, 1, 2].map((count) => smoothSequence(count, (n) => n, 0))).toEqual([[], [1], [1, 2]]);
});
