import { parseRange } from "@firstfit/analysis";
import { surgeChart } from "@firstfit/charts";
import { featuresOf, parseTime, requireUnitOfTime } from "@firstfit/model";
import {
  describeSteps,
  overflowSentences,
  surgeErrorSentence,
  surgeSentences,
  surgeTable,
  timeUnit,
} from "@firstfit/reports";
import { answer, element, manualLink, note, tableCard } from "../dom";
import { isFilled, text } from "../form/controls";
import { readModel } from "../form/load";
import { compute } from "../work/compute";
import { needsPlainModel } from "./plain-model";
import type { Show } from "./view";

export async function surge(show: Show): Promise<void> {
  const model = readModel();
  if (featuresOf(model).includes("bursts")) {
    const reason =
      "A surge sets the arrival rate by the clock, so it takes the place of random bursts.";
    return show([needsPlainModel("surge", ["bursts"], reason)]);
  }
  requireUnitOfTime(text("lasting"), "lasting", model);
  const list = (name: string, parse?: typeof parseTime) =>
    isFilled(name) ? parseRange(text(name), name, parse) : undefined;
  const start = text("start") as "steady" | "empty";
  const usual = await compute("measures", model);
  show([
    note(
      `In the long run, ${overflowSentences(usual)
        .join(" ")
        .replace(/^./, (first) => first.toLowerCase())}`,
    ),
  ]);
  const found = await compute("surge", {
    model,
    peak: list("peak"),
    lasting: list("lasting", parseTime),
    start,
  });
  const [first, ...rest] = surgeSentences(found);
  const steps = element(
    "p",
    { className: "hint" },
    `${describeSteps(found)} ${surgeErrorSentence(found)} See `,
    manualLink("surges.html", "surges in the manual"),
    ".",
  );
  show([
    answer(first, ...rest, steps),
    { ...surgeChart(found, timeUnit(model)), wide: true },
    tableCard(surgeTable(found), "wide"),
  ]);
}
