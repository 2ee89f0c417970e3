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

/** The law of a Poisson count plus the number in an M/M/c queue, up to `most`. */
function twoStages({ processors = 1, meanDelay, ...given }, most) {
  const rho = preciseLoad({ ...given, processors });
  const [away, served] = [[rho.times(-meanDelay).exp()], [new Precise(1)]];
  for (let n = 1; n <= most; n++) {
    away[n] = away[n - 1].times(rho).times(meanDelay).div(n);
    served[n] = served[n - 1].times(rho).div(Math.min(n, processors));
  }
  const total =
    processors === Infinity
      ? rho.exp()
      : Precise.sum(
          ...served.slice(0, processors),
          served[processors].div(rho.div(-processors).plus(1)),
        );
  return (n) =>
    Precise.sum(...away.slice(0, n + 1).map((p, j) => p.times(served[n - j]))).div(total);
}

test.each([
  [{ rho: 14.4, processors: 16, meanDelay: 3.25 }, [0, 30, 61, 110, 400]],
  [{ rho: 0.8, meanDelay: 1000 }, [0, 700, 805, 1000, 1500]],
  [{ epsilon: 1e-12, processors: 3, meanDelay: 2 }, [0, 9, 200]],
  [{ rho: 1e-9, meanDelay: 0.5 }, [0, 1, 90]],
  [{ rho: 5, processors: Infinity, meanDelay: 3 }, [0, 20, 90]],
])("at %j, N is a Poisson count plus an M/M/c queue", (load, counts) => {
  const [law, exact] = [totalLaw(load), twoStages(load, counts.at(-1))];
  for (const n of counts) expectClose(law.logProbability(n), exact(n).ln().toNumber(), 1e-14);
  const { meanDelay, ...plain } = load;
  expectClose(law.mean, totalLaw(plain).mean + preciseLoad(plain).toNumber() * meanDelay, 1e-14);
});

test.each([
  { rho: 3.1 },
  { epsilon: 1e-10 },
  { rho: 1e-5 },
  { rho: 6, m: 5, secondarySlots: 400 },
  { rho: 3, burstFactor: 3, burstShare: 0.2, burstLength: 5 },
])("at %j, the speeds 1, 2, 3, 4 give the law of 4 processors", (load) => {
  const [law, plain] = [{ speeds: [1, 2, 3, 4] }, { processors: 4 }].map((server) =>
    totalLaw({ ...load, ...server }),
  );
  expectClose(law.mean, plain.mean, 1e-14);
  expect(law.mode).toBe(plain.mode);
  for (const n of [0, 1, 2, 3, 4, 5, 30])
    for (const name of ["logProbability", "logTail", "logCumulative"])
      expectClose(Math.exp(law[name](n)), Math.exp(plain[name](n)), 1e-13, `${name}(${n})`);
});

test("bursts that change nothing, or a far cap, leave the law of a delay as it is", () => {
  const load = { m: 2, rho: 1.5, processors: 2, meanDelay: 30 };
  for (const more of [{ burstFactor: 1, burstShare: 0.5, burstLength: 1 }, { secondarySlots: 900 }])
    expectClose(totalLaw({ ...load, ...more }).logTail(70), totalLaw(load).logTail(70), 1e-13);
});
