import { parseRange } from "@firstfit/analysis";
import { parseNumber, parseProcessors, partOfWork } from "@firstfit/model";
import { type Plan, type PlanOptions, planTrace, slotsOverTime } from "@firstfit/planning";
import {
  planCostTable,
  planHeadlines,
  planNotes,
  planRecords,
  planSizeCommand,
  planTable,
  type ReportBlock,
  type Table,
} from "@firstfit/reports";
import type { TraceFile } from "@firstfit/traces";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addCostFlags, addResponseFlags } from "../flags/target-flags";
import { addTraceFlags, oneService, type TraceFlags } from "../flags/trace-flags";
import { addPlotFlag, loadCharts, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";
import { announce } from "../traces/announce";
import { openTrace, traceName } from "../traces/open-trace";

/** A chart of growth has this many steps, from today's traffic to at least twice that. */
const CHART_STEPS = 8;
const SIZE_HINT =
  "For a rarer target than a log can show, size the fitted server. This leaves out any bursts:";

type Flags = TraceFlags & FormatFlag & PlotFlag & Omit<PlanOptions, "rate" | "processors">;

export function define(command: Command): void {
  command
    .addOption(
      parsedFlag(
        "--growth <list>",
        "multiples of today's traffic (default: 1,1.5,2)",
        (text, field) => parseRange(text.replace(/(?<=\d)[x×]/gi, ""), field, parseNumber),
      ),
    )
    .addOption(
      numberFlag(
        "--max-overflow <share>",
        "the share of arrivals that may find no slot free (default: 1%)",
      ),
    )
    .addOption(
      numberFlag(
        "--utilisation <share>",
        "how busy the processors were during the log, such as 40%; makes the forecast much firmer",
      ),
    )
    .addOption(
      parsedFlag(
        "--try-processors <list>",
        "also forecast for these numbers of processors",
        (text, field) => parseRange(text, field, parseProcessors),
      ),
    );
  addCostFlags(addResponseFlags(command));
  addTraceFlags(command, {
    processors:
      'how many the server had when it wrote the log, or "infinite" if nothing is shared (default: 1)',
    rate: "for a log of work: the units that one processor does in a second",
  });
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(files: string[], flags: Flags, command: Command): Promise<void> {
  const { rate, processors } = oneService(
    flags,
    "a plan starts from the one server that wrote the log",
  );
  const trace = openTrace(files, flags);
  // Work that is a length of time is in seconds already.
  const isTimed = trace.understood.columns.some(
    ({ role, unit }) => role === "work" && unit !== null,
  );
  const options = {
    ...flags,
    processors,
    rate: rate ?? (isTimed && flags.utilisation === undefined ? 1 : undefined),
  };
  const isDrawn = flags.report !== undefined || flags.plot !== undefined;
  const ownShare = isDrawn ? 1 / 3 : 1;
  const plan = planTrace(trace, { ...options, ...partOfWork({ onProgress }, 0, ownShare) });
  const drawn = isDrawn
    ? planTrace(trace, { ...forChart(options, plan), ...partOfWork({ onProgress }, ownShare, 1) })
    : plan;

  const say = (text: string) => withFlags(text, command);
  const warnings = [flags.rate?.warning ?? [], plan.warnings].flat().map(say);
  const understood = announce(trace, files, warnings, flags, say);
  const [headlines, notes, sizeCommand] = [
    planHeadlines(plan),
    planNotes(plan).map(say),
    planSizeCommand(plan),
  ];
  const tables = [planTable(plan), planCostTable(plan) ?? []].flat();
  const pictures = flags.report ? await picturesOf(trace, drawn) : [];

  present(
    {
      ...flags,
      report: flags.report && { ...flags.report, title: `Capacity plan: ${traceName(files)}` },
    },
    {
      table: () => [
        ...headlines,
        ...tables.flatMap(({ caption, headings, rows }) => [
          "",
          caption,
          ...columns([headings, ...rows]),
        ]),
        "",
        ...notes,
        "",
        SIZE_HINT,
        { unbroken: `  ${sizeCommand}` },
        "",
        ...understood.lines,
      ],
      json: () => ({ understood: understood.json, ...plan, warnings, notes, sizeCommand }),
      csv: () => planRecords(plan),
      report: () => [
        ...headlines.map((answer) => ({ answer })),
        ...tables.map((table: Table) => ({ table })),
        ...warnings.map((warning) => ({ warning })),
        ...notes.map((text) => ({ text })),
        ...pictures,
        { heading: "How the log was read" },
        { table: understood.table },
        { heading: "Going further" },
        { text: SIZE_HINT },
        { code: sizeCommand },
      ],
    },
  );
  await savePlot({ plot: flags.plot }, (charts) => charts.growthChart(drawn));
}

/** The same question at even steps of growth, on today's processors. They stop where the server is surely overloaded. */
function forChart(options: PlanOptions, { forecasts, capacity, arrivalRate }: Plan): PlanOptions {
  const asked = forecasts.map(({ growth }) => growth);
  const to = Math.min(Math.max(2, ...asked), (capacity.high ?? Infinity) / arrivalRate);
  const from = Math.min(1, to / 2, ...asked);
  const growth = Array.from(
    { length: CHART_STEPS + 1 },
    (_, i) => from + ((to - from) * i) / CHART_STEPS,
  );
  const { maxOverflow, processors, utilisation, rate, seed } = options;
  return { maxOverflow, processors, utilisation, rate, seed, growth };
}

async function picturesOf(trace: TraceFile, plan: Plan): Promise<ReportBlock[]> {
  const { charts, toSvg } = await loadCharts();
  const { throughput, today, server } = plan;
  const drawn = [charts.growthChart(plan)];
  if (throughput.length > 1) drawn.push(charts.throughputChart(throughput));
  if (today.m !== null) {
    const rate = (trace.understood.meanWork ?? 0) / server.meanService;
    const windows = slotsOverTime(trace, trace.held ? {} : { rate, processors: server.processors });
    drawn.push(
      charts.slotsOverTimeChart(trace.understood.firstTime, [
        { label: "Today", m: today.m, windows },
      ]),
    );
  }
  return drawn.map((chart) => ({ svg: toSvg(chart) }));
}
