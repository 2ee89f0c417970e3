import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { csvLines } from "@firstfit/model";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { commands } from "../src/commands";
import { expectRefusal, json, main, run, runProcess } from "./run";

test("solve gives the reference measures, and rows that add up to 1 with their tail", () => {
  const expected = reference("processors").find((c) => c.processors === Infinity);
  const { model, measures, rows, tailMass } = json(
    `solve --m ${expected.m} --rho ${expected.rho} --processors infinite`,
  );
  expect(model.processors).toBe("infinite");
  expectClose(measures.overflowProbability, expected.overflowProbability, 1e-12);
  expectClose(rows.flat().reduce((a, b) => a + b) + tailMass, 1, 1e-13);
});

test("CSV carries the same digits as JSON", () => {
  const { rows } = json("solve --m 1 --rho 0.5 --r-max 0");
  expect(run("solve --m 1 --rho 0.5 --r-max 0 --format csv").stdout).toBe(
    `k,r,probability\n0,0,0.5\n1,0,${rows[0][1]}\n`,
  );
});

test("a mean service time and its rate are the same model, which the output repeats", () => {
  const { stdout } = run("solve --m 3 --arrival-rate 3 --mean-service 0.25");
  expect(stdout).toBe(run("solve --m 3 --arrival-rate 3 --service-rate 4").stdout);
  expect(stdout).toContain(
    "ρ = 0.75, utilisation 75% (arrival rate 3/s, service rate 4/s, mean service time 250 ms)",
  );
});

test("a probability that underflows is printed from its logarithm, and log 0 is null", () => {
  const { probability } = reference("joint").find((c) => c.r === 10_000);
  const [digits, exponent] = probability.split("e");
  expect(run("prob --m 3 --rho 0,5 --k 0 --r 1e4").stdout).toMatch(
    new RegExp(`${digits.slice(0, 9)}\\d*e${exponent}`),
  );
  expect(json("prob --m 3 --rho 0 --k 1 --r 0").logProbability).toBeNull();
});

test.each([
  ["solve --m 3 --rho 1", /without bound/],
  ["solve --m 3 --rho 1.2", /service rate more than 1.2/],
  ["solve --m 3 --rho 0.9 --tolerance 1e-25", /least that can be reached is 1e-13/],
  ...['""', "abc", "0.5x", "NaN", "-0.5"].map((text) => [`solve --m 3 --rho ${text}`, /--rho/]),
  ["solve --m 2.5 --rho 0.5", /--m must be a whole/],
  ["solve --rho 0.5", /--m must be/],
  ["solve --m 3 --rho 0.5 --epsilon 0.5", /--rho and --epsilon conflict/],
  ["solve --m 3 --rho 0.5 --rho 0.6", /--rho is given twice/],
  ["solve --m 100001 --rho 0.5", /limit of 100,000/],
  ["solve --m 3 --rho 0.5 --r-max 25000000", /limit of 100,000,000.*--r-max/],
  ["solve --m 3 --rho 0.5 --solver best", /one of auto, lattice/],
  ["solve --m 3 --rho 0.5 --format xml", /--format/],
  ["prob --m 3 --rho 0.5 --k 4 --r 0", /--k/],
  ["prob --m 3 --rho 0.5 --k 0 --r 2e15", /limit of 1e15/],
  ["slove", /Did you mean solve/],
])("%s is refused", (line, message) => expectRefusal(line, message));

test("a tolerance that is not met exits 1", () => {
  expect(run("prob --m 3 --rho 0.5 --k 0 --r 1e9 --tolerance 1e-12").status).toBe(1);
});

test.each(commands)(
  "the help of $name ends with an example that works in any folder",
  ({ name }) => {
    const example = run(`${name} --help`).stdout.trim().split("\n").at(-1).trim();
    const { status, stderr } = runProcess(example.replace("firstfit ", ""), { cwd: tmpdir() });
    expect(status, stderr).toBe(0);
  },
);

test("a closed pipe ends a long table quietly", () => {
  const line = `"${process.execPath}" "${main}" solve --m 9 --rho 0.999999 --r-max 9e6 --format csv | head -n 1`;
  expect(spawnSync("sh", ["-c", line], { encoding: "utf8" })).toMatchObject({
    stdout: "k,r,probability\n",
    stderr: "",
  });
});

test("text in CSV never becomes a formula", () => {
  expect([...csvLines([{ a: "=1+1", b: 'x,"y"', c: -1 }])][1]).toBe(`'=1+1,"x,""y""",-1\n`);
});

test("a long table bounds the cells whose logarithms would be slow, and says so", () => {
  const { stdout } = run("solve --m 600 --rho 90000 --processors infinite --r-max 400");
  expect(stdout).toMatch(/^ +350 +[\d.]+e-\d{5}/m);
  expect(stdout).toMatch(/^ +351 +< 1e-307/m);
  expect(stdout).toContain("firstfit prob gives any one");
});
