import {
  type PoissonAnswer,
  poissonAnswer,
  type Service,
  type Summary,
  sampleCells,
  serviceOf,
  streamRows,
  summarise,
} from "@firstfit/analysis";
import {
  type CsvRecord,
  checkTable,
  createModel,
  describeModel,
  featuresOf,
  formatEstimate,
  formatMeasure,
  knownDigits,
  type ModelInput,
  SMALLEST_NORMAL,
  type Solution,
} from "@firstfit/model";
import {
  describeError,
  measuresTable,
  overflowSentences,
  serviceSentence,
} from "@firstfit/reports";
import type { Command } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectSolver,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { inEqualSteps, onWholeProgress } from "../output/progress";
import { outputWidth } from "../output/streams";
import { alignRow, columns, rowWidth } from "../output/text";

/** The most columns of π that are shown. */
const SHOWN_COLUMNS = 7;
const COLUMN_WIDTH = 11;
/** A cell such as 1.2345e-4512 runs over its column. */
const WIDEST_CELL = 12;
const CELL_DIGITS = 5;
const USUAL_R_MAX = 10;
/** With bursts or a cap, the measures, their errors, the tail and the rows take about this many sweeps. */
const BLOCK_SWEEPS = 5;
/** In a table this long, progress goes by the rows written. */
const MANY_ROWS = 100;

type Flags = ModelInput & SolverFlags & FormatFlag & PlotFlag & { readonly rMax?: number };

export async function define(command: Command): Promise<void> {
  addModelFlags(command).addOption(
    numberFlag("--r-max <row>", `last row of π to show (default: ${USUAL_R_MAX})`),
  );
  const solvers = await addSolverFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => run(flags, solvers));
}

async function run(flags: Flags, solvers: Solvers): Promise<void> {
  const model = createModel(flags);
  // The rows past a cap are empty, and are left out unless they are asked for.
  const rMax = flags.rMax ?? Math.min(USUAL_R_MAX, model.secondarySlots ?? Infinity);
  checkTable(model, rMax);
  const { solver, options: chosen } = selectSolver(
    solvers,
    flags,
    model,
    rMax > 0 ? { k: model.m, r: rMax } : { k: 0, r: 0 },
  );
  const isPlain = featuresOf(model).length === 0;
  const options = isPlain ? chosen : { ...chosen, onProgress: inEqualSteps(BLOCK_SWEEPS) };
  // The tolerance is settled first, so that the verdict is the same in every format. What is then
  // shown, such as the logarithm of a cell that underflows, has the digits that it supports.
  const strict = flags.tolerance === undefined ? undefined : solver.solve(model, options);
  const checked = strict && summarise(strict, rMax, options);
  const solution = solver.solve(model, { ...options, tolerance: undefined });
  function summary() {
    const figures = checked ?? summarise(solution, rMax, options);
    return {
      ...figures,
      service: serviceOf(model, figures.measures),
      poisson: poissonAnswer(model, options),
    };
  }
  present(flags, {
    table: () => describe(solution, rMax, summary()),
    json: () => ({
      model,
      solver: solution.solver,
      ...summary(),
      rows: watchedRows(solution, rMax),
      outsideRange:
        solution.outsideRange && [...cells(solution, rMax)].some((cell) => cell.outsideRange),
    }),
    csv: () => cells(solution, rMax),
  });
  await savePlot(flags, (charts) => charts.heatMap(model, sampleCells(solution)));
}

function* watchedRows(solution: Solution, rMax: number): Generator<Float64Array> {
  let done = 0;
  for (const row of streamRows(solution, rMax)) {
    if (rMax >= MANY_ROWS) onWholeProgress(++done / (rMax + 1));
    yield row;
  }
}

function* cells(solution: Solution, rMax: number): Generator<CsvRecord> {
  let r = 0;
  for (const row of watchedRows(solution, rMax)) {
    for (let k = 0; k < row.length; k++) {
      const probability = row[k];
      if (!solution.outsideRange) yield { k, r, probability };
      else
        yield {
          k,
          r,
          probability,
          outsideRange: Number.isNaN(probability) || solution.outsideRange(k, r),
        };
    }
    r++;
  }
}

function* describe(
  solution: Solution,
  rMax: number,
  summary: Summary & { service: Service; poisson?: PoissonAnswer },
): Generator<string> {
  const { measuresSolver, measuresError } = summary;
  yield* [describeModel(solution.model), ""];
  yield* [...overflowSentences(summary), serviceSentence(solution.model, summary.service), ""];
  const { headings, rows } = measuresTable(summary);
  yield* columns(summary.poisson ? [headings, ...rows] : rows);
  yield* ["", "Chance π(k,r) that k primary and r secondary slots are in use:", ""];
  yield* describeRows(solution, rMax, summary.relativeError);
  yield "";
  yield `The rows beyond r = ${rMax} hold ${formatMeasure(summary.tailMass, summary.logTailMass, measuresError)} of the probability.`;
  const source = measuresSolver === solution.solver ? "" : ` (measures from ${measuresSolver})`;
  yield `Solver: ${solution.solver}${source}. Relative error: ${describeError(summary.relativeError)}.`;
}

function* describeRows(solution: Solution, rMax: number, worstError: number): Generator<string> {
  const { m } = solution.model;
  const fitting = Math.floor(
    (outputWidth() - rowWidth([String(rMax).length])) / rowWidth([WIDEST_CELL]),
  );
  const count = Math.min(m + 1, SHOWN_COLUMNS, Math.max(2, fitting));
  const shown = Array.from({ length: count }, (_, i) =>
    i === 0 ? 0 : Math.round((i * m) / (count - 1)),
  );
  const widths = [String(rMax).length, ...shown.map(() => COLUMN_WIDTH)];
  const isRough = knownDigits(worstError, CELL_DIGITS) < CELL_DIGITS;
  let flagged = false;
  function cellText(value: number, k: number, r: number): string {
    if (Number.isNaN(value)) return "-";
    const outside = value <= -SMALLEST_NORMAL || solution.outsideRange?.(k, r) === true;
    flagged ||= outside;
    const error = isRough ? solution.relativeError(k, r) : 0;
    return (
      formatEstimate(value, () => solution.logProbability(k, r), error, CELL_DIGITS) +
      (outside ? "*" : "")
    );
  }
  yield alignRow(["r", ...shown.map((k) => `k = ${k}`)], widths);
  let r = 0;
  for (const row of watchedRows(solution, rMax)) {
    yield alignRow([String(r), ...shown.map((k) => cellText(row[k], k, r))], widths);
    r++;
  }
  if (flagged) yield* ["", "* Outside the range of this solver: do not rely on it."];
  if (count <= m)
    yield* ["", `${count} of ${m + 1} columns are shown; --format csv or json has them all.`];
}
