import { f0, generatingFunction } from "@firstfit/closed-forms";
import { bandedRow, latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, UnsupportedError } from "@firstfit/model";
import { phaseSolver } from "@firstfit/phase-solver";
import { sequenceD } from "@firstfit/recurrence";
import { expectClose, reference } from "@firstfit/testing";
import { validated } from "@firstfit/validators";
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
  leastSecondarySlots,
  leastSlots,
  lossCurve,
  pointSolver,
  predict,
  sweepPoints,
} from "../src";

const bursts = { burstFactor: 4, burstShare: 0.1, burstLength: 20 };
const measuresOf = (input) => phaseSolver.solve(input).measures();

test.each([bursts, { secondarySlots: 3 }])(
  "no method gives the Poisson answer in silence for %j",
  (extension) => {
    const model = { m: 1, rho: 0.5, ...extension };
    expect(autoSolver().solve(model).solver).toBe("phases");
    const others = builtInSolvers.filter(
      ({ name }) => !["phases", "simulation", "scaled"].includes(name),
    );
    for (const solver of [...others, validated(truncated)])
      expect(() => solver.solve(model), solver.name).toThrow(/phases/);
    const registry = createRegistry([truncated, phaseSolver]);
    expect(() => chooseSolver(registry, "truncated", model)).toThrow(/phases/);
    expect(compareSolvers(registry, model, { k: [1], r: [1] }).skipped).toMatchObject([
      { solver: "truncated" },
    ]);
    expect(() => leastSlots(model, { maxOverflow: 0.1 }, { solver: truncated })).toThrow(/phases/);
    for (const solver of [wastedSpaceSolver, wastedSpaceFrom(phaseSolver)])
      expect(() => solver.solve(model)).toThrow(/`simulate`/);
    const solution = phaseSolver.solve(model);
    for (const call of [
      () => f0(model, 0.5),
      () => generatingFunction(solution, 1, 1),
      () => sequenceD(model, 1),
      () => bandedRow(model, 1),
    ]) {
      expect(call).toThrow(UnsupportedError);
    }
    expect(publishedResults({ ...model, rho: 0.99 })).toEqual([]);
  },
);

test.each([
  [{ rho: 0.6, ...bursts }, "maxOverflow", "overflowProbability"],
  [{ rho: 3, processors: 4, secondarySlots: 9, ...bursts }, "maxOverflow", "overflowProbability"],
  [{ rho: 0.5, ...bursts }, "maxMeanSecondary", "meanSecondary"],
])(
  "at %j the m found meets %s, m − 1 does not, and Poisson's m is beside it",
  (load, name, figure) => {
    const { m, value, poisson } = leastSlots(load, { [name]: 0.01 });
    expectClose(value, measuresOf({ ...load, m })[figure], 1e-13);
    expect(value).toBeLessThanOrEqual(0.01);
    expect(measuresOf({ ...load, m: m - 1 })[figure]).toBeGreaterThan(0.01);
    const { rho, processors, secondarySlots } = load;
    expect(poisson.m).toBe(leastSlots({ rho, processors, secondarySlots }, { [name]: 0.01 }).m);
    expect(poisson.m).toBeLessThan(m);
  },
);

test("a target that only just holds, or only just fails, is settled in full precision", () => {
  const { measures, m, ...load } = reference("phases")[1];
  const size = (factor) =>
    leastSlots(load, { maxOverflow: factor * measures.overflowProbability }).m;
  expect([size(1 + 1e-10), size(1 - 1e-10)]).toEqual([m, m + 1]);
});

test.each([0, 8, 12, 13])(
  "the highest load for the overflow of reference %d is its own",
  (index) => {
    const { measures, rho, ...system } = reference("phases")[index];
    const found = highestLoad(system, { maxOverflow: measures.overflowProbability });
    expectClose(found.rho, rho ?? phaseSolver.solve(system).model.rho, 1e-9);
    expect(found.poisson?.rho > found.rho).toBe(index !== 8);
  },
);

test("the least cap follows from the truncated geometric law", () => {
  // With K slots in all, the loss is (1 − ρ) ρ^K / (1 − ρ^(K+1)).
  const loss = (rho, slots) => ((1 - rho) * rho ** slots) / (1 - rho ** (slots + 1));
  for (const [rho, maxLoss] of [
    [0.9, 0.01],
    [0.99, 1e-9],
    [1.25, 0.21],
    [0.1, 0.5],
  ]) {
    const found = leastSecondarySlots({ m: 5, rho }, { maxLoss });
    const slots = 5 + found.secondarySlots;
    expectClose(found.lossProbability, loss(rho, slots), 1e-12);
    expect(found.lossProbability).toBeLessThanOrEqual(maxLoss);
    if (slots === 5) expect(found.previous).toBeNull();
    else expect(found.previous.lossProbability).toBeGreaterThan(maxLoss);
    for (const { x, y } of lossCurve(found)) expectClose(y, loss(rho, 5 + x), 1e-12);
  }
  const { measures, secondarySlots, ...input } = reference("phases")[12];
  const found = leastSecondarySlots(input, { maxLoss: measures.lossProbability * (1 + 1e-10) });
  expect([found.secondarySlots, found.poisson.secondarySlots]).toEqual([secondarySlots, 0]);
});

test("a target that an overload rules out is refused at once", () => {
  expect(() => leastSecondarySlots({ m: 5, rho: 1.25 }, { maxLoss: 0.19 })).toThrow(
    /20% of arrivals are lost however/,
  );
  expect(() => leastSlots({ rho: 1.25, secondarySlots: 3 }, { maxOverflow: 0.1 })).toThrow(
    BadInputError,
  );
  expect(() =>
    leastSecondarySlots({ m: 5, rho: 0.5, secondarySlots: 1 }, { maxLoss: 0.1 }),
  ).toThrow(/conflict/);
  expect(() => leastSecondarySlots({ m: 5, rho: 0.5 }, { maxLoss: 0 })).toThrow(/above 0/);
});

test("a sweep and a prediction have the loss, and a sweep has the Poisson overflow too", () => {
  const { measures, m, rho, processors, secondarySlots, ...shared } = reference("phases")[12];
  const rows = sweepPoints({
    m: [m],
    rho: [rho],
    processors: [processors],
    secondarySlots: [0, secondarySlots],
    ...shared,
  }).map(pointSolver());
  expect(rows.map((row) => row.secondarySlots)).toEqual([0, secondarySlots]);
  expectClose(rows[1].lossProbability, measures.lossProbability, 1e-12);
  expectClose(
    rows[1].poissonOverflowProbability,
    measuresOf({ m, rho, processors, secondarySlots }).overflowProbability,
    1e-13,
  );

  const stored = reference("phases")[13];
  const [row] = sweepPoints({ m: [stored.m], workload: stored.workload }).map(pointSolver());
  expectClose(row.meanSecondary, stored.measures.meanSecondary, 1e-12);
  expectClose(
    row.poissonOverflowProbability,
    latticeSolver.solve({ m: stored.m, rho: row.rho }).measures().overflowProbability,
    1e-13,
  );
  const prediction = predict(stored);
  expectClose(
    prediction.meanTotal,
    stored.measures.meanPrimary + stored.measures.meanSecondary,
    1e-12,
  );
  expect(prediction.meanWaste).toBeNull();
});
