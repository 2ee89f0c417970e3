import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, run } from "./run";

test.each([
  ["solve --m 3 --rho 0.9", "π(0, 0) = 0.1"],
  ["waste --rho 0.9", "Wasted slots, L"],
  ["size --rho 0.9 --max-overflow 1%", "first met at m = 33"],
  ["sweep --m 1:9 --rho 0.5,0.9", "ρ = 0.9"],
  ["compare --m 3 --rho 0.9 --r 1:100:x10", "heavy-traffic"],
  ["replay examples/trace.csv --m 3", "Predicted"],
])("%s draws a standalone chart", (line, text) => {
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "chart.svg");
  expect(run(`${line} --plot ${file}`)).toMatchObject({ status: 0, stderr: "" });
  const svg = readFileSync(file, "utf8");
  expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain(text);
  expect(svg).not.toContain("NaN");
});

test("a plot must be named as SVG", () =>
  expectRefusal("solve --m 3 --rho 0.9 --plot x.png", /end in .svg/));

test("a heat map of heavy traffic is small, and has a label for each power of ten", () => {
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "chart.svg");
  run(`solve --m 3 --rho 0.999999 --plot ${file}`);
  const svg = readFileSync(file, "utf8");
  expect(svg.length).toBeLessThan(300_000);
  for (const label of ["10", "100", "1000", "10000", "1e5", "1e6"])
    expect(svg).toContain(`>${label}</text>`);
});
