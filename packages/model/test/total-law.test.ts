import { expectClose, Precise, preciseError, preciseLoad } from "@firstfit/testing";
import { expect, test } from "vitest";
import { logComplement, logUtilisation, totalLaw } from "../src";

test.each([
  [3000, [0, 19, 400, 2900, 3000, 3300, 4500]],
  [0.01, [1, 18, 19, 300]],
  [7, [19, 49, 400]],
])("the Poisson law of mean %d keeps its digits far from the mode", (rho, counts) => {
  const law = totalLaw({ rho, processors: Infinity });
  const load = preciseLoad({ rho });
  let [mass, upTo] = [load.neg().exp(), new Precise(0)];
  for (let n = 0; n <= counts.at(-1); mass = mass.times(load).div(++n)) {
    upTo = upTo.plus(mass);
    if (!counts.includes(n)) continue;
    expectClose(law.logProbability(n), mass.ln().toNumber(), 2e-15, `n = ${n}`);
    if (n <= rho) expectClose(law.logCumulative(n), upTo.ln().toNumber(), 1e-14, `up to ${n}`);
  }
  expect([law.logTail(0), law.logTail(-1), law.logCumulative(-1)]).toEqual([0, 0, -Infinity]);
});

test.each([{ epsilon: 1e-12 }, { rho: 1e-9 }, { rho: 0.999 }, { epsilon: 0.999 }])(
  "the geometric law at %j is taken from whichever of ρ and ε is exact",
  (input) => {
    const [law, rho] = [totalLaw(input), preciseLoad(input)];
    const empty = rho.neg().plus(1);
    const n = Math.round(-30 / rho.ln().toNumber());
    expect(preciseError(law.probability(n), rho.pow(n).times(empty))).toBeLessThan(1e-14);
    expect(preciseError(law.logProbability(0), empty.ln())).toBeLessThan(1e-15);
    expect(preciseError(law.logCumulative(1), rho.pow(2).neg().plus(1).ln())).toBeLessThan(1e-14);
    expect(law.logTail(-1)).toBe(0);
  },
);

test.each([{ rho: 3 - 3e-11 }, { rho: 1e-20 }, { epsilon: 1e-11 }])(
  "the utilisation at %j has every digit",
  (input) => {
    const exact = preciseLoad({ ...input, processors: 3 })
      .div(3)
      .ln();
    expect(preciseError(logUtilisation({ ...input, processors: 3 }), exact)).toBeLessThan(1e-15);
  },
);

test("a complement keeps its digits near 0 and near 1", () => {
  expectClose(logComplement(-1e-20), Math.log(1e-20), 1e-15);
  expectClose(logComplement(Math.log(1e-20)), -1e-20, 1e-14);
});

test("with no arrivals the system is empty, on any number of processors", () => {
  expect(totalLaw({ rho: 0, processors: 4 }).probability(0)).toBe(1);
});
