import { sizingChart } from "@firstfit/charts";
import {
  growthSentence,
  serviceSentences,
  sizingNotes,
  sizingSentence,
  sizingTable,
  targetNames,
} from "@firstfit/reports";
import { addressOf, HOME } from "../address";
import { answer, card, element, manualLink, tableCard } from "../dom";
import { number } from "../form/controls";
import { readLoad } from "../form/load";
import { toQuery } from "../form/query";
import { compute } from "../work/compute";
import type { Show } from "./view";

export async function sizing(show: Show): Promise<void> {
  const maxOverflow = number("maxOverflow");
  const found = await compute("sizing", { load: readLoad(), maxOverflow });
  const settings = toQuery();
  settings.set("m", String(found.m));
  const watch = element("a", { href: addressOf(HOME, settings) }, `Watch m = ${found.m} at work`);
  show([
    answer(
      sizingSentence(found),
      ...serviceSentences(found.model, found.service),
      element("p", {}, watch),
    ),
  ]);

  const curve = await compute("sizingCurve", found);
  show([
    {
      ...sizingChart(
        found.model,
        targetNames.maxOverflow.label,
        maxOverflow,
        curve,
        found.relativeError,
      ),
      wide: true,
    },
    tableCard(sizingTable(found)),
  ]);

  const growth = await compute("growth", found);
  const guide = element(
    "p",
    {},
    "The ",
    manualLink("sizing-guide.html", "sizing guide"),
    " goes from here to a decision.",
  );
  const remarks = card(
    "Before you decide",
    growthSentence(found, growth),
    sizingNotes(found).join(" "),
    guide,
  );
  remarks.classList.remove("wide");
  show([remarks]);
}
