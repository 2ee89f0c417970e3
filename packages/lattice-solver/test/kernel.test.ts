import { createModel } from "@firstfit/model";
import { relativeError } from "@firstfit/testing";
import { expect, test, vi } from "vitest";
import { compileKernel } from "../kernel/build.mjs";
import { latticeSolver } from "../src";
import shipped from "../src/rows/paired-rows.wasm.json";

test("the shipped WebAssembly is what its source compiles to", async () => {
  expect(await compileKernel()).toBe(shipped);
});

test("without WebAssembly the TypeScript path gives the same tables", async () => {
  const cases = [
    [0, 0.9, 5000],
    [1, 0.5, 1200],
    [10, 0.999, 27_618],
    [100, 0.99, 2751],
    [1000, 0.999, 4000],
  ];
  const tables = (solver) =>
    cases.map(([m, rho, rMax]) => solver.solve(createModel({ m, rho })).table(rMax));
  const fast = tables(latticeSolver);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = tables((await import("../src")).latticeSolver);
  vi.unstubAllGlobals();
  plain.forEach((table, i) => {
    const worst = table.reduce(
      (most, p, j) => Math.max(most, p > 1e-307 ? relativeError(fast[i][j], p) : 0),
      0,
    );
    expect(worst).toBeLessThan(1e-13);
    // Two kernels round differently, so no difference at all would mean that only one ran.
    expect(worst).toBeGreaterThan(0);
  });
});
