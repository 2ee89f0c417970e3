import { LimitError } from "@firstfit/model";
import { defaultSolver } from "@firstfit/sizing";
import { expect, test } from "vitest";
import { describeRows } from "../src/output/cell-table";

test("a table goes on with bounds once the solver finds a logarithm too slow", () => {
  const sound = defaultSolver.solve({ m: 2, rho: 1e-200 });
  function logProbability(k, r) {
    if (r >= 2) throw new LimitError("too slow");
    return sound.logProbability(k, r);
  }
  const lines = [...describeRows({ ...sound, logProbability }, 3, 0)];
  expect(lines[2]).toContain("e-600");
  for (const line of lines.slice(3, 5)) expect(line.match(/< 1e-307/g)).toHaveLength(3);
});
