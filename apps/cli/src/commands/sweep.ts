import { availableParallelism } from "node:os";
import {
  parseRange,
  pointSolver,
  type SweepAxes,
  type SweepRow,
  sweepPoints,
} from "@firstfit/analysis";
import { type CsvRecord, checkCount, measureNames, parseProcessors } from "@firstfit/model";
import { sweepColumns, sweepLine } from "@firstfit/reports";
import type { Command } from "commander";
import { EXIT_FAILED } from "../failure";
import { addBurstFlags, CAP_HELP } from "../flags/extension-flags";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectForQuestion,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, presentList } from "../output/present";
import { onProgress } from "../output/progress";
import { alignRow } from "../output/text";
import { solveInThreads } from "../threads/solve-in-threads";

/** Fewer points than this are done before threads would have started. */
const POINTS_WORTH_THREADS = 64;
const MOST_JOBS = 256;

interface Flags extends SweepAxes, SolverFlags, FormatFlag, PlotFlag {
  readonly waste?: boolean;
  readonly jobs?: number;
}

export async function define(command: Command): Promise<void> {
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
    .addOption(parsedFlag("--secondary-slots <values>", CAP_HELP, parseRange))
    .option("--waste", "add the mean wasted space")
    .addOption(numberFlag("--jobs <count>", "threads to use (default: one for each core)"));
  const solvers = await addSolverFlags(
    addFormatFlag(addPlotFlag(addBurstFlags(command, { amongLists: true }))),
  );
  command.action((flags) => run(flags, solvers));
}

async function run(flags: Flags, solvers: Solvers): Promise<void> {
  const points = sweepPoints(flags);
  const { waste = false } = flags;
  const usual =
    points.length < POINTS_WORTH_THREADS ? 1 : Math.min(availableParallelism(), MOST_JOBS);
  const jobs = Math.min(points.length, checkCount(flags.jobs ?? usual, "jobs", MOST_JOBS, 1));

  const { solver, options } = selectForQuestion(solvers, flags);
  function* solveHere(): Generator<SweepRow> {
    const solve = pointSolver({ ...options, waste, solver });
    for (const point of points) yield solve(point);
  }

  const drawn: SweepRow[] = [];
  async function* rows(): AsyncGenerator<SweepRow> {
    const task = { points, waste, plugin: flags.plugin, solver: solver?.name, options };
    let done = 0;
    for await (const row of jobs > 1 ? solveInThreads(task, jobs) : solveHere()) {
      onProgress(++done / points.length);
      if (flags.plot) drawn.push(row);
      if ((row.relativeError ?? 0) > (flags.tolerance ?? Infinity)) process.exitCode = EXIT_FAILED;
      yield row;
    }
  }
  const shown = sweepColumns(flags);
  const widths = shown.map(({ width }) => width);
  const heading = alignRow(
    shown.map((column) => column.heading),
    widths,
  );
  const line = (row: SweepRow) => alignRow(sweepLine(shown, row), widths);
  await presentList(flags, rows(), { heading, line, record }, flags.plot !== undefined);
  await savePlot(flags, (charts) => charts.sweepChart(drawn));
}

/** A row with a column for each logarithm, such as `logMeanPrimary`. */
function record({ logMeasures, ...row }: SweepRow): CsvRecord {
  const names = [
    ...measureNames,
    ...("lossProbability" in row ? ["lossProbability" as const] : []),
  ];
  const logs = names.map((name) => [
    `log${name[0].toUpperCase()}${name.slice(1)}`,
    logMeasures?.[name],
  ]);
  return { ...row, ...Object.fromEntries(logs) };
}
