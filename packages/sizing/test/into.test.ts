import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, createModel, readRows } from "@firstfit/model";
import { expect, test } from "vitest";
import { builtInSolvers } from "../src";

const dirty = (length) => new Float64Array(length).fill(7);

test.each([
  [{ m: 2, rho: 0.5 }, 1500],
  [{ m: 2, rho: 0 }, 3],
  [{ m: 300, rho: 0.9 }, 0],
  [{ m: 300, rho: 0.9 }, 3000],
  [{ m: 9, rho: 4.9, processors: 5 }, 900],
  [{ m: 3, rho: 2, secondarySlots: 4 }, 9],
])("a caller's array is filled with the table of %j, whatever it held", (input, rows) => {
  const model = createModel(input);
  for (const solver of builtInSolvers.filter((each) => each.supports(model).ok)) {
    const rMax = solver.name === "lattice" ? rows : Math.min(rows, model.m > 9 ? 0 : 9);
    const solution = solver.solve(model, { events: 1e4 });
    const expected = solution.table(rMax);
    const into = dirty(expected.length);
    expect(solution.table(rMax, into), solver.name).toBe(into);
    expect(
      into.every((p, i) => Object.is(p, expected[i])),
      solver.name,
    ).toBe(true);
  }
});

test("a longer array keeps its end, and a shorter one is refused", () => {
  const solution = latticeSolver.solve({ m: 1, rho: 0.01 });
  const into = dirty(5);
  // These rows underflow.
  expect([...solution.rows(900, 901, into)]).toEqual([0, 0, 0, 0]);
  expect([...into]).toEqual([0, 0, 0, 0, 7]);
  expect(() => solution.table(2, into)).toThrow(/6 cells or more, but it has 5/);
  expect(() => solution.table(0, [0, 0])).toThrow(BadInputError);
});

test("readRows fills the array for a solver that ignores it", () => {
  const sound = latticeSolver.solve({ m: 1, rho: 0.5 });
  const into = dirty(6);
  expect(readRows({ ...sound, rows: (from, to) => sound.rows(from, to) }, 1, 3, into)).toBe(into);
  expect(into).toEqual(sound.rows(1, 3));
});
