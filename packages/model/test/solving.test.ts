import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import {
  BadInputError,
  CancelledError,
  cellSolution,
  checkCell,
  checkTable,
  checkTolerance,
  createModel,
  defineSolver,
  discreteLaw,
  LimitError,
  NotConvergedError,
  oneProcessor,
  partOfWork,
  readRows,
  reportProgress,
  tabulate,
  UnsupportedError,
} from "../src";

const model = createModel({ m: 1, rho: 0.5 });
const solverOf = (kind) => ({ name: "mine", kind, supports: (asked) => oneProcessor(asked, 1, 2) });
/** Every cell is half of its line, unless the method says otherwise. */
const solve = (
  cell = {},
  options = {},
  { kind = "exact", asked = model, covers = undefined } = {},
) =>
  cellSolution(solverOf(kind), asked, options, {
    covers,
    share: () => ({ logShare: -Math.LN2, error: 1e-6, ...cell }),
  });

test("a cell is its share of its line, in a table and as a logarithm too", () => {
  const solution = solve();
  expectClose(solution.probability(1, 2), 1 / 32, 1e-15);
  expectClose(solution.logProbability(1, 2000), -2003 * Math.LN2, 1e-15);
  expectClose(solve({ logShare: 40 }).probability(0, 1059), 2 ** -1060 * Math.exp(40), 1e-12);
  expect([...solution.table(1)]).toEqual([1 / 4, 1 / 8, 1 / 8, 1 / 16]);
  expect([...solution.rows(1, 1)]).toEqual([1 / 8, 1 / 16]);
  expect([solution.model, solution.solver, solution.outsideRange]).toEqual([
    model,
    "mine",
    undefined,
  ]);
  expect([...solve({}, {}, { asked: createModel({ m: 1, rho: 0 }) }).table(0)]).toEqual([1, 0]);
});

test("a cell's error is the method's, plus rounding that grows with its logarithm", () => {
  expectClose(solve().relativeError(0, 1), 1e-6, 1e-8);
  const error = (r) => solve({ error: 0 }).relativeError(0, r);
  expect(error(0)).toBeGreaterThan(Number.EPSILON);
  expect(error(0)).toBeLessThan(5e-15);
  expect(error(1e6)).toBeGreaterThan(Number.EPSILON * 1e6 * Math.LN2);
});

test("a cell that misses the tolerance is refused, unless it has no digits to be wrong", () => {
  const strict = solve({}, { tolerance: 1e-7 });
  for (const ask of [
    () => strict.probability(0, 1),
    () => strict.logProbability(0, 1),
    () => strict.table(1),
    () => strict.logProbability(0, 5000),
  ]) {
    expect(ask).toThrow(NotConvergedError);
  }
  expect(() => strict.probability(0, 1)).toThrow(/π\(0, 1\).*1\.0e-6.*`tolerance` 1e-7/);
  expect(strict.probability(0, 5000)).toBe(0);
  expect(() => solve({ error: Infinity }, { tolerance: 0.5 }).probability(0, 5000)).toThrow(
    /no bound/,
  );
  expect(solve({}, { tolerance: 2e-6 }).probability(0, 0)).toBe(0.25);
});

test("a tolerance must be a share that doubles can reach", () => {
  for (const tolerance of [0, 1, "0.1"])
    expect(() => solve({}, { tolerance })).toThrow(BadInputError);
  expect(() => checkTolerance(9e-14)).toThrow(LimitError);
  expect(() => checkTolerance(1e-13)).not.toThrow();
});

test("an approximation is flagged once its error reaches 100%, and has no logarithm if negative", () => {
  const rough = (cell) => solve(cell, {}, { kind: "asymptotic" });
  expect([0.99, 1, Number.NaN].map((error) => rough({ error }).outsideRange(0, 0))).toEqual([
    false,
    true,
    true,
  ]);
  const negative = rough({ negative: true, error: 3 });
  expect([negative.probability(0, 0), negative.logProbability(0, 0)]).toEqual([-0.25, Number.NaN]);
});

test("what a method does not cover is refused, or is NaN in a table", () => {
  const covers = (_, r) => (r > 0 ? { ok: true } : { ok: false, reason: "r is 0" });
  const solution = solve({}, {}, { covers });
  expect(() => solution.probability(0, 0)).toThrow(UnsupportedError);
  expect([...solution.table(1)]).toEqual([Number.NaN, Number.NaN, 1 / 8, 1 / 16]);
  expect(() => solution.probability(2, 1)).toThrow(BadInputError);
  for (const input of [{ m: 0 }, { m: 3 }, { m: 1, processors: 2 }]) {
    expect(() => solve({}, {}, { asked: { rho: 0.5, ...input } })).toThrow(UnsupportedError);
  }
  expect(solve({}, {}, { asked: { m: 2, rho: 0.5 } }).model.epsilon).toBe(0.5);
});

test("rows are read from a solution by whatever means it has", () => {
  const probability = (k, r) => 10 * r + k;
  const bare = {
    model,
    probability,
    table: (rMax) => tabulate(model, (k, r) => -probability(k, r), rMax),
  };
  expect([...readRows(bare, 0, 1)]).toEqual([-0, -1, -10, -11]);
  expect([...readRows({ ...bare, covers: (k) => ({ ok: k === 0 }) }, 2, 3)]).toEqual([
    20,
    Number.NaN,
    30,
    Number.NaN,
  ]);
  expect([...readRows(bare, 2, 2)]).toEqual([20, 21]);
  expect(readRows({ ...bare, rows: (from, to) => [from, to] }, 0, 3)).toEqual([0, 3]);
});

test("cells and tables are checked up to their very limits", () => {
  expect(checkTable({ m: 9 }, 1e7 + 4, 5)).toBe(1e8);
  expect(() => checkTable({ m: 9 }, 1e7 + 5, 5)).toThrow(
    /100,000,010 cells.*Lower `rMax` to 10000004/,
  );
  expect(() => checkTable(model, 4, 5)).toThrow(BadInputError);
  expect(() => checkCell(model, 1, 1e15)).not.toThrow();
  expect(() => checkCell(model, 0, 1e15 + 1)).toThrow(LimitError);
  expect(() => checkCell(model, 0, -1)).toThrow(BadInputError);
});

test("progress is reported by rows and by parts, and a signal stops the work", () => {
  const seen = [];
  const onProgress = (fraction) => seen.push(fraction);
  solve({}, { onProgress }).rows(4, 7);
  reportProgress(partOfWork({ onProgress }, 0.5, 0.75), 0.5);
  expect(seen).toEqual([0, 0.25, 0.5, 0.75, 0.625]);
  expect(() => reportProgress(partOfWork({ signal: AbortSignal.abort() }, 0, 1), 0)).toThrow(
    CancelledError,
  );
  expect(() => reportProgress(partOfWork(undefined, 0, 1), 0)).not.toThrow();
});

test("a law takes each answer from the tail that keeps its digits", () => {
  // X is 1100 + a geometric count with ratio ½, or 1099 − another, each half of the time.
  const chance = (halvings) => ({ value: 2 ** -halvings, log: () => -halvings * Math.LN2 });
  const rest = (halvings) => ({ value: 1 - 2 ** -halvings, log: () => Number.NaN });
  const parts = {
    at: (n) => chance(n < 1100 ? 1101 - n : n - 1098),
    above: (n) => (n < 1099 ? rest(1100 - n) : chance(n - 1098)),
    upTo: (n) => (n < 1100 ? chance(1100 - n) : { value: Number.NaN, log: () => Number.NaN }),
  };
  const law = discreteLaw(parts, "count", 5000);
  expect([
    law.cumulative(1000),
    law.cumulative(1101),
    law.probability(1100),
    law.exceedance(1200),
  ]).toEqual([2 ** -100, 7 / 8, 1 / 4, 2 ** -102]);
  for (const [log, exact] of [
    [law.logCumulative(0), -1100 * Math.LN2],
    [law.logCumulative(1198), -(2 ** -100)],
    [law.logExceedance(1000), -(2 ** -100)],
    [law.logExceedance(3098), -2000 * Math.LN2],
    [law.logProbability(1100), -2 * Math.LN2],
  ]) {
    expectClose(log, exact, 1e-15);
  }
  const levels = [0, 0.9 * 2 ** -100, 0.3, 0.5, 0.75, 1 - 2 ** -40];
  for (const each of [law, discreteLaw({ ...parts, bracket: () => [900, 1200] })]) {
    expect(levels.map(each.quantile)).toEqual([0, 1000, 1099, 1099, 1100, 1138]);
  }
  for (const p of [1, -0.1]) expect(() => law.quantile(p)).toThrow(BadInputError);
  expect(() => law.cumulative(5001)).toThrow(/`count`/);
});

test("a defined solver is given checked models, and lists its options by name too", () => {
  const solver = defineSolver({
    ...solverOf("exact"),
    options: [{ name: "depth" }],
    solve: (asked, options) => [asked, options],
  });
  expect(solver.solve({ m: 1, rho: 0.5 }, { depth: 2 })).toEqual([model, { depth: 2 }]);
  expect(solver.supports({ m: 3, rho: 0.5 })).toEqual({
    ok: false,
    reason: "it is for m from 1 to 2, and m is 3",
  });
  expect(solver.optionNames).toEqual(["depth"]);
});
