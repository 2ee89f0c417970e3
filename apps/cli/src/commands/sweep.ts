import { availableParallelism } from "node:os";
import {
  parseRange,
  pointSolver,
  type SweepAxes,
  type SweepRow,
  sweepPoints,
} from "@firstfit/analysis";
import { latticeSolver } from "@firstfit/lattice-solver";
import {
  checkCount,
  createModel,
  formatMeasure,
  formatNumber,
  type ModelInput,
  measureNames,
  parseProcessors,
  SMALLEST_NORMAL,
} from "@firstfit/model";
import type { Command } from "commander";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { alignRow } from "../output/text";
import { solveInThreads } from "../threads/solve-in-threads";

/** Fewer points than this are done before threads would have started. */
const POINTS_WORTH_THREADS = 64;
const MOST_JOBS = 256;
const HEADINGS = [
  "m",
  "Load ρ",
  "Processors",
  "Overflow",
  "Mean primary",
  "Mean secondary",
  "Var. secondary",
  "No secondary",
  "Mean waste",
];
const WIDTHS = [6, 14, 10, 12, 12, 14, 14, 12, 10];

interface Flags extends SweepAxes, FormatFlag, PlotFlag {
  readonly waste?: boolean;
  readonly jobs?: number;
}

export function define(command: Command): void {
  const processors = (text: string, field: string) => parseRange(text, field, parseProcessors);
  command
    .addOption(
      parsedFlag(
        "--m <values>",
        "a list 1,2,5, a range from:to[:step], or 1:1000:x10",
        parseRange,
      ).makeOptionMandatory(),
    )
    .addOption(parsedFlag("--rho <values>", "loads, written likewise", parseRange))
    .addOption(parsedFlag("--epsilon <values>", "or spare capacities", parseRange))
    .addOption(
      parsedFlag("--processors <values>", 'whole numbers or "infinite" (default: 1)', processors),
    )
    .option("--waste", "add the mean wasted space")
    .addOption(numberFlag("--jobs <count>", "threads to use (default: one for each core)"));
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const points = sweepPoints(flags);
  const { waste = false } = flags;
  const usual =
    points.length < POINTS_WORTH_THREADS ? 1 : Math.min(availableParallelism(), MOST_JOBS);
  const jobs = Math.min(points.length, checkCount(flags.jobs ?? usual, "jobs", MOST_JOBS, 1));

  const drawn: SweepRow[] = [];
  function* rows(): Generator<SweepRow> {
    const solve = jobs > 1 ? solveInThreads(points, waste, jobs) : undefined;
    const solveHere = pointSolver({ waste });
    for (const [i, point] of points.entries()) {
      onProgress(i / points.length);
      const row = solve ? solve(i) : solveHere(point);
      if (flags.plot) drawn.push(row);
      yield row;
    }
  }
  function* lines(): Generator<string> {
    yield alignRow(HEADINGS.slice(0, waste ? undefined : -1), WIDTHS);
    let i = 0;
    for (const row of rows()) yield alignRow(describe(row, points[i++]), WIDTHS);
  }
  present(flags, { table: lines, json: rows, csv: rows });
  await savePlot(flags, (charts) => charts.sweepChart(drawn));
}

function describe(row: SweepRow, point: ModelInput): string[] {
  const values = measureNames.map((name) => row[name]).filter((value) => value !== null);
  const logs =
    values.some((value) => value < SMALLEST_NORMAL) &&
    latticeSolver.solve(createModel(point)).logMeasures();
  return [
    String(row.m),
    row.rho === null ? `ε = ${row.epsilon}` : formatNumber(row.rho, 15),
    row.processors === Infinity ? "infinite" : String(row.processors),
    ...values.map((value, i) =>
      formatMeasure(value, logs ? logs[measureNames[i]] : Math.log(value)),
    ),
    ...(typeof row.meanWaste === "number" ? [formatNumber(row.meanWaste)] : []),
    row.error ?? "",
  ];
}
