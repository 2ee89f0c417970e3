import { f0, f1 } from "@firstfit/closed-forms";
import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, createModel } from "@firstfit/model";
import { coefficientA, sequenceD } from "@firstfit/recurrence";
import { simulate, watchSlots } from "@firstfit/simulation";
import { checkConformance, validated } from "@firstfit/validators";
import { publishedResults, wastedSpaceFrom, wastedSpaceSolver } from "@firstfit/wasted-space";
import { expect, test } from "vitest";
import truncated from "../../../examples/truncated-solver.mjs";
import {
  autoSolver,
  builtInSolvers,
  chooseSolver,
  compareSolvers,
  createRegistry,
  highestLoad,
  leastSlots,
  predict,
  rowsToShow,
  supportFor,
  sweepPoints,
} from "../src";

const exact = createRegistry([latticeSolver, truncated]);
const entryPoints = {
  ...Object.fromEntries(
    [...builtInSolvers.filter((each) => !each.measuresOnly), autoSolver()].map((solver) => [
      solver.name,
      (model) => solver.solve(model, { events: 1e4 }).probability(1, 1),
    ]),
  ),
  validated: (model) => validated(truncated).solve(model).probability(1, 1),
  checkConformance: (model) => checkConformance(truncated, [model]).ok,
  wastedSpace: (load) => wastedSpaceSolver.solve(load).mean,
  wastedSpaceFrom: (load) => wastedSpaceFrom(latticeSolver).solve(load).mean,
  publishedResults,
  f0: (load) => f0(load, 0.2),
  f1: (load) => f1(load, 0.2),
  coefficientA: (load) => coefficientA(load, 2, 3, 0),
  sequenceD: (model) => sequenceD(model, 2),
  simulate: (model) => simulate(model, { events: 1e4 }),
  watchSlots: (model) => watchSlots(model)(50),
  chooseSolver: (model) => chooseSolver(exact, "truncated", model).name,
  supportFor: (model) => supportFor(truncated, model),
  compareSolvers: (model) =>
    compareSolvers(exact, model, { k: [1], r: [1] }).values.map((value) => value.probability),
  leastSlots: (load) => leastSlots(load, { maxOverflow: 0.01 }),
  predict,
  rowsToShow,
};

test.each(Object.entries(entryPoints))(
  "%s takes a plain input, and refuses one at odds with itself",
  (_, call) => {
    for (const input of [
      { m: 2, epsilon: 0.4 },
      { m: 1, arrivalRate: 2, meanService: 0.3 },
    ]) {
      expect(call(input)).toEqual(call(createModel(input)));
    }
    expect(() => call({ ...createModel({ m: 2, rho: 0.9 }), rho: 0.5 })).toThrow(BadInputError);
    expect(() => call({ m: 2, rho: 0.5, procesors: 2 })).toThrow(/Did you mean `processors`/);
  },
);

test("questions that take part of a model refuse a misspelt field too", () => {
  expect(() => highestLoad({ m: 3, procesors: 2 }, { maxOverflow: 0.1 })).toThrow(/Did you mean/);
  expect(() => sweepPoints({ m: [3], rho: [0.5], procesors: [2] })).toThrow(/Did you mean/);
  const target = { maxOverflow: 0.1 };
  expect(highestLoad(createModel({ m: 3, rho: 0.9, processors: 2 }), target)).toEqual(
    highestLoad({ m: 3, processors: 2 }, target),
  );
});
