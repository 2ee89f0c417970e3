import { createModel } from "@firstfit/model";
import { scaledQuotient, scaledValue } from "@firstfit/numerics";
import { anyModel, expectClose, reference, relativeError } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { compileKernel } from "../kernel/build.mjs";
import { latticeSolver } from "../src";
import { plainSweep } from "../src/plain-sweep";
import { ExtendedRow } from "../src/rows/extended-row";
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

test("the plain sweep gives the reference cells", () => {
  const cells = reference("joint").filter(
    ({ m, r, probability }) => m <= 20 && r <= 100 && Number(probability) > 1e-100,
  );
  expect(cells.length).toBeGreaterThan(50);
  for (const c of cells) {
    expectClose(plainSweep(createModel(c), c.r)[c.r][c.k], c.probability, 1e-13, JSON.stringify(c));
  }
});

test("the tuned kernels agree with the plain sweep", () => {
  fc.assert(
    fc.property(anyModel(24, [1, 1, 3, 8]), fc.constantFrom(1, 9, 120), (input, rMax) => {
      fc.pre(input.rho > 0.1 * input.processors);
      const model = createModel(input);
      const solution = latticeSolver.solve(model);
      // A table of 120 rows on one processor comes from WebAssembly, and a cell from a banded row.
      const table = solution.table(rMax);
      plainSweep(model, rMax).forEach((row, r) => {
        row.forEach((plain, k) => {
          expectClose(table[r * (model.m + 1) + k], plain, 1e-13, `table at (${k}, ${r})`);
          expectClose(solution.probability(k, r), plain, 1e-13, `π(${k}, ${r})`);
        });
      });
      const whole = new ExtendedRow(model);
      for (let r = rMax + 400; r >= rMax; r--) whole.descend(r);
      const last = plainSweep(model, rMax)[rMax];
      expectClose(
        scaledValue(scaledQuotient(whole.cell(model.m), whole.cell(0))),
        last[0] / last[model.m],
        1e-13,
      );
    }),
    { numRuns: 40 },
  );
});
