import { tailSolver } from "@firstfit/asymptotics";
import { latticeSolver } from "@firstfit/lattice-solver";
import { LimitError, limits } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import { wastedSpaceSolver } from "@firstfit/wasted-space";
import { expect, test } from "vitest";
import {
  autoSolver,
  chooseSolver,
  createRegistry,
  highestLoad,
  leastSlots,
  parseRange,
  streamRows,
  summariseWaste,
  sweepPoints,
} from "../src";

test("streamed rows end at the last one asked for, also where it starts a batch", () => {
  // With no primary slots a batch is 2¹⁸ rows, and row r is the geometric law of N.
  const [rho, rMax] = [0.99999, 2 ** 18];
  const rows = [...streamRows(latticeSolver.solve({ m: 0, rho }), rMax)];
  expect(rows.length).toBe(rMax + 1);
  expectClose(rows[rMax][0], (1 - rho) * rho ** rMax, 1e-9);
});

test("the lists of wasted space fit together, and start where they say", () => {
  const summary = summariseWaste(wastedSpaceSolver.solve({ rho: 0.5 }), { lMax: 12, slots: 60 });
  const { probability, exceedance, occupancy, quantiles } = summary;
  expect([probability.length, occupancy.length]).toEqual([13, 60]);
  probability.forEach((p, i) => {
    expectClose(p + exceedance[i], exceedance[i - 1] ?? 1, 1e-10);
  });
  // The mean of N is ρ/(1 − ρ), and no slot is in use just when N = 0.
  expectClose(
    occupancy.reduce((a, b) => a + b),
    1,
    1e-10,
  );
  expectClose(summary.highestSlotExceedance[0], 0.5, 1e-10);
  expect(quantiles.map(({ value }) => value)).toEqual(
    [0.5, 0.9, 0.99].map((level) => exceedance.findIndex((p) => p <= 1 - level)),
  );
  expect(summary.exceedanceError).toBe(Math.max(...summary.exceedanceErrors));
});

test("sizing takes just one target, and holds each against its own figure", () => {
  expect(() => leastSlots({ rho: 0.5 }, {})).toThrow(/exactly one target/);
  expect(() => leastSlots({ rho: 0.5 }, { maxOverflow: 0.1, maxMeanSecondary: 1 })).toThrow(
    /exactly one target/,
  );
  const { meanSecondary } = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5);
  const slots = (maxMeanSecondary) => leastSlots({ rho: 0.5 }, { maxMeanSecondary }).m;
  expect([slots(1.001 * meanSecondary), slots(0.999 * meanSecondary), slots(1.5)]).toEqual([
    3, 4, 0,
  ]);
});

test("the highest load on infinite processors inverts Erlang B", () => {
  // Two slots at ρ = 4 turn away 8/(1 + 4 + 8).
  expectClose(highestLoad({ m: 2, processors: Infinity }, { maxOverflow: 8 / 13 }).rho, 4, 1e-9);
});

test("a registry refuses what is not a solver, and names that are taken", () => {
  const { register } = createRegistry();
  for (const [change, message] of [
    [{ name: "" }, /lacks a name\./],
    [{ kind: "good" }, /lacks a kind/],
    [{ supports: true }, /lacks a supports/],
    [{ solve: undefined }, /lacks a solve/],
    [{ name: "auto" }, /is taken/],
    [{ name: "lattice" }, /is taken/],
  ])
    expect(() => register({ ...latticeSolver, name: "mine", ...change })).toThrow(message);
});

test("a choice heeds the cell, and auto never falls back on an approximation", () => {
  const model = { m: 3, rho: 0.5 };
  expect(() => chooseSolver(createRegistry(), "tail", model, { k: 0, r: 0 })).toThrow(
    /one that can: lattice/,
  );
  expect(autoSolver(createRegistry([tailSolver])).supports(model).ok).toBe(false);
  expect(autoSolver(createRegistry([tailSolver, latticeSolver])).solve(model).solver).toBe(
    "lattice",
  );
});

test("ranges and grids refuse what has no clear meaning, or too many points", () => {
  for (const text of ["0:8:x2", "1:-8:x2", "1:8:x0"])
    expect(() => parseRange(text, "m")).toThrow(/above 0/);
  expect(() => parseRange("0.5:0.9", "rho")).toThrow(/misses the end/);
  expect(parseRange("1:6:2", "m")).toEqual([1, 3, 5]);
  expect(parseRange(`1:${limits.maxSweepPoints}`, "m").length).toBe(limits.maxSweepPoints);
  expect(() => parseRange(`1:${limits.maxSweepPoints},0`, "m")).toThrow(LimitError);
  expect(() => sweepPoints({ m: [1] })).toThrow(/rho/);
  expect(() => sweepPoints({ m: [1], rho: [0.5], epsilon: [0.5] })).toThrow(/epsilon/);
});

test("a long list of occupancies keeps its digits where two orders of interpolation agree by chance", () => {
  const waste = wastedSpaceSolver.solve({ rho: 37.75265831948491, processors: 83 });
  const { occupancy } = summariseWaste(waste, { lMax: 0, slots: 254 });
  for (let slot = 33; slot <= 60; slot++)
    expectClose(occupancy[slot - 1], waste.occupancy(slot), 1e-11);
});
