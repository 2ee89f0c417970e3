import { heavyTrafficSolver } from "@firstfit/asymptotics";
import { latticeSolver } from "@firstfit/lattice-solver";
import { phaseSolver } from "@firstfit/phase-solver";
import { expect, test } from "vitest";
import { checkConformance, validated, validateSolution } from "../src";
import { failures } from "./damaged";

const model = { m: 3, rho: 0.9 };
/** The lattice solver, with some members of its solutions replaced. */
const replacing = (members, kind = "exact") => ({
  ...latticeSolver,
  kind,
  solve(problem) {
    const sound = latticeSolver.solve(problem);
    return { ...sound, ...members(sound) };
  },
});
const found = (solver, models) => [
  ...new Set(checkConformance(solver, models).reports.flatMap(failures)),
];

test.each([(_, r) => r > 3, (k) => k === 2])(
  "cells that differ from a sound table are caught (%#)",
  (isWrong) => {
    const solver = replacing((sound) => ({
      probability: (k, r) => (isWrong(k, r) ? 7 : sound.probability(k, r)),
    }));
    expect(() => validated(solver).solve(model)).toThrow(/table matches cells/);
    expect(found(solver, [model])).toContain("table matches cells");
  },
);

test("a sound solution of another model is caught", () => {
  const lighter = {
    ...latticeSolver,
    solve: ({ m, rho }) => latticeSolver.solve({ m, rho: rho / 2 }),
  };
  expect(() => validated(lighter).solve(model)).toThrow(/the model is the one asked check at rho/);
  const longer = {
    ...phaseSolver,
    solve: (each) => phaseSolver.solve({ ...each, burstLength: 20 }),
  };
  const bursty = { m: 3, rho: 0.4, burstFactor: 3, burstShare: 0.2, burstLength: 2 };
  expect(found(longer, [bursty])).toEqual(["the model is the one asked"]);
});

test.each([
  ["primary", "probability"],
  ["primary", "exceedance"],
  ["secondary", "probability"],
  ["secondary", "exceedance"],
])("a %s law whose %s is a little off is caught", (law, member) => {
  const off = (sound) => (n) => sound[law][member](n) * (n === 1 ? 1 + 1e-6 : 1);
  const solver = replacing((sound) => ({ [law]: { ...sound[law], [member]: off(sound) } }));
  expect(found(solver, [model])).toEqual(["marginal laws"]);
});

const withMeasures = (changed, kind?) =>
  replacing(
    (sound) => ({
      measures: () => ({ ...sound.measures(), ...changed }),
      ...Object.fromEntries(
        ["logMeasures", "measuresError", "primary", "secondary"].map((name) => [name, undefined]),
      ),
    }),
    kind,
  );

test.each([0, 1.9])(
  "an approximation with no estimate may not give an overflow of %d",
  (overflowProbability) => {
    expect(found(withMeasures({}, "asymptotic"), [model])).toEqual([]);
    expect(found(withMeasures({ overflowProbability }, "asymptotic"), [model])).toEqual([
      "measures",
    ]);
  },
);

test.each([{ overflowProbability: 0.1 }, { varianceSecondary: 1e10 * 1.001 }])(
  "%j is caught where the rows are too many to add up",
  (changed) => {
    const heavy = { m: 3, epsilon: 1e-5 };
    expect(validateSolution(withMeasures({}).solve(heavy)).ok).toBe(true);
    expect(failures(validateSolution(withMeasures(changed).solve(heavy)))).toEqual(["measures"]);
  },
);

test("an approximation that admits to being negative is outside its range, and not at fault", () => {
  const solution = heavyTrafficSolver.solve({ m: 3, epsilon: 1e-4 });
  expect(validateSolution(solution, { byEstimates: true })).toMatchObject({
    ok: false,
    verdict: "inconclusive",
  });
  expect(
    validateSolution({ ...solution, relativeError: () => 0.1 }, { byEstimates: true }).verdict,
  ).toBe("fail");
});
