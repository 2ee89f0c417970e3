import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const using = (name) => `--plugin apps/cli/test/plugins/${name}.mjs --solver ${name}`;
const truncated = "--plugin examples/truncated-solver.mjs --solver truncated";

test("a plug-in's options become flags, which no other solver takes", () => {
  const line = `prob --m 0 --rho 0.5 --k 0 --r 5 ${using("rough")}`;
  expect(json(`${line} --claimed-error 2% --no-label 7`)).toMatchObject({
    relativeError: 0.02,
    solver: "7",
  });
  expect(json(`${line} --no-label seven`).solver).toBe('"seven"');
  expect(run(`prob --help ${using("rough")}`).stdout).toMatch(
    /--claimed-error <number> +the error to admit/,
  );
  expectRefusal(`${line} --claimed-error much`, /--claimed-error received "much"/);
  expectRefusal(
    `${line} --claimed-error 1% --solver lattice`,
    /--claimed-error means nothing.*rough/,
  );
});

test.each(["table", "json", "csv"])(
  "as %s, a plug-in is held to the tolerance in every cell",
  (format) => {
    for (const command of ["solve", "prob --k 0 --r 5"]) {
      const line = `${command} --m 0 --rho 0.5 ${using("rough")} --format ${format} --tolerance`;
      expect(run(`${line} 1e-4`)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining("1.0e-3"),
      });
      expect(run(`${line} 1e-2`).status).toBe(0);
    }
  },
);

test("the errors of a plug-in with its own copy of the model package are recognised", () => {
  const { values, skipped } = json(
    "compare --m 0 --rho 0.5 --r 1:3 --plugin apps/cli/test/plugins/picky.mjs",
  );
  expect(values.filter(({ solver }) => solver === "picky").map(({ r }) => r)).toEqual([1, 3]);
  expect(skipped).toContainEqual({ solver: "picky", reason: "r is 2" });
  expectRefusal(`prob --m 0 --rho 0.5 --k 0 --r 2 ${using("picky")}`, /r is 2/);
});

test("size and sweep take a plug-in that gives cells only, with or without threads", () => {
  const question = "size --rho 0.7 --max-overflow 1%";
  const [ours, theirs] = [json(question), json(`${question} ${truncated}`)];
  expect([theirs.m, theirs.solver]).toEqual([ours.m, "truncated"]);
  expectClose(theirs.value, ours.value, 1e-11);

  const grid = "sweep --m 2,5,31 --rho 0.6";
  const rows = json(`${grid} ${truncated} --jobs 2`);
  expect(json(`${grid} ${truncated} --jobs 1`)).toEqual(rows);
  expectClose(rows[1].varianceSecondary, json(grid)[1].varianceSecondary, 1e-11);
  expect(rows[2].error).toMatch(/m ≤ 30/);
});

test.each([
  [0.1, "it ended early"],
  [0.3, "out of room"],
])(
  "a thread that dies at ρ = %d ends the sweep with the cause, and the rows so far",
  (rho, cause) => {
    const { status, stdout, stderr } = run(
      `sweep --m 1:6 --rho ${rho} --jobs 2 --format csv ${using("dying")}`,
      { timeout: 60_000 },
    );
    expect(stderr).toMatch(new RegExp(`died at point 3.*${cause}.*--jobs 1`));
    expect([status, stdout.trim().split("\n").length]).toEqual([1, 3]);
  },
);
