import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const folder = () => mkdtempSync(join(tmpdir(), "firstfit-"));

test("an engineer's question is one line, in the engineer's units", () => {
  const line = "size --lambda 3000/min --mean-service 70ms --cores 4 --max-overflow 0.1%";
  expect(run(line).stdout).toMatch(/87\.5%.*44 primary slots.*173 ms.*10% more traffic/s);
  expect(json(line)).toEqual(
    json("size --arrival-rate 50 --mean-service 0.07 --processors 4 --max-overflow 0.001"),
  );
  expect(run("size -m 64 --mean-service 70ms --max-overflow 1%").stdout).toMatch(
    /13\.568 requests a second/,
  );
});

test("a percentage of load on several processors keeps its meaning, with a warning", () => {
  const rest = "90% --processors 8 --max-overflow 1%";
  const { stdout, stderr } = run(`size --rho ${rest}`);
  expect(stdout).toMatch(/utilisation 11\.25%.*5 primary slots/s);
  expect(stderr).toMatch(/warning.*--utilisation 90%/);
  expect(json(`size --utilization ${rest}`).m).toBe(37);
  expect(run("size --rho 90% --max-overflow 1%").stderr).toBe("");
});

test.each([
  [
    "solve -m 3 --mu 10 --lambda 5 --burst-factor 3 --burst-share 0.1 --burst-length",
    "2min",
    "120",
  ],
  ["surge -m 3 --rho 0.5 --mu 10 --peak 2 --lasting", "500ms --at 0:1s:500ms", "0.5 --at 0,0.5,1"],
  ["sweep -m 3 --mean-service 0.1 --arrival-rate", "60/min:300/min:120/min", "1,3,5"],
  ["replay examples/trace.csv -m 3 --rate", "120/min", "2"],
])("%s takes units", (line, spelt, bare) => {
  expect(json(`${line} ${spelt}`)).toEqual(json(`${line} ${bare}`));
});

test("a sweep over rates gives the rows of the same loads", () => {
  const [row] = json("sweep -m 3 --arrival-rate 9 --service-rate 10");
  expect(row).toMatchObject({ arrivalRate: 9, serviceRate: 10, rho: 0.9 });
  expectClose(row.overflowProbability, json("sweep -m 3 --rho 0.9")[0].overflowProbability, 1e-13);
});

test.each([
  ["solve -m 3 --lambda 3000 --mean-service 70 --cores 4", /Check the units/],
  ["surge -m 3 --rho 0.5 --peak 2 --lasting 2min", /--lasting has a unit.*--mean-service/],
  ["sweep -m 3 --mu 100 --lambda 1000,2000/min", /Give each its unit/],
  ["sweep -m 3 --rho 0.5 --utilisation 0.5", /--rho and --utilisation conflict/],
  ["solve -m 3 --rho 0.5 --json --format csv", /--json and --format csv conflict/],
  ["solve -m 3 --rho 0.5 -o --json", /needs the name of a file/],
  ["solve -m 3 --utilisation 100% --cores 4", /Keep it under 100%/],
  ["solve -m 3 --rho 0.5 -o x.svg", /--plot/],
  ["solve -m 3 --rho 0.5 -o no/such/x.txt", /Cannot write/],
  ["replay examples/trace.csv -m 3 -o examples/trace.csv", /names the log itself/],
  ["compare -m 3 --rho 0.5 --solver closed-form", /No --solver.*m is 3/],
  ["size", /Example:\n {2}firstfit size --/],
])("%s is refused", (line, message) => expectRefusal(line, message));

test("-o writes what would be printed, and a failure leaves the file as it was", () => {
  const cwd = folder();
  const line = "prob -m 3 --rho 0.5 --k 0 --r 1e9";
  expect(run(`${line} -o a.json`, { cwd }).stdout).toBe("");
  expect(readFileSync(join(cwd, "a.json"), "utf8")).toBe(run(`${line} --json`).stdout);
  writeFileSync(join(cwd, "a.json"), "earlier");
  expect(run(`${line} --tolerance 1e-12 -o a.json`, { cwd }).status).toBe(1);
  expect(run("size --rho 2 --max-overflow 1% -o a.json", { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "a.json"), "utf8")).toBe("earlier");
  expect(readdirSync(cwd)).toEqual(["a.json"]);
  expect(run("-v").stdout).toBe(run("--version").stdout);
});

test.each([
  "sweep -m 3,300 --rho 0.1,0.9,2 --waste",
  "compare -m 2 --rho 0.9 --r 0,10 --solver lattice,closed-form,recurrence,tail,uniform",
  "paper",
  "surge -m 3 --rho 0.5 --peak 2 --lasting 5",
  "simulate -m 3 --rho 0.5 --events 1e5",
])("%s fits a narrow terminal, with every number whole", (line) => {
  const at = (COLUMNS) => run(line, { env: { COLUMNS } }).stdout;
  const numbers = (text) => new Set(text.replace(/[\d.]+ ms/g, "").match(/\d[\d.]*(e-?\d+)?/g));
  const [narrow, wide] = [at("50"), at("")];
  const longest = (text) => Math.max(...text.split("\n").map(({ length }) => length));
  expect(longest(wide)).toBeGreaterThan(50);
  expect(longest(narrow)).toBeLessThanOrEqual(50);
  expect(numbers(narrow)).toEqual(numbers(wide));
});

test("compare takes solvers and loads, and gives a column to each solver", () => {
  const line = "compare -m 3 --rho 0.9,0.99 --r 100 --solver uniform,lattice";
  const results = json(line);
  expect(
    results.map(({ model, values }) => [model.rho, ...values.map(({ solver }) => solver)]),
  ).toEqual([
    [0.9, "uniform", "lattice"],
    [0.99, "uniform", "lattice"],
  ]);
  expect(run(line).stdout).toMatch(
    /ρ +k +r +uniform +lattice\n +0\.9 +3 +100 +1\.814e-6 +1\.8869e-6\n/,
  );
  expect(run(`${line} --format latex`).stdout).toContain(
    "$0.9$ & $3$ & $100$ & $1.814 \\times 10^{-6}$ & $1.8869 \\times 10^{-6}$ \\\\",
  );
  expect(json("compare -m 3 --rho 0,9 --solver lattice").model.rho).toBe(0.9);
});

test.each(["paper", "sweep -m 1:30 --utilisation 50%,2 --cores 2"])(
  "%s in LaTeX is ASCII, with every row whole",
  (line) => {
    const { stdout } = run(`${line} --format latex`);
    expect(stdout).toMatch(/^[ -~\n]+$/);
    expect(stdout.replace(/\\\\ % .*/g, "")).not.toMatch(/[^\\]%/);
    for (const float of stdout.split("\\end{table}").slice(0, -1)) {
      const [, kinds] = /tabular\}\{(\w+)/.exec(float);
      const widths = float.match(/.* \\\\/g).map((row) => row.split(" & ").length);
      expect(new Set(widths)).toEqual(new Set([kinds.length]));
      expect(widths.length).toBeLessThan(50);
    }
  },
);

test("a sweep's caption names its bursts, and a surge answers in units that suit it", () => {
  const bursts = "--burst-factor 3 --burst-share 10% --burst-length 2";
  expect(run(`sweep -m 3,4 --rho 0.5 ${bursts} --format latex`).stdout).toMatch(
    /caption.*bursts 3/,
  );
  const surge = "surge -m 4 --lambda 1/h --mean-service 2h --cores inf --peak 4 --lasting 3h";
  expect(run(surge).stdout).toMatch(/after 3 h,/);
});
