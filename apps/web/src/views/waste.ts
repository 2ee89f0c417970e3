import { occupancyChart, wasteChart, wasteGrowthChart } from "@firstfit/charts";
import { describeWaste, featuresOf } from "@firstfit/model";
import { wasteTables } from "@firstfit/reports";
import { answer, element, manualLink, tableCard } from "../dom";
import { readLoad } from "../form/load";
import { compute } from "../work/compute";
import { needsPlainModel } from "./plain-model";
import type { Show } from "./view";

export async function waste(show: Show): Promise<void> {
  const load = readLoad();
  if (featuresOf(load).length > 0) {
    const reason =
      "Wasted space is solved for steady arrivals and unlimited slots. The overview measures it in a simulation.";
    return show([needsPlainModel("waste", featuresOf(load), reason)]);
  }
  const { mean, logMean } = await compute("meanWaste", load);
  const terms =
    "W counts those holes, and does not depend on m. ε is the share of the capacity that is spare. See ";
  show([
    answer(
      describeWaste(mean, logMean),
      element("p", {}, terms, manualLink("solvers/wasted-space.html", "how it is found"), "."),
    ),
  ]);

  const { summary, exceedance } = await compute("waste", load);
  const { figures, theory } = wasteTables(summary);
  show([wasteChart(load, exceedance), tableCard(figures)]);
  show([occupancyChart(load, await compute("occupancy", load))]);
  show([wasteGrowthChart(await compute("wasteGrowth", load.processors), { load, mean })]);
  if (theory.rows.length > 0) show([tableCard(theory, "wide")]);
}
