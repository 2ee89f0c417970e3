import { type Cell, evaluateCell } from "@firstfit/analysis";
import {
  counted,
  createModel,
  describeModel,
  formatNumber,
  formatTiny,
  type ModelInput,
} from "@firstfit/model";
import type { Command } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addSolverFlags, type SolverFlags, selectSolver } from "../flags/solver-flags";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns, formatError } from "../output/text";

const MOST_DIGITS = 12;
const FEWEST_DIGITS = 4;

type Flags = ModelInput & Cell & SolverFlags & FormatFlag;

export function define(command: Command): void {
  addModelFlags(command)
    .addOption(numberFlag("--k <count>", "primary slots in use, from 0 to m").makeOptionMandatory())
    .addOption(numberFlag("--r <count>", "secondary slots in use").makeOptionMandatory());
  addFormatFlag(addSolverFlags(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const model = createModel(flags);
  const { solver, options } = await selectSolver(flags, model, flags);
  const cell = evaluateCell(solver.solve(model, options), flags);
  const { k, r, probability, logProbability, relativeError } = cell;
  const digits = Math.max(
    FEWEST_DIGITS,
    Math.min(MOST_DIGITS, Math.floor(-Math.log10(relativeError))),
  );
  present(flags, {
    table: () => [
      describeModel(model),
      "",
      `Chance that ${k} primary and ${counted(r, "secondary slot")} are in use:`,
      "",
      ...columns([
        [`π(${k}, ${r})`, formatTiny(probability, logProbability, digits)],
        [
          "Natural logarithm",
          Number.isFinite(logProbability) ? formatNumber(logProbability, 14) : "none",
        ],
        ["Relative error", formatError(relativeError)],
        ["Solver", cell.solver],
      ]),
      ...(cell.outsideRange
        ? ["", "This is outside the range of this solver: do not rely on it."]
        : []),
    ],
    json: () => ({ model, ...cell }),
    csv: () => [{ ...cell }],
  });
}
