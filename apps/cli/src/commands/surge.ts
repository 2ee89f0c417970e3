import { parseRange } from "@firstfit/analysis";
import {
  BadInputError,
  createModel,
  describeModel,
  type ModelInput,
  parseTime,
} from "@firstfit/model";
import {
  describeSteps,
  surgeErrorSentence,
  surgeSentences,
  surgeTable,
  timeUnit,
} from "@firstfit/reports";
import { followSurge, type SurgeProblem } from "@firstfit/transient";
import { type Command, Option } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

type Flags = ModelInput &
  Omit<SurgeProblem, "model"> &
  FormatFlag &
  PlotFlag & { readonly tolerance?: number };

const parseTimes = (text: string, field: string) => parseRange(text, field, parseTime);

function parsePeaks(text: string, field: string): number[] {
  if (!text.includes("/")) return parseRange(text, field);
  throw new BadInputError(
    `\`peak\` received ${text}, but is a factor of the arrival rate, such as 1.5, and not a rate.`,
    field,
  );
}

export function define(command: Command): void {
  addModelFlags(command)
    .addOption(
      parsedFlag(
        "--peak <factors>",
        "multiplies the arrival rate from time 0; a list gives several steps in turn",
        parsePeaks,
      ),
    )
    .addOption(
      parsedFlag(
        "--lasting <times>",
        "how long each step lasts, or one length for all: in seconds or as 2min with rates, else in mean service times",
        parseTimes,
      ),
    )
    .addOption(
      new Option("--start <state>", "the long run of the base load, or no items")
        .choices(["steady", "empty"])
        .default("steady"),
    )
    .addOption(
      parsedFlag(
        "--at <times>",
        "a list or a range from:to:step (default: times that show the recovery)",
        parseTimes,
      ),
    )
    .addOption(numberFlag("--tolerance <error>", "fail unless the relative error is under this"));
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { peak, lasting, start, at, tolerance } = flags;
  const model = createModel(flags);
  if (!peak && !lasting && start === "steady") {
    throw new BadInputError(
      "Nothing would change. Give a surge as `peak` and `lasting`, or set `start` to empty.",
      "peak",
    );
  }
  const surge = followSurge({ model, peak, lasting, start, at }, { tolerance, onProgress });
  const { curve, law, ...figures } = { law: undefined, ...surge };
  const { headings, rows } = surgeTable(surge);
  present(flags, {
    table: () => [
      ...surgeSentences(surge),
      "",
      describeModel(model),
      describeSteps(surge),
      "",
      ...columns([headings, ...rows]),
      "",
      surgeErrorSentence(surge),
    ],
    json: () => figures,
    csv: () => surge.points.map((point) => ({ ...point })),
  });
  await savePlot(flags, (charts) => charts.surgeChart(surge, timeUnit(model)));
}
