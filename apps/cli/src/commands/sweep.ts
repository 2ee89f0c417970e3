import { availableParallelism } from "node:os";
import {
  parseRange,
  percentileWorkFor,
  pointSolver,
  type SweepAxes,
  type SweepRow,
  sweepPoints,
} from "@firstfit/analysis";
import {
  burstSentences,
  type CsvRecord,
  checkCount,
  createModel,
  describeBursts,
  describeDelay,
  describeServer,
  formatNumber,
  type ModelInput,
  measureNames,
  type parseNumber,
  parseProcessors,
} from "@firstfit/model";
import { latexLines, percentileNotes, sweepColumns, sweepLine } from "@firstfit/reports";
import type { Command } from "commander";
import { EXIT_FAILED, withFlags } from "../failure";
import { addExtensionFlags, CAP_HELP } from "../flags/extension-flags";
import { addRateFlags, M_FLAG } from "../flags/model-flags";
import { numberFlag, parsedFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectForQuestion,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present, presentList } from "../output/present";
import { onProgress } from "../output/progress";
import { outputWidth, warn } from "../output/streams";
import { alignRow, columns, rowWidth } from "../output/text";
import { solveInThreads } from "../threads/solve-in-threads";

/** Fewer points than this are done before threads would have started. */
const POINTS_WORTH_THREADS = 64;
const MOST_JOBS = 256;

interface Flags extends SweepAxes, SolverFlags, FormatFlag, PlotFlag {
  readonly waste?: boolean;
  readonly jobs?: number;
}

export async function define(command: Command): Promise<void> {
  const listOf = (parse: typeof parseNumber) => (text: string, field: string) =>
    parseRange(text, field, parse);
  command.addOption(
    parsedFlag(
      `${M_FLAG} <values>`,
      "a list 1,2,5, a range from:to[:step], or 1:1000:x10; the load takes these too",
      parseRange,
    ).makeOptionMandatory(),
  );
  addRateFlags(command, { traffic: listOf, service: listOf })
    .addOption(
      parsedFlag(
        "--processors <values>",
        'whole numbers or "infinite" (default: 1)',
        listOf(parseProcessors),
      ),
    )
    .addOption(parsedFlag("--secondary-slots <values>", CAP_HELP, parseRange))
    .option("--waste", "add the mean wasted space")
    .addOption(numberFlag("--jobs <count>", "threads to use (default: one for each core)"));
  const solvers = await addSolverFlags(
    addFormatFlag(addPlotFlag(addExtensionFlags(command, { amongLists: true })), { latex: true }),
  );
  command.description(
    `${command.description()}. Mean time, p50 and p99 are of the response time. The percentiles assume exponential work and a fixed delay.`,
  );
  command.action((flags) => run(flags, solvers, command));
}

async function run(flags: Flags, solvers: Solvers, command: Command): Promise<void> {
  const points = sweepPoints(flags);
  const { waste = false } = flags;
  const usual =
    points.length < POINTS_WORTH_THREADS ? 1 : Math.min(availableParallelism(), MOST_JOBS);
  const jobs = Math.min(points.length, checkCount(flags.jobs ?? usual, "jobs", MOST_JOBS, 1));

  const { solver, options } = selectForQuestion(solvers, flags);
  const percentileWork = percentileWorkFor(points);
  const onPoints = (done: number) => onProgress(done / points.length);
  function* solveHere(): Generator<SweepRow> {
    let done = 0;
    const report = (share: number) => onPoints(done + share);
    const solve = pointSolver({
      ...options,
      waste,
      percentileWork,
      solver,
      backticks: true,
      onProgress: report,
    });
    for (const point of points) {
      report(0);
      yield solve(point);
      done++;
    }
  }

  const drawn: SweepRow[] = [];
  const methods = new Set<SweepRow["percentilesMethod"]>();
  let busiest: { point: ModelInput; factor: number } | undefined;
  async function* rows(): AsyncGenerator<SweepRow> {
    let count = 0;
    const task = {
      points,
      waste,
      percentileWork,
      plugin: flags.plugin,
      solver: solver?.name,
      options,
    };
    for await (const row of jobs > 1 ? solveInThreads(task, jobs, onPoints) : solveHere()) {
      if (row.meanResponseTime) methods.add(row.percentilesMethod);
      const [point, factor] = [points[count++], row.overload?.factor ?? 0];
      if (factor > (busiest?.factor ?? 0)) busiest = { point, factor };
      if (flags.plot) drawn.push(row);
      if ((row.relativeError ?? 0) > (flags.tolerance ?? Infinity)) process.exitCode = EXIT_FAILED;
      yield { ...row, error: row.error && withFlags(row.error, command) };
    }
  }
  await presentRows(flags, rows());
  // JSON and CSV say it row by row, as `percentilesMethod`.
  if (flags.format === "table" || flags.format === "latex") percentileNotes(methods).forEach(warn);
  if (busiest && flags.format === "table") {
    const model = createModel(busiest.point);
    warn(
      `The busiest load is ρ = ${formatNumber(model.rho)} on ${describeServer(model)}. ${burstSentences(model)[0]}`,
    );
  }
  // With `speeds`, a row's `processors` is only the top speed.
  const plotted = flags.speeds ? drawn.map(({ processors, ...row }) => row) : drawn;
  await savePlot(flags, (charts) => charts.sweepChart(plotted, sharedBy(flags)));
}

/** What all the points have beyond the paper's model, in words. */
function sharedBy({ serviceRate, meanService, speeds, ...flags }: Flags): string[] {
  // Any rate shows that the delay and the length of a burst are in seconds.
  const load = {
    ...flags,
    secondarySlots: undefined,
    serviceRate: (serviceRate ?? meanService)?.[0],
  };
  const server = speeds ? [describeServer({ speeds, processors: speeds[speeds.length - 1] })] : [];
  return [...server, ...describeDelay(load), ...describeBursts(load)];
}

/** Rows stream, but for LaTeX and for a table too wide for the terminal, which are laid out whole. */
async function presentRows(flags: Flags, rows: AsyncIterable<SweepRow>): Promise<void> {
  const { format, output, report } = flags;
  const shown = sweepColumns(flags);
  const [headings, widths] = [shown.map(({ heading }) => heading), shown.map(({ width }) => width)];
  const isTooWide = format === "table" && output === undefined && rowWidth(widths) > outputWidth();
  if (format !== "latex" && !isTooWide) {
    const line = (row: SweepRow) => alignRow(sweepLine(shown, row), widths);
    const views = { heading: alignRow(headings, widths), line, record };
    return presentList({ format, output, report }, rows, views, flags.plot !== undefined);
  }
  const lines: string[][] = [];
  for await (const row of rows) lines.push(sweepLine(shown, row));
  // Each block of columns repeats the inputs that tell the rows apart.
  const keys = [...shown.keys()].filter(
    (i) => shown[i].isInput && lines.some((line) => line[i] !== lines[0][i]),
  );
  present(flags, {
    table: () => columns([headings, ...lines], keys),
    latex() {
      // An input that is the same in every row is said once, in the caption.
      const fixed = [...shown.keys()].filter(
        (i) => shown[i].isInput && !keys.includes(i) && lines.length > 1,
      );
      const rest = (line: readonly string[]) => line.filter((_, i) => !fixed.includes(i));
      const given = fixed.map((i) => `${headings[i]} = ${lines[0][i]}.`);
      return latexLines(
        {
          caption: [
            `${["The measures of each model", ...sharedBy(flags)].join(", with ")}.`,
            ...given,
          ].join(" "),
          headings: rest(headings),
          rows: lines.map(rest),
        },
        keys.map((key) => key - fixed.filter((i) => i < key).length),
      );
    },
  });
}

/** A row with a column for each logarithm, such as `logMeanPrimary`. */
function record({
  logMeasures,
  meanResponseTime,
  p50,
  p99,
  percentilesMethod,
  solver = "",
  overload,
  measureErrors,
  ...row
}: SweepRow): CsvRecord {
  const names = [
    ...measureNames,
    ...("lossProbability" in row ? ["lossProbability" as const] : []),
  ];
  const logs = names.map((name) => [
    `log${name[0].toUpperCase()}${name.slice(1)}`,
    logMeasures?.[name],
  ]);
  // The first row names the columns, and with bursts any later one may be approximate.
  const rough = "poissonOverflowProbability" in row && { solver, relativeError: row.relativeError };
  return {
    ...row,
    ...Object.fromEntries(logs),
    meanResponseTime,
    p50,
    p99,
    percentilesMethod,
    ...rough,
  };
}
