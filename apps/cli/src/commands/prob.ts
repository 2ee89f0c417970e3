import {
  burstOverload,
  burstSentences,
  counted,
  createModel,
  describeModel,
  featuresOf,
  formatEstimate,
  formatNumber,
  knownDigits,
  type ModelInput,
  withoutBursts,
} from "@firstfit/model";
import { describeError } from "@firstfit/reports";
import { type Cell, defaultSolver, evaluateCell } from "@firstfit/sizing";
import type { Command } from "commander";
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
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

const MOST_DIGITS = 12;
const MOST_LOG_DIGITS = 14;

type Flags = ModelInput & Cell & SolverFlags & FormatFlag;

export async function define(command: Command): Promise<void> {
  addModelFlags(command)
    .addOption(numberFlag("--k <count>", "primary slots in use, from 0 to m").makeOptionMandatory())
    .addOption(numberFlag("--r <count>", "secondary slots in use").makeOptionMandatory());
  const solvers = await addSolverFlags(addFormatFlag(command));
  command.action((flags) => run(flags, solvers));
}

function run(flags: Flags, solvers: Solvers): void {
  const model = createModel(flags);
  const { solver, options } = selectSolver(solvers, flags, model, flags);
  const cell = evaluateCell(solver.solve(model, options), flags, options);
  const { k, r, probability, logProbability, relativeError } = cell;
  const steady = featuresOf(model).includes("bursts")
    ? defaultSolver.solve(withoutBursts(model), { onProgress })
    : undefined;
  const poisson = steady && evaluateCell(steady, flags);
  // A relative error in the value is an absolute one in its logarithm.
  const logDigits = knownDigits(
    Math.log1p(relativeError) / Math.abs(logProbability),
    MOST_LOG_DIGITS,
  );
  present(flags, {
    table: () => [
      describeModel(model),
      ...burstSentences(model),
      "",
      `Chance that ${k} primary and ${counted(r, "secondary slot")} are in use:`,
      "",
      ...columns([
        [`π(${k}, ${r})`, formatEstimate(probability, logProbability, relativeError, MOST_DIGITS)],
        [
          "Natural logarithm",
          Number.isFinite(logProbability) ? formatNumber(logProbability, logDigits) : "none",
        ],
        ["Relative error", describeError(relativeError)],
        ["Solver", cell.solver],
        ...(poisson
          ? [
              [
                "If arrivals were Poisson",
                formatEstimate(
                  poisson.probability,
                  poisson.logProbability,
                  poisson.relativeError,
                  MOST_DIGITS,
                ),
              ],
            ]
          : []),
      ]),
      ...(cell.outsideRange
        ? ["", "This is outside the range of this solver: do not rely on it."]
        : []),
    ],
    json: () => ({ model, ...cell, poisson, overload: poisson && burstOverload(model) }),
    csv: () => [{ ...cell }],
  });
}
