import { uniformSolver } from "@firstfit/asymptotics";
import { latticeSolver } from "@firstfit/lattice-solver";
import { BadInputError, LimitError, NotConvergedError, UnsupportedError } from "@firstfit/model";
import { recurrenceSolver, sequenceD } from "@firstfit/recurrence";
import { expectClose } from "@firstfit/testing";
import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { closedFormSolver, f0, f1, generatingFunction } from "../src";

const F = (model, x, y, options?) => generatingFunction(latticeSolver.solve(model), x, y, options);

test.each([1e-6, 0.5, 0.9])(
  "f₀ and f₁ at ρ = %d equal their power series, through the singularity",
  (rho) => {
    const solution = closedFormSolver.solve({ m: 1, rho });
    for (const y of [-0.9, 0, 0.2, 1 / (1 + rho), 1 / (1 + rho) + 1e-9, 1]) {
      expectClose(f0(solution.model, y), generatingFunction(solution, 0, y), 1e-13);
      const second = solution
        .table(500)
        .reduce((sum, p, i) => sum + (i % 2) * p * y ** (i >> 1), 0);
      expectClose(f1(solution.model, y), second, 1e-13);
    }
  },
);

test.each([
  [{ rho: 0.3 }, 3.3333333333333],
  [{ rho: 0.7 }, 1.42857142857142],
  [{ rho: 0.7 }, -1.42857142857142],
  [{ epsilon: 1e-12 }, 1.0000000000009],
  [{ rho: 1e-200 }, -9e199],
  [{ rho: 1e-200 }, 9e199],
])("f₀ and f₁ are (4.11) and (4.12) at the edge of their range: %j, y = %d", (load, at) => {
  const Wide = Decimal.clone({ precision: 500 });
  const exactly = (x) => new Wide(x.toPrecision(100));
  const rho = load.rho ? exactly(load.rho) : exactly(load.epsilon).neg().plus(1);
  const [y, epsilon] = [exactly(at), rho.neg().plus(1)];
  const [w, gap] = [rho.plus(1).times(y).minus(1), rho.times(y).neg().plus(1)];
  const log = rho.plus(1).times(gap).ln();
  const polynomial = rho.plus(1).times(y.pow(2)).minus(rho.plus(2).times(y)).plus(1);
  const first = epsilon.times(polynomial.minus(y.times(log))).div(w.pow(2));
  const braces = w.plus(rho.times(y).div(gap)).plus(log.div(w));
  expectClose(f0(load, at), first.toString(), 1e-14);
  expectClose(f1(load, at), epsilon.times(braces).div(w).minus(epsilon).toString(), 1e-14);
});

test.each([-0.8, 0.3, 0.9])(
  "Σ d(r) z^r for m = 1 is (5.21), and f₀ less a constant, at %d",
  (z) => {
    const rho = 0.7;
    const G = sequenceD({ m: 1, rho }, 120).reduceRight((sum, d) => d + z * sum);
    const [s, w] = [1 + rho, 1 - (1 + rho) * z];
    const braces = w - (s / rho) * z * Math.log((1 - rho * z) * s);
    expectClose(G, (rho * (1 - rho) * braces) / (s * w * w), 1e-13);
    expectClose(G, f0({ rho }, z) - (1 - rho) / s, 1e-13);
  },
);

test.each([
  [3, 0.9, 0.5],
  [3, 0.9, -1],
  [20, 0.01, 99],
  [160, 0.01, 99],
  [3, 0, 5],
])("F(y,y) is (4.10) at m = %d, ρ = %d, y = %d, also where the cells underflow", (m, rho, y) => {
  expectClose(F({ m, rho }, y, y), (1 - rho) / (1 - rho * y), 1e-11);
});

test("rounding does not build up over the millions of terms of a heavy load", () => {
  expectClose(F({ m: 3, rho: 0.9999 }, 1, 1), 1, 1e-14);
});

test("a large x brings out the primary slots, whose law is Erlang's with infinite processors", () => {
  const [m, rho, x] = [300, 2, 100];
  const erlangSum = (load) => {
    let sum = 1;
    for (let k = m; k > 0; k--) sum = 1 + (sum * load) / k;
    return sum;
  };
  expectClose(
    F({ m, rho, processors: Infinity }, x, 1),
    erlangSum(rho * x) / erlangSum(rho),
    1e-11,
  );
});

test("with infinite processors F(y,y) is exp(ρ(y − 1)), or is refused because it cancels", () => {
  const point = fc.tuple(
    fc.nat(30),
    fc.integer({ min: 1, max: 120 }),
    fc.integer({ min: -30, max: 30 }),
  );
  fc.assert(
    fc.property(point, ([m, rho, tenths]) => {
      const y = tenths / 10;
      const value = () => F({ m, rho, processors: Infinity }, y, y);
      const logLoss = rho * (Math.abs(y) - y);
      if (logLoss > 14) expect(value).toThrow(NotConvergedError);
      if (logLoss < 7) expectClose(value(), Math.exp(rho * (y - 1)), 1e-9);
    }),
  );
});

test("a sum that cancels is refused, unless the tolerance allows for it", () => {
  const model = (rho) => ({ m: 3, rho, processors: Infinity });
  expect(() => F(model(50), -0.5, -0.5)).toThrow(/terms cancel/);
  expect(() => F(model(15), -0.5, -0.5)).toThrow(/terms cancel/);
  expectClose(F(model(15), -0.5, -0.5, { tolerance: 1e-6 }), Math.exp(-22.5), 1e-6);
});

test("what cannot be summed is refused with its cause", () => {
  const model = { m: 3, rho: 0.9 };
  const from = (solver, y) => () => generatingFunction(solver.solve(model), 1, y);
  expect(from(uniformSolver, 0.5)).toThrow(/not that accurate/);
  expect(from(recurrenceSolver, 1.11)).toThrow(/no probability for π\(0, 4097\)/);
  expect(from(latticeSolver, 1.1111111)).toThrow(LimitError);
  expect(from(latticeSolver, 1.12)).toThrow(BadInputError);
  expect(() => F(model, 1e200, 1)).toThrow(UnsupportedError);
  expect(() => F({ m: 3, rho: 1000, processors: Infinity }, 0.1, 0.1)).toThrow(/1\.36e-391/);
});
