import {
  createModel,
  limits,
  mapMeasures,
  measureNames,
  NotConvergedError,
  UnsupportedError,
} from "@firstfit/model";
import { expect, test } from "vitest";
import { phaseSolver, scaledSolver } from "../src";

const bursty = (m, rho, processors, burstFactor, burstShare, burstLength) => ({
  m,
  rho,
  processors,
  burstFactor,
  burstShare,
  burstLength,
});
const workload = {
  format: "firstfit-workload",
  version: 1,
  serviceRate: 1,
  arrivalRates: [0.2, 1, 4],
  switchRates: [
    [0, 1e-3, 1e-4],
    [2e-3, 0, 1e-3],
    [0.005, 0.001, 0],
  ],
};

test.each([
  ["few slots under a long backlog", bursty(8, 0.8, 1, 3, 0.2, 50_000)],
  ["slots of twice the backlog", bursty(5000, 0.7, 1, 5, 0.1, 1000)],
  ["many slots under a far longer backlog", bursty(500, 0.6, 1, 5, 0.2, 100_000)],
  ["many processors", bursty(2500, 25.6, 32, 2, 0.05, 500)],
  ["a mean load near capacity", bursty(3000, 0.999, 1, 1.5, 0.1, 2)],
  ["bursts at a mean load near capacity", bursty(3303, 5.9, 6, 4.8, 0.17, 19.5)],
  ["a delay", { ...bursty(900, 1.4, 2, 3, 0.2, 1000), meanDelay: 10 }],
  ["rare bursts on a load near capacity", bursty(5000, 15.52, 16, 1.34, 1e-4, 1550)],
  ["three phases", { m: 1000, workload }],
])(
  "with %s, each measure is within its estimate of `phases`, and that is under 2%%",
  (_, model) => {
    const exact = phaseSolver.solve(model, { goodEnough: 1e-4 }).measures();
    const solution = scaledSolver.solve(model);
    const [values, errors] = [solution.measures(), mapMeasures(solution.measuresError)];
    expect(values.overflowProbability).not.toBe(exact.overflowProbability);
    for (const name of measureNames) {
      expect(Math.abs(values[name] / exact[name] - 1), name).toBeLessThan(errors[name]);
      expect(errors[name], name).toBeLessThanOrEqual(solution.measuresError());
    }
    expect(errors.overflowProbability).toBeLessThan(0.02);
  },
);

test("far past the exact solver's reach, overflow is the share of arrivals that meet a fluid backlog", () => {
  // The server is busy for a share (ρ − calm)/(1 − calm) of the time, and the rest has only calm arrivals.
  const [rho, calm] = [0.6, 0.3];
  const model = createModel(bursty(100, rho, 1, 6, 0.2, 1e10));
  const { overflowProbability } = scaledSolver.solve(model).measures();
  const idle = (1 - rho) / (1 - calm);
  expect(overflowProbability / (1 - (idle * calm) / rho)).toBeCloseTo(1, 2);
  expect(scaledSolver.cost(model)).toBeLessThan(1e-4 * phaseSolver.cost(model));
});

test("with eight phases, the small models shrink until they are within the limit on work", () => {
  const phases = [0, 1, 2, 3, 4, 5, 6, 7];
  const arrivalRates = phases.map((i) => 1 + i * i);
  const switchRates = phases.map((i) => phases.map((j) => (i === j ? 0 : 1e-6)));
  const many = { ...workload, arrivalRates, switchRates };
  const model = createModel({ m: 450, rho: 0.7, workload: many });
  expect(scaledSolver.cost(model)).toBeLessThan(limits.maxPhaseWork);
});

test("a backlog is followed until rounding would spoil it, and is then refused", () => {
  const lasting = (length) => createModel(bursty(100, 1400, 2000, 6.75, 0.1, length));
  expect(scaledSolver.cost(lasting(1e7))).toBeLessThan(Infinity);
  expect(scaledSolver.cost(lasting(1e11))).toBe(Infinity);
  expect(scaledSolver.solve(lasting(1e11)).measures).toThrow(/rounding.*`processors` to 6001/s);
});

test("it refuses cells, a cap, Poisson arrivals and a tolerance that it cannot meet", () => {
  const model = bursty(8, 0.8, 1, 3, 0.2, 50);
  expect(() => scaledSolver.solve(model).probability(0, 0)).toThrow(UnsupportedError);
  expect(scaledSolver.supports({ ...model, secondarySlots: 5 }).ok).toBe(false);
  expect(scaledSolver.supports({ m: 8, rho: 0.8 }).ok).toBe(false);
  expect(scaledSolver.solve(model, { tolerance: 1e-4 }).measures).toThrow(NotConvergedError);
});
