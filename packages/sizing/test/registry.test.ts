import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { autoSolver, chooseSolver, createRegistry, streamRows } from "../src";

const model = createModel({ m: 3, rho: 0.9 });
const picky = {
  ...latticeSolver,
  name: "picky",
  supports: () => ({ ok: false, reason: "m is odd" }),
};

test("auto passes over a solver that does not apply, and a refusal names those that do", () => {
  const registry = createRegistry([picky, latticeSolver]);
  expect(autoSolver(registry).solve(model).solver).toBe("lattice");
  expect(() => chooseSolver(registry, "picky", model)).toThrow(/m is odd.*lattice/);
});

test("a registry is its caller's own, and takes only solvers with new names", () => {
  const registry = createRegistry();
  registry.register(picky);
  expect(() => createRegistry().get("picky")).toThrow(/one of auto, lattice/);
  expect(() => registry.register(picky)).toThrow(/taken/);
  expect(() => registry.register({ name: "x" })).toThrow(/not a solver/);
});

test("streamed rows join up across batches", () => {
  const solution = latticeSolver.solve(createModel({ m: 3, rho: 0.9999 }));
  const rows = [...streamRows(solution, 70_000)];
  expect(rows.length).toBe(70_001);
  for (const r of [65_535, 65_536, 70_000])
    expectClose(rows[r][2], solution.probability(2, r), 1e-12);
});
