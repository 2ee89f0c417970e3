// The paper's formulas, written out as it prints them, against what the package computes.
import { tanhSinh } from "@firstfit/numerics";
import { expectClose } from "@firstfit/testing";
import { test } from "vitest";
import { boundaryLayerTerms, heavyTrafficSolver, tailSolver } from "../src";

const m = 3;
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const Q0 = (k, r, slots = m) => (k < 0 ? 0 : boundaryLayerTerms(slots, k, r).q0);
const Q1 = (k, r, slots = m) => (k < 0 ? 0 : boundaryLayerTerms(slots, k, r).q1);
const integral = (f) =>
  tanhSinh(16).reduce((sum, { x, rest, weight }) => sum + weight * f(x, rest), 0);

test.each([0, 1, 2, 3])("heavy-traffic is (3.4), in one term and in two, at k = %d", (k) => {
  for (const epsilon of [0.01, 1e-4]) {
    const Y = 2;
    const first =
      (epsilon ** (m - k + 1) * factorial(m) * Math.exp(-Y) * Y ** (k - m)) / factorial(k);
    const bracket = 1 - epsilon * (Y / 2 + m + (m * m + (2 - k) * m - k) / Y);
    const [one, two] = [1, 2].map((terms) =>
      heavyTrafficSolver.solve({ m, epsilon }, { terms }).probability(k, Y / epsilon),
    );
    expectClose(one, first, 1e-13);
    expectClose(two, first * bracket, 1e-13);
  }
});

test.each([0, 1, 2, 3])("one term of tail is (3.5) at k = %d", (k) => {
  const [rho, r] = [0.7, 40];
  expectClose(
    tailSolver.solve({ m, rho }, { terms: 1 }).probability(k, r),
    ((1 - rho) * rho ** (m + r) * r ** (k - m) * factorial(m)) / factorial(k),
    1e-13,
  );
});

test.each([1, 2, 9])("Q⁰ and Q¹ satisfy (6.17) to (6.21) at r = %d", (r) => {
  const fromAbove = (Q, k) => ((r + 1) * Q(k, r + 1)) / (k + r + 1);
  const inflow = (Q, k) => Q(k - 1, r) + ((k + 1) * Q(k + 1, r)) / (k + r + 1) + fromAbove(Q, k);
  for (let k = 0; k < m; k++) {
    expectClose(2 * Q0(k, r), inflow(Q0, k), 1e-13);
    expectClose(2 * Q1(k, r), inflow(Q1, k) + Q0(k, r) - Q0(k - 1, r), 1e-12);
  }
  expectClose(2 * Q0(m, r), Q0(m - 1, r) + Q0(m, r - 1) + fromAbove(Q0, m), 1e-13);
  expectClose(Q0(1, 0) + Q0(0, 1), 1, 1e-13);
  expectClose(Q1(1, 0) + Q1(0, 1), -1, 1e-13);
});

test.each([0, 1, 2, 3])("Q⁰ and Q¹ tend to (6.23) and (6.24) at their rates, at k = %d", (k) => {
  const rests = (r) => {
    const leading = (factorial(m) / factorial(k)) * r ** (k - m);
    return [
      Q0(k, r) / leading - (1 - (m * m + (2 - k) * m - k) / r),
      Q1(k, r) / leading - (-r + (m - k) * (m + 1)),
    ];
  };
  const [near, far] = [rests(2000), rests(4000)];
  expectClose(near[0] / far[0], 4, 0.01);
  expectClose(near[1] / far[1], 2, 0.01);
});

test.each([1, 4, 12])("Q⁰ and Q¹ for m = 1 are (6.25) to (6.28) at r = %d", (r) => {
  const [own, next] = [r, r + 1].map((power) => integral((x) => (x / (1 + x)) ** power));
  expectClose(Q0(0, r, 1), 2 ** (r - 1) * own, 1e-12);
  expectClose(Q1(0, r, 1), -(r - 1) * 2 ** (r - 2) * own - 0.5, 1e-12);
  expectClose(Q0(1, r, 1), 1 - 2 ** r * next, 1e-12);
  expectClose(Q1(1, r, 1), -r - 0.5 + 2 ** (r - 1) * r * next, 1e-12);
});

test.each([1, 4, 12])("Q⁰ for m = 2 is (6.29) to (6.31) at r = %d", (r) => {
  // v is 1 − u, and s is 1 − t.
  const double = (n, last) =>
    integral((u, v) =>
      integral(
        (t, s) => Math.exp((t * v) / 4) * u * u * v ** (n - 1) * s ** (n - 0.25) * last(v * s),
      ),
    );
  const empty = (n) => 2 ** (n - 2) * n * (n + 1) * double(n, (z) => (1 + z) ** -(n + 2));
  const one = (n) =>
    2 ** (n - 1) * (n + 1) ** 2 * double(n, (z) => (n - 2 * z) / (1 + z) ** (n + 3));
  expectClose(Q0(0, r, 2), empty(r), 1e-12);
  expectClose(Q0(1, r, 2), one(r), 1e-12);
  expectClose(Q0(2, r, 2), 1 - one(r + 1) - empty(r + 2), 1e-12);
});
