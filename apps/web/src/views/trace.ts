import { replayChart } from "@firstfit/charts";
import { formatNumber, measureLabels, parseProcessors } from "@firstfit/model";
import type { TraceOptions } from "@firstfit/simulation";
import { compute } from "../compute";
import { answer, element, find, table } from "../dom";
import { number, text } from "../form";

const TEXT_OPTIONS = ["arrival", "work", "duration", "departure", "decimal", "dateOrder"];
const COMPARED = ["overflowProbability", "meanPrimary", "meanSecondary", "meanWaste"] as const;

export async function trace() {
  const file = find<HTMLInputElement>("#file").files?.[0];
  if (!file) {
    return [
      answer("Drop a CSV file here to see how a real workload compares with the model."),
      element(
        "p",
        { className: "wide" },
        "It needs a column of arrival times, and one of work, durations or departures. The file never leaves your browser.",
      ),
    ];
  }
  const processors = parseProcessors(text("processors"));
  const named: TraceOptions = Object.fromEntries(
    TEXT_OPTIONS.filter(text).map((name) => [name, text(name)]),
  );
  const options = {
    ...named,
    m: number("m"),
    rate: text("rate").trim() ? number("rate") : undefined,
    // One is the form's default, which must not clash with a trace of holding times.
    processors: processors === 1 ? undefined : processors,
  };
  const { assessment, columns, observed, predicted } = await compute("trace", { file, options });
  const show = (value: number | null | undefined) =>
    typeof value === "number" ? formatNumber(value) : "none";
  return [
    answer(assessment.verdict),
    replayChart(assessment.items, observed, predicted),
    table(
      `${file.name}: columns ${Object.values(columns).join(" and ")}`,
      ["Measure", "Observed", "Predicted"],
      [
        ...COMPARED.map((name) => [
          measureLabels[name],
          show(assessment.observed[name]),
          show(assessment.predicted?.[name]),
        ]),
        ["Highest slot used", String(assessment.observed.peakSlot), ""],
        ["Load, ρ", show(assessment.rho), ""],
      ],
    ),
  ];
}
