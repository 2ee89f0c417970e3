import {
  createModel,
  describeModel,
  formatCount,
  formatNumber,
  type ModelInput,
} from "@firstfit/model";
import { AUTO } from "@firstfit/sizing";
import {
  type Check,
  type Report,
  type ValidateOptions,
  validateSolution,
} from "@firstfit/validators";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectSolver,
} from "../flags/solver-flags";
import { present } from "../output/present";
import { onWholeProgress } from "../output/progress";
import { columns } from "../output/text";

type Flags = ModelInput & SolverFlags & FormatFlag & Pick<ValidateOptions, "rMin" | "rMax">;

export async function define(command: Command): Promise<void> {
  addModelFlags(command)
    .addOption(
      numberFlag(
        "--r-min <row>",
        "first row to check (default: 0, or where the model has its mass)",
      ),
    )
    .addOption(
      numberFlag(
        "--r-max <row>",
        "last row to check (default: 50 further, or enough for whole lines)",
      ),
    );
  const solvers = await addSolverFlags(
    addFormatFlag(command),
    "largest relative error that passes (default: 1e-11, beyond an approximation's own estimates)",
  );
  command.action((flags) => run(flags, solvers));
}

function run(flags: Flags, solvers: Solvers): void {
  const { rMin, rMax, tolerance } = flags;
  const model = createModel(flags);
  const { solver, options } = selectSolver(
    solvers,
    flags,
    model,
    flags.solver === AUTO ? { k: 0, r: 0 } : undefined,
  );
  // Here the tolerance is the checks' own: it asks how near the values are, whatever the solver says.
  const solution = solver.solve(model, { ...options, tolerance: undefined });
  const byEstimates = solver.kind !== "exact" && tolerance === undefined;
  const report = validateSolution(solution, {
    rMin,
    rMax,
    tolerance,
    byEstimates,
    onProgress: onWholeProgress,
  });
  if (!report.ok) process.exitCode = EXIT_FAILED;
  present(flags, {
    table: () => [
      describeModel(model),
      "",
      verdictSentence(solver.name, report, byEstimates),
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

function verdictSentence(
  solver: string,
  { verdict, rMin, rMax, tolerance, checks }: Report,
  byEstimates: boolean,
): string {
  const rows = `rows ${rMin} to ${rMax}`;
  if (verdict === "inconclusive" && checks.some(({ ok }) => !ok)) {
    return (
      `INCONCLUSIVE: ${rows} reach outside the range of the ${solver} solver, where its values are no probabilities. Its own error estimates hold.\n` +
      "Choose rows within its range with --r-min and --r-max."
    );
  }
  if (verdict === "inconclusive") {
    return (
      `INCONCLUSIVE: ${rows} of the ${solver} solver hold no whole line k + r = N that is known well enough to compare.\n` +
      "Choose other rows, or more of them, with --r-min and --r-max."
    );
  }
  const standard = byEstimates
    ? "held to its own error estimates"
    : `at a relative tolerance of ${tolerance}`;
  return `The ${solver} solver ${verdict === "pass" ? "passes" : "FAILS"} on ${rows}, ${standard}.`;
}

function checkRow({ name, ok, count, worst, where }: Check): string[] {
  if (count === 0) return [name, "nothing to compare"];
  return [name, ok ? "pass" : "FAIL", formatCount(count), formatNumber(worst, 2), where];
}
