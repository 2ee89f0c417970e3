import { NotConvergedError } from "@firstfit/model";
import { expect, test } from "vitest";
import { checkConformance, validated } from "../src";
import { damaged, failures } from "./damaged";

const model = { m: 3, rho: 0.5 };
const NO_MEASURES = { measures: undefined };

/** An approximation that claims the given error everywhere. */
const approximation = (change, error, replaced: object = NO_MEASURES) => ({
  ...damaged(change, { relativeError: () => error, ...replaced }),
  kind: "asymptotic",
});
const wobble = (size) => (p, k, r) => p * (1 + size * (-1) ** (k + r * r));

test.each([
  ["1% off, and says 1.01%", wobble(0.01), 0.0101, "pass"],
  ["1% off, and says 0.9%", wobble(0.01), 0.009, "fail"],
  ["1% high, and says 0.9%", (p) => 1.01 * p, 0.009, "fail"],
  ["1% low, and says 0.9%", (p) => 0.99 * p, 0.009, "fail"],
  ["5% off in one column, and says 1%", (p, k) => (k === 0 ? 1.05 * p : p), 0.01, "fail"],
  ["7 everywhere, and says 1%", () => 7, 0.01, "fail"],
  ["7 everywhere, and says 300%", () => 7, 3, "fail"],
  ["7 everywhere, and promises nothing", () => 7, Infinity, "inconclusive"],
  ["right, and says 90%", (p) => p, 0.9, "inconclusive"],
  ["negative, and says 50%", (p) => -p, 0.5, "fail"],
  ["negative, and says 110%", (p) => -p, 1.1, "fail"],
  ["negative, and says 210%", (p) => -p, 2.1, "inconclusive"],
])("an approximation that is %s", (_, change, error, verdict) => {
  expect(checkConformance(approximation(change, error))).toMatchObject({
    verdict,
    ok: verdict === "pass",
  });
});

test("an approximation need not be near on every model, but easy ones alone prove nothing", () => {
  const nearOn = (isNear) => ({
    ...approximation((p) => p, 0),
    solve: (asked) => approximation((p) => p, isNear(asked) ? 0.01 : Infinity).solve(asked),
  });
  expect(checkConformance(nearOn(({ epsilon }) => epsilon < 0.01)).verdict).toBe("pass");
  const easy = nearOn(({ m, rho }) => m === 0 || rho === 0);
  expect(checkConformance(easy).verdict).toBe("inconclusive");
  expect(checkConformance(easy, [{ m: 0, rho: 0.5 }]).verdict).toBe("pass");
});

test.each([
  [() => 42, undefined, "fail"],
  [() => 42, () => Infinity, "fail"],
  [(p) => 1.02 * p, () => 0.01, "fail"],
  [(p) => 1.02 * p, () => 0.03, "pass"],
])("an approximate overflow is held to its own estimate (%#)", (change, measuresError, verdict) => {
  const solver = {
    ...damaged(
      (p) => p,
      (sound) => ({
        measures: () => ({
          ...sound.measures(),
          overflowProbability: change(sound.measures().overflowProbability),
        }),
        logMeasures: undefined,
        measuresError,
      }),
    ),
    kind: "asymptotic",
  };
  const [report] = checkConformance(solver, [model]).reports;
  expect([report.verdict, failures(report)]).toEqual([
    verdict,
    verdict === "fail" ? ["measures"] : [],
  ]);
});

test("validated holds an approximation to its estimates, or to a tolerance if one is given", () => {
  const solver = approximation(wobble(0.01), 0.011);
  expect(validated(solver).solve(model).probability(0, 0)).toBe(0.505);
  expect(() => validated(solver, { tolerance: 1e-3 }).solve(model)).toThrow(NotConvergedError);
  expect(() => validated({ ...solver, kind: "exact" }).solve(model)).toThrow(NotConvergedError);
  expect(validated(solver).supports(model)).toEqual({ ok: true });
});

test.each([
  ["in the one cell that admits it", [2, 7], "pass"],
  ["beside the cell that admits it", [1, 7], "fail"],
  ["a row under the cell that admits it", [2, 6], "fail"],
])("each cell is held to its own estimate: an error %s", (_, [badK, badR], verdict) => {
  const solver = approximation((p, k, r) => (k === badK && r === badR ? 1.01 * p : p), 0, {
    ...NO_MEASURES,
    relativeError: (k, r) => (k === 2 && r === 7 ? 0.02 : 0),
  });
  expect(checkConformance(solver, [model], { rMin: 3, rMax: 12 }).verdict).toBe(verdict);
});

test("a cell that no whole line passes through is still held under the mass of its line", () => {
  const solver = approximation((p, k, r) => (k === 3 && r === 12 ? 1e-3 : p), 0, {
    ...NO_MEASURES,
    relativeError: (_, r) => (r > 8 ? 2 : 0),
  });
  expect(failures(checkConformance(solver, [model], { rMax: 12 }).reports[0])).toContain(
    "cells within lines",
  );
});

test("one model that fails is enough", () => {
  const solver = {
    ...approximation((p) => p, 0),
    solve: (asked) => approximation((p) => (asked.m === 10 ? 2 * p : p), 0).solve(asked),
  };
  expect(checkConformance(solver).verdict).toBe("fail");
});
