import { replayChart, slotsOverTimeChart } from "@firstfit/charts";
import { parseProcessors } from "@firstfit/model";
import { replaySentences, replayTable, type Table, understoodTable } from "@firstfit/reports";
import type { TraceOptions } from "@firstfit/traces";
import { compute } from "../compute";
import { answer, element, find, note, reportTable } from "../dom";
import { inFormWords, number, text } from "../form";

const TEXT_OPTIONS = [
  "arrival",
  "work",
  "duration",
  "departure",
  "timeUnit",
  "durationUnit",
  "decimal",
  "dateOrder",
  "sheet",
  "unfinished",
];

const filled = (name: string) => text(name).trim() !== "";
const optionalNumber = (name: string) => (filled(name) ? number(name) : undefined);

function readOptions(): TraceOptions {
  return {
    ...Object.fromEntries(TEXT_OPTIONS.filter(filled).map((name) => [name, text(name)])),
    where: text("where")
      .split(";")
      .filter((condition) => condition.trim()),
    noHeader: filled("noHeader"),
    spread: filled("spread"),
    rate: optionalNumber("rate"),
  };
}

function readingCard(report: Table): HTMLElement {
  const card = reportTable({ ...report, rows: report.rows.map((row) => row.map(inFormWords)) });
  card.classList.add("wide", "prose");
  return card;
}

export async function trace() {
  const file = find<HTMLInputElement>("#file").files?.[0];
  if (!file) {
    return [
      answer("Drop a log here to see how a real workload compares with the model."),
      note(
        "It may be CSV, JSON, an access log or an .xlsx workbook. It needs a column of arrival times, and one of work, durations or departures. The file never leaves your browser.",
      ),
    ];
  }
  const processors = parseProcessors(text("processors"));
  const options = {
    ...readOptions(),
    m: number("m"),
    maxOverflow: optionalNumber("maxOverflow"),
    // One is the form's default, which must not clash with a trace of holding times.
    processors: processors === 1 ? undefined : processors,
  };
  const { understood, held, assessment, curves, windows } = await compute("trace", {
    file,
    options,
  });

  const [verdict, sizing, caution = ""] = replaySentences(assessment).map(inFormWords);
  return [
    readingCard(understoodTable(understood, file.name)),
    ...assessment.warnings.map((warning) =>
      element("p", { className: "wide warning" }, `Warning: ${inFormWords(warning)}`),
    ),
    ...(sizing ? [answer(sizing), note(`${caution} ${verdict}`)] : [answer(verdict)]),
    replayChart(assessment.items, curves.observed, curves.predicted),
    slotsOverTimeChart(understood.firstTime, [{ label: file.name, m: assessment.m, windows }]),
    reportTable(replayTable(assessment, held)),
  ];
}
