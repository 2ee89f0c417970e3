import { phaseSolver } from "@firstfit/phase-solver";
import { reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { validateSolution } from "../src";
import { failures } from "./damaged";

const bursty = { m: 4, rho: 0.4, burstFactor: 3, burstShare: 0.2, burstLength: 3 };
const capped = { m: 4, rho: 1.3, secondarySlots: 6 };
const both = { ...bursty, ...capped };

test.each([0, 6, 8, 9, 11, 12])("the sound solution of reference %d passes", (index) => {
  const { measures, ...input } = reference("phases")[index];
  const { verdict, checks } = validateSolution(phaseSolver.solve(input));
  expect(verdict, JSON.stringify(checks)).toBe("pass");
  expect(checks.some(({ name }) => name === "balance")).toBe(input.burstFactor === undefined);
  expect(checks.some(({ name }) => name === "loss against throughput")).toBe(
    input.secondarySlots !== undefined,
  );
});

test.each([
  [bursty, "overflowProbability", 1 + 1e-8, ["slot flows"]],
  [both, "lossProbability", 1 + 1e-8, ["slot flows", "loss against throughput"]],
  [capped, "lossProbability", undefined, ["slot flows", "loss against throughput"]],
  [{ m: 4, rho: 0.1, secondarySlots: 30 }, "lossProbability", 1.01, ["loss against throughput"]],
])("at %j, a wrong %s is caught", (model, name, factor, expected) => {
  const sound = phaseSolver.solve(model);
  const measures = () => ({
    ...sound.measures(),
    [name]: factor && factor * sound.measures()[name],
  });
  expect(failures(validateSolution({ ...sound, measures, logMeasures: undefined }))).toEqual(
    expected,
  );
});

test.each([
  [bursty, { m: 4, rho: 0.4 }, "line sums"],
  [capped, { ...capped, secondarySlots: 7 }, "cut flows"],
  [capped, { ...capped, secondarySlots: 7 }, "balance"],
])("the solution of %j is not that of %j: %s", (model, other, check) => {
  const impostor = { ...phaseSolver.solve(other), model: phaseSolver.solve(model).model };
  expect(failures(validateSolution(impostor))).toContain(check);
});
