import { comparisonCharts } from "@firstfit/charts";
import { comparisonNotes, paperTables } from "@firstfit/reports";
import { compute } from "../compute";
import { answer, note, reportTable } from "../dom";
import { number, readModel, text } from "../form";

export async function methods() {
  const model = readModel();
  const { comparison, paper } = await compute("methods", {
    model,
    k: text("k").trim() ? number("k") : model.m,
  });
  const solvers = new Set(comparison.values.map(({ solver }) => solver));
  const agreeing = paper.filter(({ verdict }) => verdict === "agrees").length;
  return [
    answer(
      `${solvers.size} of the solvers apply here, and ${agreeing} of the paper’s ${paper.length} printed figures are confirmed.`,
    ),
    ...comparisonCharts(comparison),
    ...paperTables(paper).map(reportTable),
    ...comparisonNotes([comparison]).map(note),
  ];
}
