import { comparisonCharts } from "@firstfit/charts";
import { comparisonNotes, methodsSentence, paperTables, paperVerdicts } from "@firstfit/reports";
import { answer, element, manualLink, note, tableCard } from "../dom";
import { inFormWords, optionalNumber } from "../form/controls";
import { readModel } from "../form/load";
import { compute } from "../work/compute";
import { formulaCards } from "./formulas";
import type { Show } from "./view";

const TERMS =
  "π(k,r) is the chance that k primary and r secondary slots are in use, and ε is the share of the capacity that is spare. A name in a legend hides its curve.";

export async function methods(show: Show): Promise<void> {
  const model = readModel();
  const k = optionalNumber("k") ?? model.m;
  const { paper, applying } = await compute("methods", model);
  const [, ...misprints] = paperVerdicts(paper);
  const flagged = misprints.map((text) =>
    element(
      "p",
      { className: "flagged" },
      `${text} See `,
      manualLink("errata.html", "the errata"),
      ".",
    ),
  );
  show([
    answer(
      methodsSentence(applying.length, paper),
      ...flagged,
      element("p", { className: "hint" }, TERMS),
    ),
    formulaCards(new Set(applying)),
  ]);

  const comparison = await compute("comparison", { model, k });
  const tables = paperTables(paper).map((report) => {
    const card = tableCard(report, "wide dense last");
    for (const row of card.querySelectorAll("tbody tr"))
      row.classList.toggle("flagged", row.lastChild?.textContent !== "agrees");
    return card;
  });
  const remarks = comparisonNotes([comparison]).filter((text) => !text.startsWith("*"));
  show([
    ...comparisonCharts(comparison).map((chart) => ({ ...chart, wide: true })),
    note(inFormWords(remarks.join(" "))),
    ...tables,
  ]);
}
