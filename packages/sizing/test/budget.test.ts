import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel, LimitError, limits } from "@firstfit/model";
import { measuresWork, phaseSolver } from "@firstfit/phase-solver";
import { expect, test, vi } from "vitest";
import {
  autoSolver,
  defaultSolver,
  highestLoad,
  leastSecondarySlots,
  leastSlots,
  withinBudget,
  withMoreTraffic,
} from "../src";
import { createBudget } from "../src/searches/budget";

const MOST_FOR_A_TRIAL = limits.maxSearchWork / 20;
const bursts = { burstFactor: 3, burstShare: 0.1, burstLength: 5 };
const target = { maxOverflow: 0.01 };
const terms = { reached: ({ m }) => `It got to ${m}`, advice: () => "Ask for less." };

/** A solver under another name, which states the given cost, and the models that it was given. */
function priced(solver, cost) {
  const solve = vi.fn(solver.solve);
  const models = () => solve.mock.calls.map(([model]) => model);
  return { solver: { ...solver, name: "priced", cost, solve }, models };
}

test("bursts or a cap have a cost, which the solvers that choose `phases` pass on", () => {
  const capped = { m: 5, rho: 0.9, secondarySlots: 100 };
  for (const solver of [phaseSolver, defaultSolver, autoSolver()]) {
    expect(solver.cost(capped)).toBe(measuresWork(capped, 5));
    expect(solver.cost({ m: 5, rho: 0.9 })).toBe(0);
  }
});

test("each model is charged once, until the budget is spent", () => {
  const { solver, models } = priced(latticeSolver, () => 5);
  const budget = createBudget({ solver }, { ...terms, limit: 100 });
  const ask = (m) => budget.trial(createModel({ m, rho: 0.5 }));
  for (let i = 0; i < 60; i++) ask(i % 20);
  expect(models()).toHaveLength(20);
  expect(() => ask(20)).toThrow(LimitError);
  expect(() => ask(20)).toThrow(/^It got to 20, .*over the limit on work.* Ask for less\.$/);
});

test("an answer may cost more than a trial, but no more than is left", () => {
  const { solver } = priced(latticeSolver, ({ m }) => m);
  const budget = createBudget({ solver }, { ...terms, limit: 100 });
  const model = (m) => createModel({ m, rho: 0.5 });
  expect([budget.canTry(model(5)), budget.canTry(model(6))]).toEqual([true, false]);
  expect(() => budget.trial(model(60))).toThrow(LimitError);
  expect(budget.answer(model(60)).solver).toBe("lattice");
  expect(() => budget.answer(model(41))).toThrow(LimitError);
});

test.each([
  ["slots", "m", (work) => leastSlots({ rho: 0.9 }, target, work).m, 33],
  [
    "a cap",
    "secondarySlots",
    (work) => leastSecondarySlots({ m: 0, rho: 0.9 }, { maxLoss: 0.01 }, work).secondarySlots,
    23,
  ],
])("a search for %s is answered just when its answer can be tried", (_, field, ask, answer) => {
  const upTo = (most) => priced(defaultSolver, (model) => (model[field] > most ? Infinity : 1));
  expect(ask({ solver: upTo(answer).solver })).toBe(answer);

  const { solver, models } = upTo(answer - 1);
  expect(() => ask({ solver })).toThrow(
    RegExp(`about ${answer} .*over the limit.*raise the target`),
  );
  expect(Math.max(...models().map((model) => model[field]))).toBe(answer - 1);
});

test("a load that is too slow to try is refused, and a solver that states no cost is not", () => {
  const system = { m: 40, ...bursts };
  const { rho } = highestLoad(system, target);
  const { solver, models } = priced(phaseSolver, (model) => (model.rho > rho / 2 ? Infinity : 1));
  expect(() => highestLoad(system, target, { solver })).toThrow(/Lower the target/);
  expect(models()).toEqual([]);
  expect(highestLoad(system, target, { solver: { ...solver, cost: undefined } }).rho).toBe(rho);
});

test("the size for more traffic gets a smaller budget, unless the cap is low", () => {
  const { solver } = priced(phaseSolver, () => MOST_FOR_A_TRIAL / 5);
  const growth = (load) => withMoreTraffic(leastSlots(load, target, { solver }), { solver });
  expect(growth({ rho: 0.5, ...bursts })).toMatchObject({ value: expect.any(Number), m: null });
  expect(growth({ rho: 0.5, secondarySlots: 9 }).m).toBe(
    leastSlots({ rho: 0.55, secondarySlots: 9 }, target).m,
  );
});

test("a solver for measures stands in past a low budget if it is far cheaper, even when over it too", () => {
  const model = createModel({ m: 3, rho: 0.5 });
  const costing = (cost) => ({ ...defaultSolver, measuresOnly: true, cost: () => cost });
  const [exact, cheaper, dearer] = [100, 40, 80].map(costing);
  expect(withinBudget(exact, model, [cheaper], 100)).toBe(exact);
  expect(withinBudget(exact, model, [cheaper], 10)).toBe(cheaper);
  expect(withinBudget(exact, model, [dearer], 10)).toBe(exact);
});
