import { arrivalPhases, speedCurve } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { arrivalTail, packedOverflow, phaseSolver } from "../src";

const packedOf = (load) =>
  packedOverflow(arrivalTail(arrivalPhases(load), speedCurve(load), 1e-12));

test.each([0.3, 0.99, 1 - 1e-7])(
  "with Poisson arrivals at ρ = %d, an arrival finds n or more with chance ρⁿ",
  (rho) => {
    const { counts, tails } = arrivalTail(arrivalPhases({ rho }), speedCurve({}), 1e-12);
    expect(counts.length).toBeLessThan(600);
    expect(tails.at(-1)).toBeLessThanOrEqual(1e-12);
    counts.forEach((n, i) => {
      expectClose(tails[i], rho ** n, 1e-7);
    });
  },
);

test.each([
  { rho: 0.8, burstFactor: 3, burstShare: 0.2, burstLength: 50 },
  { rho: 20, processors: 30, burstFactor: 5, burstShare: 0.1, burstLength: 2 },
  { rho: 2, speeds: [1, 1.8, 2.5], burstFactor: 2, burstShare: 0.3, burstLength: 10 },
])(
  "packed overflow is that of the block sweep's distribution of N, and under the true one: %j",
  (load) => {
    // Arrivals that find n items balance the departures from n + 1.
    const masses = phaseSolver.solve({ ...load, m: 0 }).table(6000);
    const packed = packedOf(load);
    for (const m of [1, 10, 45, 120]) {
      const expected = masses.reduce(
        (sum, mass, n) =>
          sum + (n > m ? (mass * speedCurve(load).at(n) * (1 - m / n)) / load.rho : 0),
        0,
      );
      expectClose(packed.at(m), expected, 3e-3);
      expectClose(packed.slotsFor(packed.at(m + 0.5)), m + 0.5, 1e-9);
    }
    expect(packed.at(45)).toBeLessThan(
      phaseSolver.solve({ ...load, m: 45 }).measures().overflowProbability,
    );
  },
);

test("a log in which no arrival finds another needs under one slot", () => {
  expectClose(packedOverflow({ counts: [], tails: [] }).slotsFor(0.1), 0.9, 1e-15);
});
