import { sizingChart } from "@firstfit/charts";
import { sizingNotes, sizingSentence, sizingTable, targetNames } from "@firstfit/reports";
import { compute } from "../compute";
import { answer, note, reportTable } from "../dom";
import { number, readLoad } from "../form";

export async function sizing() {
  const maxOverflow = number("maxOverflow");
  const { sizing: found, curve } = await compute("sizing", { load: readLoad(), maxOverflow });
  return [
    answer(sizingSentence(found)),
    sizingChart(found.model, targetNames.maxOverflow.label, maxOverflow, curve),
    reportTable(sizingTable(found)),
    ...sizingNotes(found).map(note),
  ];
}
