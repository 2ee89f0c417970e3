import { heatMap, marginalCharts } from "@firstfit/charts";
import { describeModel, featuresOf } from "@firstfit/model";
import {
  describeError,
  measuresTable,
  overflowSentences,
  serviceSentences,
} from "@firstfit/reports";
import { addressOf } from "../address";
import { answer, element, manualLink, note, tableCard } from "../dom";
import { readModel } from "../form/load";
import { toQuery } from "../form/query";
import { averagesCard, liveCard, play } from "../live/player";
import { compute } from "../work/compute";
import { Thread } from "../work/thread";
import type { Show } from "./view";

/** The exact wasted space is asked for once the inputs have rested this long, and in a worker of its own, so that it never holds up a slider. */
const REST_MS = 300;
const aside = new Thread();
let timer: number | undefined;

export async function overview(show: Show): Promise<void> {
  clearTimeout(timer);
  if (aside.isBusy) aside.stop();
  const model = readModel();
  // The picture starts while the answer is worked out.
  show([liveCard]);
  play(model);
  const figures = await compute("measures", model);
  const [overflow, ...loss] = overflowSentences(figures);
  const verdict = answer(
    overflow,
    ...loss,
    ...serviceSentences(model, figures.service),
    element("p", { className: "hint" }, `In the long run, for ${describeModel(model)}.`),
    element(
      "p",
      {},
      element("a", { href: addressOf("sizing", toQuery()) }, "How many slots would be enough?"),
    ),
  );
  verdict.classList.replace("wide", "beside");
  show([verdict, tableCard(measuresTable(figures)), averagesCard]);
  play(model, { ...figures.measures, logs: figures.logMeasures });

  if (figures.measuresError !== undefined) {
    const error = describeError(figures.measuresError);
    show([
      note(
        `With a backlog this long, the measures come from the ${figures.solver} solver, with a relative error ${error}. It does not tell how likely each state is.`,
      ),
    ]);
    return;
  }
  const { cells, primary, secondary } = await compute("laws", model);
  show([
    note(
      "Below is how likely each state is. N₁ and N₂ count the primary and the secondary slots in use, and π(k,r) is the chance that N₁ = k and N₂ = r. See ",
      manualLink("model.html", "the model"),
      " in the manual.",
    ),
    ...marginalCharts(model, primary, secondary),
    { ...heatMap(model, cells), wide: true },
  ]);
  timer = window.setTimeout(async () => {
    if (!liveCard.isConnected || featuresOf(model).length > 0) return;
    // Without it, the table only lacks one exact value.
    const exact = await aside.call((api) => api.predict(model)).catch(() => undefined);
    if (exact) play(model, exact);
  }, REST_MS);
}
