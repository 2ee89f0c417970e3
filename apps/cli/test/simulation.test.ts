import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

test("a simulated trace replays to the model's prediction, from a file or from standard input", () => {
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "trace.csv");
  const { estimates, exact } = json(
    `simulate --m 3 --arrival-rate 2 --service-rate 4 --events 4e5 --trace ${file}`,
  );
  const replay = json(`replay ${file} --m 3 --max-overflow 1%`);
  expectClose(replay.observed.meanWaste, estimates.meanWaste.value, 0.01);
  expectClose(replay.predicted.overflowProbability, exact.overflowProbability, 0.03);
  expect(replay.fit).toBe("plausible");
  expect(
    json(`replay ${file} --m ${replay.leastM}`).observed.overflowProbability,
  ).toBeLessThanOrEqual(0.01);
  expect(
    json(`replay ${file} --m ${replay.leastM - 1}`).observed.overflowProbability,
  ).toBeGreaterThan(0.01);
  expect(json("replay - --m 3", { input: readFileSync(file) }).observed).toEqual(replay.observed);
  expect(json(`replay ${file} --m 3 --rate 0.4`)).toMatchObject({
    predicted: null,
    fit: "overloaded",
  });
  run(`simulate --m 3 --rho 0.5 --gaps hyperexponential:4 --events 1e4 --trace ${file}`);
  expect(run(`replay ${file} --m 3`).stdout).toContain("too bursty");
});

test("a precision that is not reached warns and exits 1", () => {
  expect(run("simulate --m 3 --rho 0.5 --precision 0.01% --events 1e5")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--precision"),
  });
});

test.each([
  ["simulate --m 3 --rho 0.5 --work weibull", /--work must be one of/],
  ["simulate --m 3 --rho 0.5 --work pareto:1", /above 1/],
  ["replay missing.csv --m 3", /missing.csv/],
  ["replay examples/trace.csv --m 3 --work cost", /"cost".*"arrival", "work"/],
])("%s is refused", (line, message) => expectRefusal(line, message));
