import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, main, run, withoutProgress } from "./run";

const scratch = (name) => join(mkdtempSync(join(tmpdir(), "firstfit-")), name);

test.each([
  ["solve --m 20000 --rho 0.01 --r-max 0 --tolerance 1e-11", 1],
  ["solve --m 20000 --rho 0.01 --r-max 0 --tolerance 1e-10", 0],
  // Its far cells underflow, and their logarithms are less exact than this.
  ["solve --m 3 --rho 0.01 --r-max 600 --tolerance 1e-13", 0],
  ["solve --m 1 --rho 0.5 --r-max 0 --solver simulation --events 1e5 --tolerance 0.1", 1],
  ["solve --m 1 --rho 0.5 --r-max 0 --solver simulation --events 1e6 --tolerance 0.5", 0],
  ["sweep --m 3,20000 --rho 0.01 --tolerance 1e-11", 1],
  ["size --rho 0.9 --max-overflow 1% --tolerance 1e-12", 0],
])("%s exits %d in every format", (line, status) => {
  const statuses = ["table", "json", "csv"].map(
    (format) => run(`${line} --format ${format}`).status,
  );
  expect(statuses).toEqual([status, status, status]);
});

test.each([
  ["prob --m 200 --rho 0.01 --solver tail --k 0 --r 300", /π\(0, 300\) +negative/],
  ["solve --m 200 --rho 0.01 --solver tail --r-max 2", /negative\*/],
  ["waste --rho 0.01 --slots 170", /170 +\d\.\d+e-339/],
  ["waste --rho 1e-200", /average 5e-401 slots/],
  ["waste --rho 0.95 --l-max 1300", /1000 +7\.15984e-36\n[\s\S]*1300 +3\.70063e-44/],
  ["sweep --m 1 --rho 1e-200 --waste", /5e-401/],
  ["size --rho 1e-200 --max-overflow 1e-250", /With 2 slots +1e-400/],
  ["simulate --m 2000 --rho 0.5 --events 1e4", /Overflow probability +never seen.*e-603/],
  [
    "solve --m 60 --rho 0.5 --solver simulation --events 1e4",
    /too rare for this solver[\s\S]*Overflow probability +unknown/,
  ],
])("%s shows neither NaN nor 0 for a tiny value", (line, expected) => {
  const { stdout } = run(line);
  expect(stdout).toMatch(expected);
  expect(stdout).not.toMatch(/NaN|Infinity/);
});

test("a rough value is shown to the digits that its estimate supports", () => {
  const line = "prob --m 3 --rho 0.5 --solver tail --k 2 --r 400";
  const { probability, relativeError } = json(line);
  expect(Math.floor(-Math.log10(relativeError))).toBe(3);
  expect(run(line).stdout).toContain(` ${probability.toExponential(2)}\n`);
});

test("a sweep has the logarithm of what underflows, and its plot has every point", () => {
  const [line, file] = ["sweep --m 100:1000:100 --rho 0.1", scratch("sweep.svg")];
  const { logMeasures } = json(`${line} --plot ${file}`).at(-1);
  const expected = json("solve --m 1000 --rho 0.1 --r-max 0").logMeasures;
  expect(logMeasures).toEqual(expected);
  expect(run(`${line} --format csv`).stdout).toContain(`,${expected.overflowProbability},`);
  expect(readFileSync(file, "utf8").match(/<circle/g).length).toBe(10);
});

test("a target next to certainty is met with all of its digits", () => {
  const { rho } = json("size --m 3 --max-any-secondary 0.999999");
  expectClose(json(`solve --m 3 --rho ${rho}`).measures.noSecondaryProbability, 1e-6, 1e-9);
});

test("a precision that needs an overflow too rare to see is given up at once", () => {
  const { status, stdout, stderr } = run("simulate --m 60 --rho 0.5 --precision 5% --format json");
  expect(stderr).toMatch(/--precision cannot be reached.*Overflow probability.*too rare/);
  expect([status, JSON.parse(stdout).events]).toEqual([1, 1e5]);
});

test.each(["solve --m 9 --rho 0.9 --r-max 9000", "sweep --m 1:200 --rho 0.01 --format json"])(
  "%s still writes its plot when the pipe closes",
  (line) => {
    const [piped, whole] = [scratch("piped.svg"), scratch("whole.svg")];
    const command = `"${process.execPath}" "${main}" ${line} --plot ${piped} | head -n 1`;
    expect(withoutProgress(spawnSync("sh", ["-c", command], { encoding: "utf8" }).stderr)).toBe("");
    run(`${line} --plot ${whole}`);
    expect(readFileSync(piped, "utf8")).toBe(readFileSync(whole, "utf8"));
  },
);

test("validate looks where the mass is, and never passes on nothing", () => {
  const crowded = "validate --m 50 --rho 5000 --processors infinite";
  expect(json(crowded)).toMatchObject({ verdict: "pass", rMin: 4950 });
  expect(run(`${crowded} --r-max 50`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("INCONCLUSIVE"),
  });
  const uniform = "validate --m 3 --epsilon 0.01 --solver uniform";
  expect(run(uniform).stdout).toContain("passes on rows 0 to 50, held to its own error estimates");
  expect(run(`${uniform} --tolerance 1e-9`).status).toBe(1);
});

test.each([
  ["validate --m 3 --rho 0.9 --solver recurrence --r-max 5000", /up to r = 4096/],
  ["help nosuch", /unknown command 'nosuch'/],
  ["help slove", /Did you mean solve/],
])("%s is refused", (line, message) => expectRefusal(line, message));

test("a sweep whose wasted space misses the tolerance exits 1", () => {
  const line = "sweep --m 3 --rho 0.5 --tolerance 1e-13";
  expect([run(line).status, run(`${line} --waste`).status]).toEqual([0, 1]);
});

test("near capacity, rates that no double holds get a warning, and the ε used is said", () => {
  const { stdout, stderr } = run("solve --m 0 --arrival-rate 999999999999 --mean-service 1e-12");
  expect(stderr).toMatch(/nearest doubles.*0\.02%.*--epsilon/);
  expect(stdout).toContain("ε = 1.00002e-12");
  expect(run("solve --m 0 --arrival-rate 999999999999 --service-rate 1e12").stderr).toBe("");
});
