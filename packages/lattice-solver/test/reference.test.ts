import { createModel, measureNames } from "@firstfit/model";
import { expectClose, reference, relativeError } from "@firstfit/testing";
import { expect, test } from "vitest";
import { latticeSolver } from "../src";

const cells = reference("joint");
const models = [...new Map(cells.map(({ m, rho }) => [`${m} ${rho}`, { m, rho }])).values()];

test.each(models)("cells at m = $m, ρ = $rho are right to 12 digits", ({ m, rho }) => {
  const solution = latticeSolver.solve(createModel({ m, rho }));
  const table = solution.table(100);
  for (const { k, r, probability, logProbability } of cells.filter(
    (c) => c.m === m && c.rho === rho,
  )) {
    const label = `π(${k},${r})`;
    const estimate = solution.relativeError(k, r);
    expect(estimate, label).toBeLessThan(1e-10);
    expectClose(solution.logProbability(k, r), logProbability, 1e-13, label);
    if (Number(probability) < 1e-307) {
      expect(Math.abs(solution.logProbability(k, r) - logProbability)).toBeLessThanOrEqual(
        estimate,
      );
      continue;
    }
    expectClose(solution.probability(k, r), probability, Math.min(1e-12, estimate), label);
    if (r <= 100)
      expectClose(table[r * (m + 1) + k], probability, Math.min(1e-12, estimate), label);
  }
});

test.each([...reference("measures"), ...reference("processors")])(
  "measures at m = $m, ρ = $rho, processors = $processors are right to 11 digits",
  (expected) => {
    const solution = latticeSolver.solve(createModel(expected));
    const measures = solution.measures();
    expect(solution.measuresError()).toBeLessThan(1e-11);
    for (const name of measureNames) {
      expect(relativeError(measures[name], expected[name]), name).toBeLessThan(
        solution.measuresError(),
      );
    }
  },
);
