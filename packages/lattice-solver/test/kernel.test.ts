import { createModel } from "@firstfit/model";
import { scaledLog, scaledQuotient, scaledValue } from "@firstfit/numerics";
import { anyModel, expectClose, reference, relativeError } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileKernel } from "../../../tooling/config/kernels.mjs";
import { latticeSolver, overflowLines } from "../src";
import { plainSweep } from "../src/plain-sweep";
import { wholeRow } from "../src/rows/blocked-row";
import { ExtendedRow } from "../src/rows/extended-row";
import shipped from "../src/rows/kernels.wasm.json";
import { withoutWebAssembly } from "./without-webassembly";

test("the shipped WebAssembly is what its source compiles to", async () => {
  expect(await compileKernel("lattice-solver")).toBe(shipped);
});

test("without WebAssembly the TypeScript path gives the same tables", () => {
  const cases = [
    [0, 0.9, 5000],
    [1, 0.5, 1200],
    [10, 0.999, 27_618],
    [100, 0.99, 2751],
    [1000, 0.999, 4000],
    [150, 0.999, 9000],
    [349, 0.8, 3500],
    [350, 6.9, 4000, 7],
    [11, 3.996, 9000, 4],
    [100, 7.92, 2750, 8],
    [30, 690, 3000, 700],
  ];
  const tables = () =>
    cases.map(([m, rho, rMax, processors]) =>
      latticeSolver.solve({ m, rho, processors }).table(rMax),
    );
  const fast = tables();
  const plain = withoutWebAssembly(tables);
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

test("without WebAssembly the TypeScript path gives the same sums and logarithms", () => {
  const cases = [
    { m: 1, rho: 0.9 },
    { m: 2, epsilon: 1e-9 },
    { m: 301, rho: 0.999 },
    { m: 3000, rho: 1e-3 },
    { m: 3001, rho: 0.999 },
    { m: 2000, rho: 39, processors: 40 },
    { m: 200, epsilon: 1e-5, processors: 150 },
    { m: 700, rho: 800, processors: Infinity },
    { m: 500, rho: 3000, processors: Infinity },
  ];
  const figures = () =>
    cases.flatMap((input) => {
      const solution = latticeSolver.solve(input);
      const { values, scale } = overflowLines(input);
      return [
        ...Object.values(solution.logMeasures()),
        solution.logTailMass(40),
        solution.logProbability(0, 900),
        scaledLog(scale) + Math.log(values.at(-1)),
      ];
    });
  const fast = figures();
  const plain = withoutWebAssembly(figures);
  // A difference of logarithms is a relative error. A large logarithm is itself rounded.
  plain.forEach((log, i) => {
    expect(Math.abs(fast[i] - log), `figure ${i}`).toBeLessThan(1e-13 + 1e-15 * Math.abs(log));
  });
  expect(fast).not.toEqual(plain);
});

test.each([
  [{ m: 64, rho: 0.5 }, 1],
  [{ m: 65, rho: 1e-250 }, 3],
  [{ m: 93, epsilon: 1e-12 }, 1e15 - 2000],
  [{ m: 5000, rho: 0.99 }, 1],
  [{ m: 1501, rho: 900, processors: 1000 }, 2],
  [{ m: 3000, rho: 1e5, processors: Infinity }, 1],
  [{ m: 3000, rho: 0.1, processors: Infinity }, 1],
])("at %j a row in blocks equals one with an exponent for each cell", (input, bottom) => {
  const model = createModel(input);
  const rows = [wholeRow(model), new ExtendedRow(model)];
  expect(rows[0]).not.toBeInstanceOf(ExtendedRow);
  for (let r = bottom + 1500; r >= bottom; r--) for (const row of rows) row.descend(r);
  for (let holes = 0; holes <= model.m; holes++) {
    const [blocked, each] = rows.map((row) => row.cell(holes));
    expectClose(scaledValue(scaledQuotient(blocked, each)), 1, 1e-12, `${holes} holes`);
  }
});

test("a sweep that starts inside another's report of progress disturbs neither", () => {
  const [outer, inner] = [
    { m: 400, rho: 0.99 },
    { m: 900, rho: 0.9 },
  ];
  const answers = (input, options?) => {
    const solution = latticeSolver.solve(input, options);
    return [solution.measures(), solution.table(600).at(-1), solution.logProbability(0, 5000)];
  };
  const [alone, innerAlone] = [answers(outer), latticeSolver.solve(inner).measures()];
  const onProgress = () => expect(latticeSolver.solve(inner).measures()).toEqual(innerAlone);
  expect(answers(outer, { onProgress })).toEqual(alone);
});

test("the lines outside row 0 are those of the plain sweep", () => {
  fc.assert(
    fc.property(anyModel(60, [1, 3, 40, Infinity]), (input) => {
      fc.pre(input.rho > 0.01 && input.rho < 60);
      const model = createModel(input);
      const rows = plainSweep(model, model.m);
      const { low, values, scale, logFloor } = overflowLines(model, { depth: 200 });
      for (let n = Math.max(1, low); n <= model.m; n++) {
        if (Math.log(values[n - low]) < logFloor + 40) continue;
        const line = rows.slice(1, n + 1).reduce((sum, row, i) => sum + row[n - i - 1], 0);
        if (line > 1e-200)
          expectClose(values[n - low] * scaledValue(scale), line, 1e-13, `line ${n}`);
      }
    }),
    { numRuns: 60 },
  );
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
      // A table of 120 rows comes from a paired sweep, and a cell from a banded row.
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
