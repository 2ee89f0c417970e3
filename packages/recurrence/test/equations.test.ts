// The paper's formulas, written out as it prints them, against what the package computes.
import { latticeSolver } from "@firstfit/lattice-solver";
import { expectClose } from "@firstfit/testing";
import { test } from "vitest";
import { coefficientA, sequenceD } from "../src";

const rho = 0.7;
const A = (k, r, l) => coefficientA({ rho }, k, r, l);
/** C(a, n), for any real a. */
const choose = (a, n) => (n === 0 ? 1 : (a / n) * choose(a - 1, n - 1));
const sumTo = (last, term) =>
  Array.from({ length: last + 1 }, (_, i) => term(i)).reduce((a, b) => a + b);

test.each([
  [2, 5, 2],
  [3, 1, 0],
  [5, 4, 2],
])("A(%d,%d;%d) is the residue in (5.8), and obeys (5.9) and (5.10)", (k, r, l) => {
  const power = (l + r) / (1 - rho);
  const term = (j) =>
    choose(-1 - power, j) * choose(rho * power - 1, k - l - j) * rho ** (k - l - j);
  const residue = (-1) ** (k - l) * sumTo(k - l, term);
  expectClose(A(k, r, l), residue, 1e-13);
  expectClose(A(k + 1, r - 1, l + 1), residue, 1e-13);
});

test.each([1, 2, 4])(
  "d gives the lattice's cells by (5.7), and satisfies (5.15), at m = %d",
  (m) => {
    const [d, exact] = [sequenceD({ m, rho }, 12), latticeSolver.solve({ m, rho })];
    const cell = (k, r) => sumTo(k, (l) => (-1) ** l * d[r + l] * choose(l + r, r) * A(k, r, l));
    for (const r of [1, 2, 5]) {
      for (let k = 0; k <= m; k++) expectClose(cell(k, r), exact.probability(k, r), 1e-11);
      expectClose(((m + 1) / (m + r + 1)) * cell(m + 1, r), rho * cell(m, r - 1), 1e-11);
    }
  },
);
