import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const stored = reference("phases")[13];
const text = JSON.stringify(stored.workload);
const bursts = "--burst-factor 6 --burst-share 10% --burst-length 10";
const both = `--m 16 --rho 3 --processors 4 --secondary-slots 16 ${bursts}`;
const expected = reference("phases")[12].measures;

test("solve takes bursts and a cap, and shows the Poisson answer beside the true one", () => {
  const { solver, measures, poisson } = json(`solve ${both}`);
  expect(solver).toBe("phases");
  expectClose(measures.lossProbability, expected.lossProbability, 1e-12);
  expect(poisson.measures).toEqual(json(`solve ${both.replace(` ${bursts}`, "")}`).measures);
  expect(run(`solve ${both}`).stdout).toMatch(
    /19.34% of arrivals.* lost[\s\S]*With bursts +If Poisson[\s\S]*Loss probability +0.193434 +\d/,
  );
});

test.each([
  ["plain.json", text],
  ["marked.json", `\uFEFF${text}`],
  ["wide.json", Buffer.from(`\uFEFF${text}`, "utf16le")],
])("the workload in %s gives the load", (name, content) => {
  const { measures } = json(`solve --m 40 --workload ${saved(name, content)}`);
  expectClose(measures.overflowProbability, stored.measures.overflowProbability, 1e-12);
});

test("the other commands take them too", () => {
  const cell = json(`prob ${both} --k 16 --r 3`);
  expectClose(cell.probability, json(`solve ${both}`).rows[3][16], 1e-12);
  expect(cell.poisson.probability).toBeLessThan(cell.probability);
  expect(json(`compare ${both} --r 3`).values.map(({ solver }) => solver)).toEqual([
    "phases",
    "simulation",
  ]);
  expect(json(`validate ${both}`).verdict).toBe("pass");
  expectClose(json(`sweep ${both}`)[0].lossProbability, expected.lossProbability, 1e-12);
  expect(run(`sweep ${both}`).stdout).toMatch(
    /Cap .*If Poisson +Loss.*\n +16 +16 +3 +4 +75% +0.292366 /,
  );
  const { estimates, exact, poisson } = json(`simulate ${both}`);
  expectClose(estimates.lossProbability.value, expected.lossProbability, 0.05);
  expectClose(exact.lossProbability, expected.lossProbability, 1e-12);
  expect(poisson.lossProbability).toBeLessThan(1e-3);
  expect(run(`size --rho 0.5 ${bursts} --max-overflow 1%`).stdout).toMatch(
    /Poisson arrivals at the same mean rate would need 6 primary/,
  );
});

test("size finds the least cap, and draws the loss against it", () => {
  const plot = join(folder, "loss.svg");
  const found = json(
    `size ${both.replace(" --secondary-slots 16", "")} --max-loss 0.1935 --plot ${plot}`,
  );
  expect(found).toMatchObject({ m: 16, secondarySlots: 16, previous: { secondarySlots: 15 } });
  expect(readFileSync(plot, "utf8")).toContain("first met at 16");
});

test("a model that is too large to solve can still be simulated", () => {
  const heavy = `--m 1000 --epsilon 1e-6 ${bursts}`;
  expectRefusal(`solve ${heavy} --solver phases`, /over the limit/);
  expect(json(`simulate ${heavy} --events 1e4`).exact).toEqual({});
});

test.each([
  [`solve ${both} --solver lattice`, /does not handle bursts or a cap.*phases/],
  [
    "solve --m 3 --rho 0.5 --secondary-slots 2 --plugin examples/truncated-solver.mjs --solver truncated",
    /phases/,
  ],
  [`waste --rho 0.5 ${bursts}`, /simulate/],
  [
    "solve --m 3 --rho 0.5 --burst-factor 2",
    /--burst-factor needs --burst-share and --burst-length/,
  ],
  [`solve --m 3 --workload ${saved("cut.json", text.slice(0, 50))}`, /not valid JSON/],
  [
    `solve --m 3 --workload ${saved("new.json", text.replace('"version":1', '"version":2'))}`,
    /--workload is of version 2/,
  ],
  ["solve --m 3 --workload missing.json", /Cannot read missing.json/],
  ["size --rho 0.5 --max-loss 1%", /Give those as --m/],
  ["size --m 3 --rho 0.5 --max-loss 1% --max-overflow 1%", /conflict/],
])("refusal %# names its cause", (line, message) => expectRefusal(line, message));

test("sweep does not read a list of burst factors as a decimal", () => {
  const line = "sweep --m 5 --rho 0.7 --burst-factor 2,5 --burst-share 0.1 --burst-length 10";
  expectRefusal(line, /--burst-factor takes one number/);
});

test("a loss that equals its target meets it", () => {
  // At ρ = 1 every count from 0 to 999 is as likely.
  expect(json("size --m 5 --rho 1 --max-loss 0.1%").secondarySlots).toBe(994);
});

test("validate checks the rows under a cap when the mass is at it", () => {
  expect(json("validate --m 5 --rho 50 --secondary-slots 300")).toMatchObject({
    ok: true,
    rMin: 250,
    rMax: 300,
  });
});
