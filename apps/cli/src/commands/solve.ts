import { type Summary, sampleCells, streamRows, summarise } from "@firstfit/analysis";
import {
  type CsvRecord,
  checkTable,
  createModel,
  describeModel,
  describeOverflow,
  formatMeasure,
  formatTiny,
  type ModelInput,
  measureLabels,
  measureNames,
  SMALLEST_NORMAL,
  type Solution,
} from "@firstfit/model";
import type { Command } from "commander";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addSolverFlags, type SolverFlags, selectSolver } from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { alignRow, columns, formatError } from "../output/text";

/** The columns of π that fit a terminal. */
const SHOWN_COLUMNS = 7;
const COLUMN_WIDTH = 11;
const CELL_DIGITS = 5;

type Flags = ModelInput & SolverFlags & FormatFlag & PlotFlag & { readonly rMax: number };

export function define(command: Command): void {
  addModelFlags(command).addOption(
    numberFlag("--r-max <row>", "last row of π to show").default(10),
  );
  addFormatFlag(addPlotFlag(addSolverFlags(command))).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { rMax } = flags;
  const model = createModel(flags);
  checkTable(model, rMax);
  const { solver, options } = await selectSolver(
    flags,
    model,
    rMax > 0 ? { k: model.m, r: rMax } : { k: 0, r: 0 },
  );
  const solution = solver.solve(model, options);
  present(flags, {
    table: () => describe(solution, rMax, summarise(solution, rMax, options)),
    json: () => ({
      model,
      solver: solution.solver,
      ...summarise(solution, rMax, options),
      rows: streamRows(solution, rMax),
      outsideRange:
        solution.outsideRange && [...cells(solution, rMax)].some((cell) => cell.outsideRange),
    }),
    csv: () => cells(solution, rMax),
  });
  await savePlot(flags, (charts) => charts.heatMap(model, sampleCells(solution)));
}

function* cells(solution: Solution, rMax: number): Generator<CsvRecord> {
  let r = 0;
  for (const row of streamRows(solution, rMax)) {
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

function* describe(solution: Solution, rMax: number, summary: Summary): Generator<string> {
  const { measures, logMeasures, measuresSolver } = summary;
  yield* [describeModel(solution.model), ""];
  yield* [describeOverflow(measures.overflowProbability, logMeasures.overflowProbability), ""];
  yield* columns(
    measureNames.map((name) => [
      measureLabels[name],
      formatMeasure(measures[name], logMeasures[name]),
    ]),
  );
  yield* ["", "Chance π(k,r) that k primary and r secondary slots are in use:", ""];
  yield* describeRows(solution, rMax);
  yield "";
  yield `The rows beyond r = ${rMax} hold ${formatMeasure(summary.tailMass, summary.logTailMass)} of the probability.`;
  const source = measuresSolver === solution.solver ? "" : ` (measures from ${measuresSolver})`;
  yield `Solver: ${solution.solver}${source}. Relative error: ${formatError(summary.relativeError)}.`;
}

function* describeRows(solution: Solution, rMax: number): Generator<string> {
  const { m } = solution.model;
  const count = Math.min(m + 1, SHOWN_COLUMNS);
  const shown = Array.from({ length: count }, (_, i) =>
    i === 0 ? 0 : Math.round((i * m) / (count - 1)),
  );
  const widths = [String(rMax).length, ...shown.map(() => COLUMN_WIDTH)];
  let flagged = false;
  function cellText(value: number, k: number, r: number): string {
    if (Number.isNaN(value)) return "-";
    const outside = value <= -SMALLEST_NORMAL || solution.outsideRange?.(k, r) === true;
    flagged ||= outside;
    return (
      formatTiny(value, () => solution.logProbability(k, r), CELL_DIGITS) + (outside ? "*" : "")
    );
  }
  yield alignRow(["r", ...shown.map((k) => `k = ${k}`)], widths);
  let r = 0;
  for (const row of streamRows(solution, rMax)) {
    yield alignRow([String(r), ...shown.map((k) => cellText(row[k], k, r))], widths);
    r++;
  }
  if (flagged) yield* ["", "* Outside the range of this solver: do not rely on it."];
  if (count <= m)
    yield* ["", `${count} of ${m + 1} columns are shown; --format csv or json has them all.`];
}
