import { generatingFunction } from "@firstfit/closed-forms";
import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel } from "@firstfit/model";
import { anyModel, expectClose } from "@firstfit/testing";
import { checkConformance } from "@firstfit/validators";
import fc from "fast-check";
import { expect, test } from "vitest";
import truncated from "../../../examples/truncated-solver.mjs";
import { builtInSolvers, createRegistry, reproducePaper } from "../src";
import { TABLE_1, TABLE_2 } from "../src/paper/printed-tables";

test.each([...builtInSolvers, truncated])("$name conforms on the standard models", (solver) => {
  expect(checkConformance(solver, undefined, { rMax: 12 }).ok).toBe(true);
});

test.each([
  ["closed-form", 2, 1e6],
  ["recurrence", 40, 1000],
])("%s conforms and agrees with the lattice at any load", (name, maxM, maxR) => {
  const solver = createRegistry().get(name);
  fc.assert(
    fc.property(anyModel(maxM, [1]), fc.integer({ min: 0, max: 20 }), (input, step) => {
      const model = createModel(input);
      fc.pre(solver.supports(model).ok);
      expect(checkConformance(solver, [model], { rMax: 5 }).ok).toBe(true);
      const [ours, lattice] = [solver.solve(model), latticeSolver.solve(model)];
      const r = Math.round(maxR ** (step / 20)) - 1;
      for (let k = 0; k <= model.m; k++) {
        if (lattice.probability(k, r) > 1e-307)
          expectClose(ours.probability(k, r), lattice.probability(k, r), 1e-12);
        else expectClose(ours.logProbability(k, r), lattice.logProbability(k, r), 1e-13);
      }
    }),
    { numRuns: 40 },
  );
});

test("the lattice satisfies F(y,y) = (1−ρ)/(1−ρy), (5.13) and the PDE (4.4)", () => {
  const [m, rho, x, y] = [4, 0.8, 0.6, 0.9];
  const solution = latticeSolver.solve(createModel({ m, rho }));
  expectClose(generatingFunction(solution, y, y), (1 - rho) / (1 - rho * y), 1e-13);

  let corner = (1 - rho) * rho ** m;
  for (let l = 0; l < m; l++)
    corner -= ((solution.probability(l, 1) / (l + 1)) * (1 - rho ** (m - l))) / (1 - rho);
  expectClose(solution.probability(m, 0), corner, 1e-13);

  const sum = (weight) =>
    solution.table(200).reduce((total, p, i) => {
      const [k, r] = [i % (m + 1), Math.floor(i / (m + 1))];
      return total + p * weight(k, r) * x ** k * y ** r;
    }, 0);
  const left = sum(
    (k, r) =>
      rho +
      1 -
      2 * rho * x +
      ((rho * x - 1) * (1 - x) * k) / x +
      (((rho + 1) * y - rho * x * y - 1) * r) / y,
  );
  expectClose(left, rho * (y - x) * sum((k, r) => (k === m ? m + 2 + r : 0)) + 1 - rho, 1e-13);
});

test("both tables are reproduced but for one misprint, and a wrong figure would be caught", () => {
  const odd = (entries) => entries.filter(({ verdict }) => verdict !== "agrees");
  expect(reproducePaper().length).toBe(96);
  expect(odd(reproducePaper())).toMatchObject([
    { table: 2, r: 50, k: 2, printed: "3.31e-18", verdict: "misprint" },
  ]);
  expect(odd(reproducePaper([TABLE_1, [[5, 0, "2.30e-5", TABLE_2[0][3]]]]))).toMatchObject([
    { verdict: "mismatch" },
  ]);
});
