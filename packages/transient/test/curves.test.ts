import { latticeSolver } from "@firstfit/lattice-solver";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { surgeSolver } from "../src";
import { byTaylorSeries } from "./taylor";

test.each([
  { rho: 1.2, processors: 2, meanDelay: 3 },
  { rho: 0.8, processors: Infinity, meanDelay: 4 },
  { rho: 3, speeds: [3, 4.7] },
  { rho: 0.3, speeds: [0.25, 0.4, 0.4, 0.5] },
])("at %j a surge follows the forward equations", (load) => {
  const model = { m: 4, secondarySlots: 12, ...load };
  const problem = { peak: [2.5], lasting: [4], start: "steady", at: [3, 9] };
  for (const point of surgeSolver.solve({ model, ...problem }).points) {
    const { cells, ...expected } = byTaylorSeries(model, problem, point.time);
    expect(point.relativeError).toBeLessThan(1e-10);
    for (const [name, value] of Object.entries(expected))
      expectClose(point[name], value, point.relativeError + 1e-13, name);
  }
});

test.each([
  { m: 12, rho: 0.01, meanDelay: 500 },
  { m: 30, rho: 2, processors: 400, meanDelay: 9 },
  { m: 30, rho: 2, processors: Infinity, meanDelay: 9 },
  { m: 5, rho: 0.5, speeds: Array.from({ length: 400 }, (_, i) => 1 + i / 1000) },
])("at %j a long step ends on the long run of its own load, with the same curve", (model) => {
  const { points } = surgeSolver.solve({ model, peak: 1.5, lasting: 1e7, at: [1e7] });
  const steady = latticeSolver.solve({ ...model, rho: 1.5 * model.rho }).measures();
  expect(points[0].relativeError).toBeLessThan(1e-9);
  expectClose(points[0].overflowProbability, steady.overflowProbability, points[0].relativeError);
});
