import { wasteCurve } from "@firstfit/analysis";
import { createLoad, describeLoad, describeWaste, type LoadInput } from "@firstfit/model";
import { wasteErrorSentence, wasteTables } from "@firstfit/reports";
import {
  checkWasteLists,
  defaultWasteSolver,
  summariseWaste,
  type WasteLists,
  type WasteSummary,
} from "@firstfit/sizing";
import type { Command } from "commander";
import { addLoadFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

type Flags = LoadInput & WasteLists & FormatFlag & PlotFlag & { readonly tolerance?: number };

export function define(command: Command): void {
  addLoadFlags(command)
    .addOption(numberFlag("--l-max <holes>", "last L at which to give P(W > L)").default(29))
    .addOption(numberFlag("--slots <count>", "slots whose occupancy to give").default(10))
    .addOption(numberFlag("--tolerance <error>", "fail unless the relative error is under this"));
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const load = createLoad(flags);
  checkWasteLists(flags);
  const { tolerance, lMax } = flags;
  const waste = defaultWasteSolver.solve(load, { tolerance, lMax, onProgress });
  const summary = summariseWaste(waste, flags);
  present(flags, {
    table: () => describe(summary),
    json: () => summary,
    csv: () =>
      summary.exceedance.map((exceedance, holes) => ({
        L: holes,
        probability: summary.probability[holes],
        exceedance,
        relativeError: summary.exceedanceErrors[holes],
        probabilityError: summary.probabilityErrors[holes],
        logProbability: summary.logProbability[holes],
        logExceedance: summary.logExceedance[holes],
      })),
  });
  await savePlot(flags, (charts) => charts.wasteChart(load, wasteCurve(waste)));
}

function* describe(summary: WasteSummary): Generator<string> {
  const { figures, theory, exceedance, occupancy } = wasteTables(summary);
  yield* [describeLoad(summary.load), "", describeWaste(summary.mean, summary.logMean), ""];
  yield* columns(figures.rows);
  if (theory.rows.length > 0) yield* ["", `${theory.caption}:`, "", ...columns(theory.rows)];
  for (const { headings, rows } of [exceedance, occupancy]) {
    if (rows.length > 0) yield* ["", ...columns([headings, ...rows])];
  }
  yield* ["", wasteErrorSentence(summary)];
}
