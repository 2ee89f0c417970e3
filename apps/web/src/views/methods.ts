import { comparisonCharts } from "@firstfit/charts";
import { comparisonNotes, methodsSentence, paperTables, paperVerdicts } from "@firstfit/reports";
import { answer, element, manualLink, note, tableCard } from "../dom";
import { inFormWords, optionalNumber } from "../form/controls";
import { readModel } from "../form/load";
import { compute } from "../work/compute";
import { formulaCards } from "./formulas";
import type { Show } from "./view";

export async function methods(show: Show): Promise<void> {
  const model = readModel();
  const comparison = await compute("comparison", { model, k: optionalNumber("k") ?? model.m });
  const paper = await compute("paper", null);
  const applying = new Set(comparison.values.map(({ solver }) => solver));
  const [, ...misprints] = paperVerdicts(paper);
  const tables = paperTables(paper).map((report) => {
    const card = tableCard(report, "wide dense");
    for (const row of card.querySelectorAll("tbody tr"))
      row.classList.toggle("flagged", row.lastChild?.textContent !== "agrees");
    return card;
  });
  show([
    answer(
      methodsSentence(applying.size, paper),
      ...misprints.map((text) =>
        element(
          "p",
          { className: "flagged" },
          `${text} See `,
          manualLink("errata.html", "the errata"),
          ".",
        ),
      ),
      element(
        "p",
        { className: "hint" },
        "π(k,r) is the chance that k primary and r secondary slots are in use, and ε = 1 − ρ. A name in a legend hides its curve.",
      ),
    ),
    ...comparisonCharts(comparison).map((chart) => ({ ...chart, wide: true })),
    note(
      comparisonNotes([comparison])
        .filter((text) => !text.startsWith("*"))
        .map(inFormWords)
        .join(" "),
    ),
    formulaCards(applying),
    ...tables,
  ]);
}
