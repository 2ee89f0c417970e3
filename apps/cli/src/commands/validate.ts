import {
  createModel,
  describeModel,
  formatCount,
  formatNumber,
  type ModelInput,
} from "@firstfit/model";
import { type Check, validateSolution } from "@firstfit/validators";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addSolverFlags, type SolverFlags, selectSolver } from "../flags/solver-flags";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns } from "../output/text";

type Flags = ModelInput & SolverFlags & FormatFlag & { readonly rMax: number };

export function define(command: Command): void {
  addModelFlags(command).addOption(numberFlag("--r-max <row>", "last row to check").default(50));
  addSolverFlags(command, "largest relative error that passes (default: 1e-11)");
  addFormatFlag(command).action(run);
}

async function run(flags: Flags): Promise<void> {
  const model = createModel(flags);
  const { solver, options } = await selectSolver(flags, model);
  // Here the tolerance is the checks' own: the solver is judged by them, not by its estimates.
  const solution = solver.solve(model, { ...options, tolerance: undefined });
  const report = validateSolution(solution, { rMax: flags.rMax, tolerance: flags.tolerance });
  if (!report.ok) process.exitCode = EXIT_FAILED;
  present(flags, {
    table: () => [
      describeModel(model),
      "",
      `The ${solver.name} solver ${report.ok ? "passes" : "FAILS"} on rows 0 to ${flags.rMax}, ` +
        `at a relative tolerance of ${report.tolerance}.`,
      "",
      ...columns([
        ["Check", "Result", "Comparisons", "Worst error", "Where"],
        ...report.checks.map(checkRow),
      ]),
    ],
    json: () => ({ model, solver: solver.name, ...report }),
    csv: () => report.checks.map((check) => ({ ...check })),
  });
}

function checkRow({ name, ok, count, worst, where }: Check): string[] {
  if (count === 0) return [name, "nothing to compare"];
  return [name, ok ? "pass" : "FAIL", formatCount(count), formatNumber(worst, 2), where];
}
