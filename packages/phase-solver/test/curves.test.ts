import { latticeSolver } from "@firstfit/lattice-solver";
import { expectClose } from "@firstfit/testing";
import { test } from "vitest";
import { phaseSolver } from "../src";
import { solveWholeChain } from "./whole-chain";

const sum = (terms) => terms.reduceRight((a, b) => a + b, 0);

/** Holds a solution against a direct solve of the chain with so many rows. */
function expectWholeChain(solution, chain, rows) {
  const pi = solveWholeChain(chain, rows);
  const mean = (of) =>
    sum(
      pi.map((row, r) => sum(row.map((phases, k) => sum(phases.map((p, j) => p * of(k, r, j)))))),
    );
  const rate = (j) => chain.arrivalRates[j];
  const expected = {
    overflowProbability:
      mean((k, _, j) => (k === chain.m ? rate(j) : 0)) / mean((_k, _r, j) => rate(j)),
    meanPrimary: mean((k) => k),
    meanSecondary: mean((_, r) => r),
    noSecondaryProbability: mean((_, r) => Number(r === 0)),
  };
  for (const [name, value] of Object.entries(expected))
    expectClose(solution.measures()[name], value, 1e-12, `${solution.solver}: ${name}`);
  for (const r of [0, 1, 7])
    expectClose(solution.probability(1, r), sum(pi[r][1]), 1e-12, `row ${r}`);
}

test.each([
  [{ m: 4, rho: 0.3, meanDelay: 1000 }, 600],
  [{ m: 25, rho: 0.02, meanDelay: 1000 }, 90],
  [{ m: 6, rho: 1.96, processors: 2, meanDelay: 30 }, 2200],
  [{ m: 9, rho: 4, speeds: [3, 4.7] }, 300],
  [{ m: 5, rho: 0.3, speeds: [0.25, 0.4, 0.4, 0.5] }, 100],
  [{ m: 12, rho: 4, processors: Infinity, meanDelay: 2.5 }, 80],
])("at %j the lattice and phases agree with a direct solve", (model, rows) => {
  for (const solver of [latticeSolver, phaseSolver])
    expectWholeChain(
      solver.solve(model),
      { ...model, arrivalRates: [model.rho], switchRates: [[0]] },
      rows,
    );
});

test.each([
  [{ processors: 2, meanDelay: 3 }, undefined],
  [{ processors: Infinity, meanDelay: 3 }, undefined],
  [{ speeds: [1.5, 2.2, 2.6] }, undefined],
  [{ speeds: [0.3, 0.5, 0.6] }, 12],
  [{ meanDelay: 40 }, 30],
])("with bursts, %j and a cap of %s agree with a direct solve", (server, secondarySlots) => {
  const phases = {
    arrivalRates: [0.5, 3],
    switchRates: [
      [0, 0.2],
      [0.8, 0],
    ],
  };
  const workload = { format: "firstfit-workload", version: 1, serviceRate: 1, ...phases };
  const solution = phaseSolver.solve({ m: 5, ...server, workload, secondarySlots });
  expectWholeChain(solution, { m: 5, ...server, ...phases }, secondarySlots ?? 250);
});
