// The expected figures are those that each file's own release printed.
import { expect, test } from "vitest";
import { json } from "../../../apps/cli/test/run";

const stored = "tooling/checks/stored";
const relativeError = (value, expected) => Math.abs(value / expected - 1);

test.each(["", " --arrival arrival --work work --rate 1"])(
  "a trace of 0.1.0 replays as it did then%s",
  (flags) => {
    const { items, leastM, rho, observed } = json(
      `replay ${stored}/trace.csv --m 3 --max-overflow 10%${flags}`,
    );
    expect([items, leastM, observed.overflowProbability, observed.peakSlot]).toEqual([
      500, 6, 0.246, 14,
    ]);
    expect(relativeError(rho, 0.7566110236132662)).toBeLessThan(1e-12);
    expect(relativeError(observed.meanSecondary, 1.1012180475096467)).toBeLessThan(1e-12);
  },
);

test("a version 1 workload gives the answer that it gave in 0.2.0", () => {
  const { model, measures } = json(`solve --m 3 --workload ${stored}/workload.json`);
  expect(relativeError(model.arrivalRate, 6.272398107476401)).toBeLessThan(1e-12);
  expect(relativeError(measures.overflowProbability, 0.4279568820879551)).toBeLessThan(1e-12);
  expect(relativeError(measures.meanSecondary, 11.730080366051276)).toBeLessThan(1e-12);
});
