import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { findRoot, leastInteger } from "../src";

const tried = (f) => f.mock.calls.map(([x]) => x);

test("a whole root is the one that a scan finds, from any guess, and no trial leaves the range", () => {
  const shapes = fc.constantFrom(
    (n, root) => root - n,
    (n, root) => Math.exp((root - n) / 9) - 1,
    (n, root) => Math.max(0, Math.min(1, root - n)),
    (n, root) => n >= root,
  );
  const guesses = fc.option(fc.integer({ min: 10, max: 200 }), { nil: undefined });
  fc.assert(
    fc.property(shapes, fc.integer({ min: 0, max: 210 }), guesses, (shape, root, guess) => {
      const f = vi.fn((n) => shape(n, root));
      const expected = root > 200 ? Infinity : Math.max(10, root);
      expect(findRoot(f, { low: 10, high: 200, guess })).toBe(expected);
      expect(tried(f).filter((n) => n < 10 || n > 200 || !Number.isInteger(n))).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test.each([undefined, 0.1, 1.4, 8])("√2 is found from above, from a guess of %s", (guess) => {
  for (const f of [(x) => 2 - x * x, (x) => x * x >= 2]) {
    const error = findRoot(f, { low: 0, high: 9, guess, tolerance: 1e-12 }) - Math.SQRT2;
    expect(error).toBeGreaterThanOrEqual(0);
    expect(error).toBeLessThan(1e-12);
  }
});

test("a real root outside the range gives its low end, or infinity", () => {
  const search = { low: 0, high: 9, guess: 4, tolerance: 1e-9 };
  expect([-1, 10].map((root) => findRoot((x) => root - x, search))).toEqual([0, Infinity]);
});

test("a tolerance finer than a double can hold ends at rounding", () => {
  const root = findRoot((x) => x >= 1e9 / 3, { low: 0, high: 1e9, tolerance: 1e-20 });
  expect(Math.abs((3 * root) / 1e9 - 1)).toBeLessThan(2e-15);
});

test("a function takes far fewer trials than a test", () => {
  const f = vi.fn((n) => 1 - n / 54_320.5);
  expect(findRoot(f, { low: 0, high: Infinity, guess: 20_000 })).toBe(54_321);
  expect(f.mock.calls.length).toBeLessThan(6);
});

test("a dip that the steps pass over is searched, and one that stays above 0 is passed by", () => {
  const dip = (depth) => (n) => Math.min(Math.sqrt(Math.abs(n - 21)) - depth, 900 - n);
  expect(findRoot(dip(0.5), { low: 0, high: 1000, guess: 0 })).toBe(21);
  expect(findRoot(dip(-0.5), { low: 0, high: 1000, guess: 0 })).toBe(900);
});

test.each([
  [39, 40],
  [40, 40],
  [41, 41],
])("with trials possible up to 40, a root at %d is found by going to %d", (root, furthest) => {
  const f = vi.fn((n) => n >= root);
  expect(findRoot(f, { low: 0, high: 1000, guess: 0, canTry: (n) => n <= 40 })).toBe(root);
  expect(Math.max(...tried(f))).toBe(furthest);
});

test("leastInteger never runs its test at the upper end, and needs none", () => {
  const never = vi.fn(() => false);
  expect([leastInteger(3, 9, never), leastInteger(4, 4, never)]).toEqual([9, 4]);
  expect(tried(never)).toEqual([6, 8]);
  expect(leastInteger(5, Infinity, (n) => n >= 1e15)).toBe(1e15);
});
