import { sampleCells } from "@firstfit/analysis";
import {
  type CsvRecord,
  checkTable,
  createModel,
  describeModel,
  formatMeasure,
  type ModelInput,
  type Solution,
  totalLaw,
} from "@firstfit/model";
import {
  describeError,
  measuresTable,
  overflowSentences,
  serviceSentences,
} from "@firstfit/reports";
import {
  type PoissonAnswer,
  poissonAnswer,
  type ServiceWithPercentiles,
  type Summary,
  serviceWithPercentiles,
  summarise,
} from "@firstfit/sizing";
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
import { describeRows, USUAL_R_MAX, watchedRows } from "../output/cell-table";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onWholeProgress } from "../output/progress";
import { columns } from "../output/text";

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
  // A plot needs the distribution of N. If that is over the limit, this says so before any work.
  if (flags.plot) totalLaw(model);
  const { solver, options } = selectSolver(
    solvers,
    flags,
    model,
    rMax > 0 ? { k: model.m, r: rMax } : { k: 0, r: 0 },
  );
  // The tolerance is settled first, so that the verdict is the same in every format. What is then
  // shown, such as the logarithm of a cell that underflows, has the digits that it supports.
  const strict = flags.tolerance === undefined ? undefined : solver.solve(model, options);
  const checked = strict && summarise(strict, rMax, options);
  const solution = solver.solve(model, { ...options, tolerance: undefined });
  function summary() {
    const figures = checked ?? summarise(solution, rMax, options);
    return {
      ...figures,
      service: serviceWithPercentiles(model, figures.measures, { solver }),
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
  await savePlot(flags, (charts) =>
    charts.heatMap(model, sampleCells(solution, { onProgress: onWholeProgress })),
  );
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
  summary: Summary & { service: ServiceWithPercentiles; poisson?: PoissonAnswer },
): Generator<string> {
  const { measuresSolver, measuresError } = summary;
  yield* [describeModel(solution.model), ""];
  yield* [...overflowSentences(summary), ...serviceSentences(solution.model, summary.service), ""];
  const { headings, rows } = measuresTable(summary);
  yield* columns(summary.poisson ? [headings, ...rows] : rows);
  yield* ["", "Chance π(k,r) that k primary and r secondary slots are in use:", ""];
  yield* describeRows(solution, rMax, summary.relativeError);
  yield "";
  yield `The rows beyond r = ${rMax} hold ${formatMeasure(summary.tailMass, summary.logTailMass, measuresError)} of the probability.`;
  const source = measuresSolver === solution.solver ? "" : ` (measures from ${measuresSolver})`;
  yield `Solver: ${solution.solver}${source}. Relative error: ${describeError(summary.relativeError)}.`;
}
