import { replayCurves } from "@firstfit/analysis";
import { BadInputError, formatCount, LimitError, limits } from "@firstfit/model";
import { assessTrace, slotsOverTime, type TraceAssessment } from "@firstfit/planning";
import {
  describeService,
  replayFigures,
  replaySentences,
  replayTable,
  whatIfSentences,
  whatIfTable,
} from "@firstfit/reports";
import type { TraceFile } from "@firstfit/traces";
import { type Command, Option } from "commander";
import { withFlags } from "../failure";
import { M_FLAG } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addTraceFlags, type TraceFlags } from "../flags/trace-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";
import { announce } from "../traces/announce";
import { openTrace } from "../traces/open-trace";

interface Flags extends TraceFlags, FormatFlag, PlotFlag {
  readonly m?: number;
  readonly maxOverflow?: number;
  readonly chart?: "overflow" | "time";
}

export function define(command: Command): void {
  command
    .addOption(numberFlag(`${M_FLAG} <slots>`, "number of primary slots"))
    .addOption(
      numberFlag("--max-overflow <share>", "find the least m that meets this on the trace"),
    );
  addPlotFlag(addTraceFlags(command)).addOption(
    new Option(
      "--chart <kind>",
      "what --plot draws: overflow against m (default), or slots in use over time",
    ).choices(["overflow", "time"]),
  );
  addFormatFlag(command).action(run);
}

async function run(files: string[], flags: Flags, command: Command): Promise<void> {
  const { m, maxOverflow } = flags;
  if (m === undefined && maxOverflow === undefined)
    throw new BadInputError(
      "Give the number of primary slots as `m`, or a target as `maxOverflow`.",
      "m",
    );
  if (flags.chart && flags.plot === undefined)
    throw new BadInputError(
      "`chart` chooses what is drawn. Give the file to draw to as `plot`.",
      "plot",
    );
  const services = servicesOf(flags);
  const trace = openTrace(files, flags);
  const results = services.map((service) =>
    assessTrace(trace, { m, maxOverflow, ...service, onProgress }),
  );
  const single = results.length === 1;

  const say = (text: string) => withFlags(text, command);
  const warningsOf = ({ warnings }: TraceAssessment) =>
    [flags.rate?.warning ?? [], warnings].flat().map(say);
  const understood = announce(trace, files, results.flatMap(warningsOf), flags, say);

  function asJson(result: TraceAssessment) {
    const { overflowByM, verdict, warnings, ...figures } = result;
    return {
      understood: understood.json,
      warnings: warningsOf(result),
      verdict: say(verdict),
      ...figures,
      columns: trace.columns,
    };
  }

  present(flags, {
    table: () => [...understood.lines, "", ...describe(results, trace.held).map(say)],
    json: () => (single ? asJson(results[0]) : results.map(asJson)),
    csv: () =>
      results.flatMap((result) => {
        const { rate, processors } = result;
        return replayFigures(result).map((figure) =>
          single ? figure : { rate, processors, ...figure },
        );
      }),
  });
  await savePlot(flags, (charts) => draw(charts, trace, results, flags));
}

/** Every rate with every number of processors. */
function servicesOf({ rate, processors }: Flags): { rate?: number; processors?: number }[] {
  const [rates, counts] = [rate?.values ?? [undefined], processors ?? [undefined]];
  if (rates.length * counts.length > limits.maxReplays) {
    throw new LimitError(
      `\`rate\` and \`processors\` make more replays than the limit of ${formatCount(limits.maxReplays)}. Give shorter lists.`,
      "rate",
    );
  }
  return rates.flatMap((each) => counts.map((count) => ({ rate: each, processors: count })));
}

function describe(results: readonly TraceAssessment[], held: boolean): string[] {
  const single = results.length === 1;
  const { caption, headings, rows } = single ? replayTable(results[0], held) : whatIfTable(results);
  const sentences = single ? replaySentences(results[0]) : whatIfSentences(results);
  return [caption, ...columns([headings, ...rows]), "", ...sentences];
}

function draw(
  charts: typeof import("@firstfit/charts"),
  trace: TraceFile,
  results: readonly TraceAssessment[],
  { chart }: Flags,
) {
  const { items, firstTime } = trace.understood;
  if (chart === "time") {
    const runs = results.map((result) => {
      const { m, rate, processors } = result;
      const service = trace.held ? {} : { rate, processors };
      return {
        label: describeService(result),
        m,
        windows: slotsOverTime(trace, { ...service, onProgress }),
      };
    });
    return charts.slotsOverTimeChart(firstTime, runs);
  }
  const curves = results.map((result) => ({
    label: describeService(result),
    ...replayCurves(result, { onProgress }),
  }));
  if (curves.length === 1)
    return charts.replayChart(items, curves[0].observed, curves[0].predicted, results[0]);
  return charts.whatIfChart(
    items,
    curves.map(({ label, observed }) => ({ label, curve: observed })),
  );
}
