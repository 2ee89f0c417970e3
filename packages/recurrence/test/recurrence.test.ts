import { createModel } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { coefficientA, recurrenceSolver, sequenceD } from "../src";

test.each([1, 2, 3, 10, 100])("m = %d matches the reference cells, within its estimate", (m) => {
  const solutions = new Map();
  for (const c of reference("joint").filter((cell) => cell.m === m && cell.r <= 1000)) {
    const solution = solutions.get(c.rho) ?? recurrenceSolver.solve(createModel(c));
    solutions.set(c.rho, solution);
    expectClose(solution.logProbability(c.k, c.r), c.logProbability, 1e-13, JSON.stringify(c));
    if (Number(c.probability) < 1e-307) continue;
    expectClose(
      solution.probability(c.k, c.r),
      c.probability,
      Math.min(1e-12, solution.relativeError(c.k, c.r)),
      JSON.stringify(c),
    );
  }
});

test("beyond its range it names the lattice", () => {
  expect(() => recurrenceSolver.solve(createModel({ m: 151, rho: 0.5 }))).toThrow(/lattice/);
  expect(() =>
    recurrenceSolver.solve(createModel({ m: 3, rho: 0.5 })).probability(0, 5000),
  ).toThrow(/lattice/);
});

const p = 0.7;
/** Σ coefficient × d(r + i), relative to the size of its terms. */
function residual(m, r, coefficients) {
  const d = sequenceD(createModel({ m, rho: p }), r + 4);
  const terms = coefficients.map((c, i) => c * d[r + i]);
  return Math.abs(terms.reduce((a, b) => a + b)) / Math.max(...terms.map(Math.abs));
}

test("d(0) and A have the values of (5.14) and (5.24)", () => {
  const model = createModel({ m: 2, rho: p });
  expectClose(sequenceD(model, 0)[0], (p * p * (1 - p)) / (1 + p + p * p), 1e-14);
  expectClose(coefficientA(model, 2, 5, 0), ((1 + p + p * p + (1 + p) ** 2 * 5) * 7) / 2, 1e-14);
  expect(coefficientA(model, 1, 5, 2)).toBe(0);
});

test.each([0, 1, 6, 30])("d satisfies (5.19), the corrected (5.26) and (5.30) at r = %d", (r) => {
  const [a, b, c, s, t] = [r + 1, r + 2, r + 3, 1 + p, 1 + p + p * p];
  expect(residual(1, r, [p * s * a, -((1 + 2 * p) * a + 1), a])).toBeLessThan(1e-13);
  const second = (last) => [
    -p * t * b - p * s * s * r * b,
    t * c + s * s * a * c + last * p * s * r * b,
    r * a - 3 * s * a * b,
    a * b,
  ];
  expect(residual(2, r, second(2))).toBeLessThan(1e-13);
  if (r > 0) expect(residual(2, r, second(1))).toBeGreaterThan(1e-2);
  const third = [
    s *
      (p * s * s * (r - 1) * r * a +
        9 * p * t * r * a -
        3 * p * (1 + p * p) * (r - 2) * a +
        2 * p * p * r),
    3 * (2 + p) * a * b -
      12 * s * t * a * b -
      s * s * (1 + 4 * p) * r * a * b -
      2 * (3 + 2 * p) * (2 - p) * a +
      6 * r,
    3 * ((2 + p) * a * b + s * (1 + 2 * p) * a * b * c + 2 * a),
    r * a * b - 4 * s * a * b * c,
    a * b * c,
  ];
  expect(residual(3, r, third)).toBeLessThan(1e-13);
});

test.each([
  [{ m: 0, rho: 0.5 }, 5],
  [{ m: 7, rho: 1e-3 }, 60],
  [{ m: 40, epsilon: 1e-9 }, 600],
  [{ m: 150, rho: 0.9 }, 20],
])("a table of %j, which is stepped, has the cells of (5.7)", (input, rMax) => {
  const solution = recurrenceSolver.solve(input);
  const table = solution.table(rMax);
  for (let i = table.length - 1; i >= 0; i -= 1 + (input.m >> 2)) {
    const [k, r] = [i % (input.m + 1), Math.floor(i / (input.m + 1))];
    expectClose(
      table[i],
      solution.probability(k, r),
      solution.relativeError(k, r),
      `π(${k}, ${r})`,
    );
  }
});
