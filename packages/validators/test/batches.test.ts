import { latticeSolver } from "@firstfit/lattice-solver";
import { CancelledError } from "@firstfit/model";
import { expect, test } from "vitest";
import { validateSolution } from "../src";

const [m, rMax] = [63, 70_000];
/** The first row of the second batch. */
const SEAM = 2 ** 22 / (m + 1);
const sound = latticeSolver.solve({ m, rho: 0.9999 });

test("a long window is read in batches, and every equation is still compared once", () => {
  const asked = [];
  function rows(first, last, into) {
    asked.push(last - first + 1);
    return sound.rows(first, last, into);
  }
  const { ok, checks } = validateSolution({ ...sound, rows }, { rMax });
  expect(ok).toBe(true);
  expect(Math.max(...asked)).toBeLessThan(rMax);
  expect(Object.fromEntries(checks.map(({ name, count }) => [name, count]))).toMatchObject({
    "non-negativity": (m + 1) * (rMax + 1),
    balance: (m + 1) * rMax,
    "cut flows": rMax,
    normalisation: 1,
  });
  expect(checks.find(({ name }) => name === "line sums").count).toBeGreaterThan(rMax);
  const signal = AbortSignal.abort();
  expect(() => validateSolution(sound, { rMax, signal })).toThrow(CancelledError);
});

test.each([SEAM - 1, SEAM])("a damaged cell in row %d, beside a seam, is caught", (r) => {
  function rows(first, last) {
    const table = sound.rows(first, last);
    if (first <= r && r <= last) table[(r - first) * (m + 1) + m] *= 1.001;
    return table;
  }
  const failed = validateSolution({ ...sound, rows }, { rMax }).checks.filter(({ ok }) => !ok);
  expect(failed.map(({ name }) => name)).toEqual([
    "balance",
    "line sums",
    "cut flows",
    "normalisation",
  ]);
  expect(failed[1].where).toBe(`line k + r = ${m + r}`);
});
