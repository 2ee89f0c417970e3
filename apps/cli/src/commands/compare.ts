import { compareSolvers, parseRange } from "@firstfit/analysis";
import { createModel, describeModel, type ModelInput } from "@firstfit/model";
import { comparisonTable, skippedSentences } from "@firstfit/reports";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { parsedFlag } from "../flags/number-flag";
import { addMethodFlags, type Solvers } from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

interface Flags extends ModelInput, FormatFlag, PlotFlag {
  readonly k?: readonly number[];
  readonly r: readonly number[];
}

export async function define(command: Command): Promise<void> {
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
  const solvers = await addMethodFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => run(flags, solvers, command));
}

async function run(flags: Flags, solvers: Solvers, command: Command): Promise<void> {
  const model = createModel(flags);
  const cells = { k: flags.k ?? [model.m], r: flags.r };
  const comparison = compareSolvers(solvers.registry, model, cells, {
    ...solvers.methodOptions(),
    onProgress,
  });
  const { headings, rows } = comparisonTable(comparison);
  const skipped = skippedSentences(comparison).map((sentence) => withFlags(sentence, command));
  present(flags, {
    table: () => [
      describeModel(model),
      "",
      ...columns([headings, ...rows]),
      ...(skipped.length > 0 ? ["", ...skipped] : []),
    ],
    json: () => comparison,
    csv: () => comparison.values.map((value) => ({ ...value })),
  });
  await savePlot(flags, (charts) => charts.comparisonCharts(comparison)[1]);
}
