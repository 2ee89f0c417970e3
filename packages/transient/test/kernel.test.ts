import { expectClose } from "@firstfit/testing";
import { expect, test, vi } from "vitest";
import { compileKernel } from "../../../tooling/config/kernels.mjs";
import { surgeSolver } from "../src";
import shipped from "../src/ticks/kernels.wasm.json";

test("the shipped WebAssembly is what its source compiles to", async () => {
  expect(await compileKernel("transient")).toBe(shipped);
});

const FIGURES = [
  "overflowProbability",
  "meanPrimary",
  "meanSecondary",
  "anyOverflowProbability",
  "expectedOverflows",
];

test.each([
  // The window of rows leaves row 0, and comes back.
  [{ m: 5, rho: 0.2 }, [30], [60]],
  [{ m: 0, rho: 0.5 }, [3], [20]],
  [{ m: 31, rho: 5, processors: 8, secondarySlots: 20 }, [3, 0], [10, 2]],
  [{ m: 12, rho: 1.5, processors: 3, meanDelay: 2 }, [2.5], [15]],
  [{ m: 300, rho: 250, processors: Infinity, secondarySlots: 90 }, [1.6], [2]],
])("without WebAssembly, %j has the same figures and law", async (model, peak, lasting) => {
  const problem = { model, peak, lasting };
  const fast = surgeSolver.solve(problem);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = (await import("../src")).surgeSolver.solve(problem);
  const plainLaw = plain.law(0.5);
  vi.unstubAllGlobals();

  expectClose(fast.recoveryTime, plain.recoveryTime, 1e-10);
  fast.points.forEach((point, i) => {
    for (const name of FIGURES) expectClose(point[name], plain.points[i][name], 1e-12, name);
  });
  // The two round differently, so no difference at all would mean that only one ran.
  expect(fast.curve).not.toEqual(plain.curve);
  expectClose(fast.law(0.5).probability(model.m, 1), plainLaw.probability(model.m, 1), 1e-12);
});
