import { type ComparedValue, compareSolvers, parseRange } from "@firstfit/analysis";
import {
  createModel,
  describeModel,
  formatNumber,
  formatTiny,
  type ModelInput,
} from "@firstfit/model";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { parsedFlag } from "../flags/number-flag";
import {
  addMethodFlags,
  loadRegistry,
  type MethodFlags,
  methodOptions,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { columns, formatError } from "../output/text";

interface Flags extends ModelInput, MethodFlags, FormatFlag, PlotFlag {
  readonly k?: readonly number[];
  readonly r: readonly number[];
}

export function define(command: Command): void {
  addModelFlags(command)
    .addOption(
      parsedFlag(
        "--k <values>",
        "primary slots in use: a number, list or range (default: m)",
        parseRange,
      ),
    )
    .addOption(
      parsedFlag("--r <values>", "secondary slots in use, likewise", parseRange).default(
        [10],
        "10",
      ),
    );
  addFormatFlag(addPlotFlag(addMethodFlags(command))).action(run);
}

async function run(flags: Flags, command: Command): Promise<void> {
  const model = createModel(flags);
  const cells = { k: flags.k ?? [model.m], r: flags.r };
  const comparison = compareSolvers(await loadRegistry(flags), model, cells, methodOptions(flags));
  const { values, reference, skipped } = comparison;
  present(flags, {
    table: () => [
      describeModel(model),
      "",
      ...columns([
        ["k", "r", "Solver", "π(k,r)", `Against ${reference}`, "Own error estimate", "Time", ""],
        ...values.map(row),
      ]),
      ...(skipped.length > 0 ? [""] : []),
      ...skipped.map(
        ({ solver, reason }) =>
          `Left out where it does not apply: ${solver} (${withFlags(reason, command)}).`,
      ),
    ],
    json: () => comparison,
    csv: () => values.map((value) => ({ ...value })),
  });
  await savePlot(flags, (charts) => charts.comparisonCharts(comparison)[1]);
}

function row(value: ComparedValue): string[] {
  const negative = Number.isNaN(value.logProbability);
  return [
    String(value.k),
    String(value.r),
    value.solver,
    negative && value.probability === 0
      ? "negative"
      : formatTiny(value.probability, value.logProbability, 12),
    Number.isNaN(value.relativeDifference) ? "-" : formatNumber(value.relativeDifference, 2),
    formatError(value.relativeError),
    `${formatNumber(value.milliseconds, 2)} ms`,
    value.outsideRange ? "outside its range" : "",
  ];
}
