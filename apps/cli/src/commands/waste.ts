import { wasteCurve } from "@firstfit/analysis";
import {
  checkCount,
  createLoad,
  describeLoad,
  describeWaste,
  formatNumber,
  formatTiny,
  type LoadInput,
} from "@firstfit/model";
import { publishedResults, type WastedSpace, wastedSpaceSolver } from "@firstfit/wasted-space";
import type { Command } from "commander";
import { addLoadFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns, formatError } from "../output/text";

const LEVELS = [0.5, 0.9, 0.99];
const MOST_ENTRIES = 2000;

interface Flags extends LoadInput, FormatFlag, PlotFlag {
  readonly lMax: number;
  readonly slots: number;
  readonly tolerance?: number;
}

export function define(command: Command): void {
  addLoadFlags(command)
    .addOption(numberFlag("--l-max <holes>", "last L at which to give P(W > L)").default(29))
    .addOption(numberFlag("--slots <count>", "slots whose occupancy to give").default(10))
    .addOption(numberFlag("--tolerance <error>", "fail unless the relative error is under this"));
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const load = createLoad(flags);
  const lMax = checkCount(flags.lMax, "lMax", MOST_ENTRIES);
  const slots = checkCount(flags.slots, "slots", MOST_ENTRIES);
  const waste = wastedSpaceSolver.solve(load, { tolerance: flags.tolerance, onProgress });
  const law = Array.from({ length: lMax + 1 }, (_, holes) => ({
    L: holes,
    probability: waste.probability(holes),
    exceedance: waste.exceedance(holes),
    relativeError: waste.exceedanceError(holes),
  }));
  const report = () => figures(waste, law, slots);
  present(flags, { table: () => describe(waste, report()), json: report, csv: () => law });
  await savePlot(flags, (charts) => charts.wasteChart(load, wasteCurve(waste)));
}

function figures(
  waste: WastedSpace,
  law: readonly Record<"probability" | "exceedance" | "relativeError", number>[],
  slots: number,
) {
  const quantiles = LEVELS.map((level) => {
    const value = waste.quantile(level);
    return { level, value, exceedanceError: waste.exceedanceError(value) };
  });
  return {
    load: waste.load,
    mean: waste.mean,
    variance: waste.variance,
    relativeError: waste.relativeError,
    probability: law.map((entry) => entry.probability),
    exceedance: law.map((entry) => entry.exceedance),
    exceedanceError: Math.max(...law.map((entry) => entry.relativeError)),
    quantiles,
    meanHighestSlot: waste.highestSlot.mean,
    highestSlotExceedance: Array.from({ length: slots }, (_, slot) =>
      waste.highestSlot.exceedance(slot),
    ),
    occupancy: Array.from({ length: slots }, (_, i) => waste.occupancy(i + 1)),
    published: publishedResults(waste.load),
  };
}

function* describe(waste: WastedSpace, report: ReturnType<typeof figures>): Generator<string> {
  const { mean, quantiles, published, occupancy } = report;
  yield* [describeLoad(waste.load), ""];
  yield* [describeWaste(mean), ""];
  yield* columns([
    ["Mean wasted slots, E[W]", formatNumber(mean)],
    ["Variance", formatNumber(report.variance)],
    ...quantiles.map(({ level, value }) => [`${100 * level}% of the time, at most`, String(value)]),
    ["Mean highest slot in use", formatNumber(report.meanHighestSlot)],
  ]);
  if (published.length > 0) {
    yield* ["", "Published results for E[W], which are stated for heavy loads:", ""];
    yield* columns(
      published.map(({ source, kind, formula, value }) => [
        source,
        kind,
        formula,
        formatNumber(value),
      ]),
    );
  }
  yield "";
  yield* columns([
    ["L", "Chance that more than L slots are wasted"],
    ...report.exceedance.map((p, holes) => [
      String(holes),
      formatTiny(p, () => waste.logExceedance(holes)),
    ]),
  ]);
  if (occupancy.length > 0) {
    yield "";
    yield* columns([
      ["Slot", "Chance that it is in use"],
      ...occupancy.map((p, i) => [String(i + 1), formatNumber(p)]),
    ]);
  }
  const tailError = Math.max(report.exceedanceError, ...quantiles.map((q) => q.exceedanceError));
  yield "";
  yield `Relative error: ${formatError(report.relativeError)} in the mean and variance, ` +
    `${formatError(tailError)} in the chances and those behind the quantiles.`;
}
