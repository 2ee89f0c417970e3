import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

test("waste gives the reference law, with 30 exceedances", () => {
  const expected = reference("wasted-space").find(({ rho }) => rho === 0.9);
  const { mean, exceedance } = json("waste --rho 0.9");
  expectClose(mean, expected.mean, 1e-10);
  expectClose(exceedance[29], expected.exceedance[29], 1e-10);
});

test("size gives the least m, and its inverse a load just above the one sized for", () => {
  expect(json("size --rho 0.9 --max-overflow 1%")).toMatchObject({
    m: 33,
    previous: { m: 32 },
    erlangB: { m: 17 },
  });
  const { rho } = json("size --m 33 --max-overflow 1%");
  expectClose(json(`solve --m 33 --rho ${rho}`).measures.overflowProbability, 0.01, 1e-10);
});

test("near capacity, size shows its rule of thumb and waste our conjecture", () => {
  expect(run("size --rho 0.99 --max-overflow 1%").stdout).toMatch(
    /E₂\(mε\).*would advise 306 slots/,
  );
  expect(run("size --rho 0.5 --max-overflow 1%").stdout).not.toContain("E₂");
  expect(run("waste --rho 0.99").stdout).toMatch(
    /Our conjecture.*√\(log\(1\/ε\)\/\(2ε\)\) +15.1743/,
  );
});

test("threads give the same rows in the same order, unstable ones included", () => {
  const line = "sweep --m 1:7 --rho 0.5:1.5:0.5 --processors 1,infinite --format csv";
  const { stdout } = run(`${line} --jobs 3`);
  expect(stdout).toBe(run(`${line} --jobs 1`).stdout);
  expect(stdout.match(/--rho gives .* without bound.*--secondary-slots/g).length).toBe(14);
  expect(stdout.trim().split("\n").length).toBe(43);
});

test.each([
  ["waste --epsilon 1e-7", /limit for wasted space/],
  ["size --rho 0.9", /--max-overflow/],
  ["size --rho 0.9 --max-overflow 0", /--max-overflow must be above 0/],
  ["size --rho 0.9 --m 3 --max-overflow 0.1", /--m and --rho conflict/],
  ["size --rho 0.999999 --max-overflow 1e-6", /100,000/],
  ["sweep --m 5:1 --rho 0.5", /--m.*reversed/],
  ["sweep --m 1:1000 --rho 0:1:0.001", /limit of 100,000/],
])("%s is refused", (line, message) => expectRefusal(line, message));
