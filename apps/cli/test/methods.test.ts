import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const plugin = "--plugin examples/truncated-solver.mjs";

test("a plug-in works in every command that takes a solver", () => {
  const model = `--m 3 --rho 0.9 ${plugin}`;
  const exact = json("prob --m 3 --rho 0.9 --k 1 --r 7").probability;
  expectClose(json(`prob ${model} --solver truncated --k 1 --r 7`).probability, exact, 1e-12);
  expectClose(json(`solve ${model} --solver truncated`).rows[7][1], exact, 1e-12);
  expect(json(`validate ${model} --solver truncated`).ok).toBe(true);
  expect(json(`solvers ${plugin}`).at(-1).name).toBe("truncated");
  const { values, skipped } = json(`compare ${model} --k 1 --r 7`);
  expectClose(values.find(({ solver }) => solver === "truncated").probability, exact, 1e-12);
  expect(skipped.map(({ solver }) => solver)).toEqual(["closed-form"]);
});

test("a negative approximation is flagged wherever it is shown", () => {
  const model = "--m 3 --epsilon 0.1 --solver heavy-traffic";
  expect(json(`prob ${model} --k 0 --r 10`)).toMatchObject({
    logProbability: null,
    outsideRange: true,
  });
  expect(json(`prob ${model} --k 0 --r 10 --terms 1`).probability).toBeGreaterThan(0);
  expect(run(`solve ${model}`).stdout).toContain("* Outside the range");
  expect(json(`solve ${model}`).rows[0]).toEqual([null, null, null, null]);
  expect(run(`validate ${model}`).status).toBe(1);
});

test("paper names the misprint", () => {
  expect(run("paper").stdout).toMatch(
    /95 of 96 entries agree.\nA misprint in Table 2 at r = 50, k = 2/,
  );
});

test.each([
  ["solve --solver closed-form --m 3 --rho 0.5", /m is 3.*lattice/],
  ["prob --solver heavy-traffic --m 3 --rho 0.9 --k 1 --r 0", /r = 0.*boundary-layer/],
  ["solve --m 3 --rho 0.5 --terms 1", /--terms.*heavy-traffic or tail/],
  ["solvers --plugin tooling/scripts/workspace.mjs", /not a solver/],
  ["solvers --plugin missing.mjs", /no such file/],
])("%s is refused", (line, message) => expectRefusal(line, message));

test("a solver that cannot size says at which m, and names one that can", () => {
  for (const solver of ["tail", "closed-form"])
    expectRefusal(
      `size --rho 0.9 --max-overflow 1% --solver ${solver}`,
      /at m = \d+: .*Set --solver to lattice/,
    );
});
