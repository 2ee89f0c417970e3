import { replayChart, slotsOverTimeChart } from "@firstfit/charts";
import { parseProcessors, parseRate } from "@firstfit/model";
import { replaySentences, replayTable, understoodTable } from "@firstfit/reports";
import { answer, button, buttons, element, manualLink, tableCard, warning } from "../dom";
import { control, inFormWords, isFilled, number, optionalNumber, text } from "../form/controls";
import { COLUMN_FIELDS } from "../form/fields";
import { currentLog, openLog } from "../open-file";
import { compute } from "../work/compute";
import { fitCard } from "./trace-fit";
import { requireColumns, showPreview } from "./trace-preview";
import type { Show } from "./view";

const TEXT_OPTIONS = [
  ...COLUMN_FIELDS,
  "timeUnit",
  "durationUnit",
  "decimal",
  "dateOrder",
  "sheet",
  "stamp",
  "pattern",
  "badRows",
  "unfinished",
];

function readOptions() {
  return {
    ...Object.fromEntries(TEXT_OPTIONS.filter(isFilled).map((name) => [name, text(name)])),
    where: text("where")
      .split(";")
      .filter((condition) => condition.trim()),
    noHeader: isFilled("noHeader"),
    spread: isFilled("spread"),
    rate: optionalNumber("rate", parseRate),
    m: number("m"),
    maxOverflow: optionalNumber("maxOverflow"),
    processors: optionalNumber("logProcessors", parseProcessors),
  };
}

function invitation(): HTMLElement {
  const trySample = async () =>
    openLog(new File([await compute("sample", null)], "sample.csv"), true);
  return answer(
    "How many slots does your own traffic need? Drop a log here to find out.",
    element(
      "p",
      {},
      "It may be CSV, JSON, an access log or an .xlsx workbook, with a time for each item, and its duration, departure or work. The file never leaves your browser. The manual has ",
      manualLink("traces.html#recipes", "recipes for common logs"),
      ".",
    ),
    buttons(
      button("Try a sample", trySample, "main"),
      button("Choose a log", () => control("file").click()),
    ),
  );
}

export async function trace(show: Show): Promise<void> {
  const file = currentLog();
  if (!file) return show([invitation()]);
  const log = { file, options: readOptions() };
  const preview = await compute("preview", log);
  show([showPreview(file.name, preview)]);
  requireColumns(preview);
  const { understood, held, assessment, curves, windows } = await compute("replay", log);

  const reading = understoodTable(understood, file.name);
  const [verdict, sizing, caution = ""] = replaySentences(assessment).map(inFormWords);
  show([
    tableCard({ ...reading, rows: reading.rows.map((row) => row.map(inFormWords)) }, "wide prose"),
    ...assessment.warnings.map((text) => warning(`Warning: ${inFormWords(text)}`)),
    sizing ? answer(sizing, caution, verdict) : answer(verdict),
    replayChart(assessment.items, curves.observed, curves.predicted, assessment),
    slotsOverTimeChart(understood.firstTime, [
      { label: file.name, m: assessment.leastM ?? assessment.m, windows },
    ]),
    fitCard(log, held),
    tableCard(replayTable(assessment, held), "wide"),
  ]);
}
