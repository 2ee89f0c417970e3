import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { assessTrace, replayCurves, type TraceAssessment } from "@firstfit/analysis";
import {
  BadInputError,
  counted,
  describeProcessors,
  formatNumber,
  measureLabels,
  parseProcessors,
} from "@firstfit/model";
import {
  type ReplayOptions,
  readTrace,
  type TraceFile,
  type TraceOptions,
} from "@firstfit/simulation";
import { type Command, Option } from "commander";
import { withFile } from "../failure";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

const COMPARED = ["overflowProbability", "meanPrimary", "meanSecondary", "meanWaste"] as const;

type Flags = Partial<ReplayOptions> &
  TraceOptions &
  FormatFlag &
  PlotFlag & { readonly maxOverflow?: number };

export function define(command: Command): void {
  command
    .argument("<file>", "a CSV trace, or - for standard input")
    .addOption(numberFlag("--m <slots>", "number of primary slots"))
    .addOption(
      numberFlag("--max-overflow <share>", "find the least m that meets this on the trace"),
    )
    .option("--arrival <column>", "arrival times, in seconds or as dates")
    .option("--work <column>", "each item's work")
    .addOption(numberFlag("--rate <units>", "work units a second, for one processor (default: 1)"))
    .addOption(
      parsedFlag(
        "--processors <count>",
        'a whole number or "infinite" (default: 1)',
        parseProcessors,
      ),
    )
    .option("--duration <column>", "in place of work: seconds for which the slot was held")
    .option("--departure <column>", "or the time at which it was freed")
    .addOption(
      new Option("--decimal <mark>", "settles numbers like 1,234").choices(["point", "comma"]),
    )
    .addOption(
      new Option("--date-order <order>", "settles dates like 03/04/2024").choices(["dmy", "mdy"]),
    );
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  if (flags.m === undefined && flags.maxOverflow === undefined) {
    throw new BadInputError(
      "Give the number of primary slots as `m`, or a target as `maxOverflow`.",
      "m",
    );
  }
  const content =
    file === "-" ? await buffer(process.stdin) : withFile("read", file, () => readFileSync(file));
  const trace = readTrace(content, { ...flags, onProgress });
  const result = assessTrace(trace, { ...flags, onProgress });
  const { overflowByM, ...shown } = result;
  present(flags, {
    table: () => describe(trace, result, flags),
    json: () => ({ ...shown, columns: trace.columns }),
    csv: () => [
      ...COMPARED.map((measure) => ({
        measure,
        observed: result.observed[measure],
        predicted: result.predicted?.[measure],
      })),
      { measure: "peakSlot", observed: result.observed.peakSlot },
      ...(result.leastM === undefined ? [] : [{ measure: "leastM", observed: result.leastM }]),
    ],
  });
  await savePlot(flags, (charts) => {
    const { observed, predicted } = replayCurves(result, { onProgress });
    return charts.replayChart(result.items, observed, predicted);
  });
}

function* describe(
  trace: TraceFile,
  result: TraceAssessment,
  { maxOverflow }: Flags,
): Generator<string> {
  const { observed, predicted, rho, leastM } = result;
  const read = Object.entries(trace.columns).map(
    ([role, name]) => `${role} from ${JSON.stringify(name)}`,
  );
  const machine = trace.held
    ? "holding times as recorded"
    : `${describeProcessors(result.processors)} at rate ${result.rate}`;
  const show = (value: number | null | undefined) =>
    typeof value === "number" ? formatNumber(value) : "-";
  yield `${counted(result.items, "item")}, with ${read.join(" and ")}`;
  yield* [`${counted(result.m, "primary slot")}, ${machine}, fitted load ρ = ${show(rho)}`, ""];
  yield* columns([
    ["", "Observed", "Predicted"],
    ...COMPARED.map((name) => [measureLabels[name], show(observed[name]), show(predicted?.[name])]),
    ["Highest slot used", String(observed.peakSlot)],
  ]);
  yield* ["", result.verdict];
  if (leastM !== undefined)
    yield `On this trace it takes ${counted(leastM, "primary slot")} to keep overflow at or under ${maxOverflow}.`;
}
