import { tailSolver } from "@firstfit/asymptotics";
import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, CancelledError, LimitError, NotConvergedError } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { compareSolvers, createRegistry } from "../src";

const model = { m: 3, rho: 0.5 };
const compare = (solver, r, k = [2]) =>
  compareSolvers(createRegistry([solver, latticeSolver]), model, { k, r });
const other = (solve) => ({
  name: "other",
  kind: "asymptotic",
  supports: () => ({ ok: true }),
  solve,
});
const throwing = (error) => () => {
  throw error;
};

test("the relative difference is signed, and comes from logarithms where the cell underflows", () => {
  const low = other((asked) => {
    const sound = latticeSolver.solve(asked);
    return {
      ...sound,
      probability: (k, r) => 0.75 * sound.probability(k, r),
      logProbability: (k, r) => Math.log(0.75) + sound.logProbability(k, r),
    };
  });
  const { reference, values } = compare(low, [5, 5000]);
  expect(reference).toBe("lattice");
  expect(values.map(({ solver, r }) => `${solver} ${r}`)).toEqual([
    "lattice 5",
    "other 5",
    "lattice 5000",
    "other 5000",
  ]);
  [0, -0.25, 0, -0.25].forEach((difference, i) => {
    expectClose(values[i].relativeDifference, difference, 1e-11);
  });
});

test("the paper's Table 2 gives the difference of one term of the tail", () => {
  const { values } = compareSolvers(
    createRegistry([latticeSolver, tailSolver]),
    model,
    { k: [3], r: [5] },
    { terms: 1 },
  );
  expectClose(values[1].relativeDifference, 1.95 / 1.65 - 1, 0.03);
});

test("a solver that declines is left out with its reason, and other failures end the comparison", () => {
  const { values, skipped } = compare(tailSolver, [0, 1]);
  expect([values.length, skipped]).toEqual([
    3,
    [{ solver: "tail", reason: expect.stringMatching(/^it is .* r = 0$/) }],
  ]);
  expect(compare(other(throwing(new NotConvergedError("Too hard."))), [1]).skipped).toEqual([
    { solver: "other", reason: "Too hard." },
  ]);
  for (const error of [
    new CancelledError("stop"),
    new BadInputError("bad"),
    new TypeError("bug"),
  ]) {
    expect(() => compare(other(throwing(error)), [1])).toThrow(error);
  }
  const failing = { ...other(throwing(new NotConvergedError("Too hard."))), kind: "exact" };
  expect(() => compare(failing, [1])).toThrow(NotConvergedError);
});

test("a cell that is no state, or too many, are refused", () => {
  expect(() => compare(tailSolver, [1], [4])).toThrow(BadInputError);
  expect(() => compare(tailSolver, new Array(50_001).fill(1), [0, 1])).toThrow(LimitError);
});

test("the progress of a cell counts as its share of all the cells", () => {
  const shares = [];
  const cells = { k: [2], r: [100, 200, 300, 400], solvers: ["lattice"] };
  compareSolvers(createRegistry([latticeSolver]), model, cells, {
    onProgress: (share) => shares.push(share),
  });
  expect([...new Set(shares)]).toEqual([0.25, 0.5, 0.75, 1]);
});
