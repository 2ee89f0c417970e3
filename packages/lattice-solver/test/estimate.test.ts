import { expectClose, preciseError, preciseRows } from "@firstfit/testing";
import { afterEach, expect, test, vi } from "vitest";
import { latticeSolver } from "../src";

const cut = vi.hoisted(() => ({ to: 1 }));
vi.mock("../src/rows/lead-in", async (original) => {
  const real = await original();
  const shortened =
    (rule) =>
    (model, top, effort = 1) =>
      rule(model, top, cut.to * effort);
  return { ...real, leadInForCells: shortened(real.leadInForCells) };
});
afterEach(() => {
  cut.to = 1;
});

const input = { m: 20, rho: 0.9 };
const exact = preciseRows(input, 63)[63][0];

test("when the lead-in is too short, the estimate shows the error", () => {
  cut.to = 0.3;
  const solution = latticeSolver.solve(input);
  const error = preciseError(solution.probability(0, 63), exact);
  expect(error).toBeGreaterThan(1e-10);
  expect(solution.relativeError(0, 63)).toBeGreaterThan(error);
  expect(solution.relativeError(0, 63)).toBeLessThan(3 * error);
  expect(() => latticeSolver.solve(input, { tolerance: 1e-10 }).probability(0, 63)).toThrow(
    /misses/,
  );
});

test("a cell that is right raises no alarm at large m", () => {
  const model = { m: 30_000, rho: 0.999 };
  const value = latticeSolver.solve(model, { tolerance: 1e-11 }).probability(23_745, 1500);
  cut.to = 3;
  expectClose(value, latticeSolver.solve(model).probability(23_745, 1500), 1e-13);
});

test("at the limit on m, the deepest cells that fit a double have converged", () => {
  const row = () => latticeSolver.solve({ m: 100_000, epsilon: 1e-6 }).rows(2000, 2000);
  const usual = row();
  const k = usual.findIndex((p) => p > 1e-307);
  cut.to = 1.6;
  expectClose(usual[k], row()[k], 1e-13);
});
