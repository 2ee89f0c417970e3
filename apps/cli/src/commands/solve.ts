import { sampleCells } from "@firstfit/analysis";
import {
  burstOverload,
  type CsvRecord,
  checkTable,
  createModel,
  describeModel,
  formatMeasure,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  type Overload,
  type Solution,
  totalLaw,
  UnsupportedError,
  unlessRefused,
  waysOut,
} from "@firstfit/model";
import {
  describeError,
  measuresTable,
  overflowSentences,
  serviceSentences,
} from "@firstfit/reports";
import {
  AUTO,
  type PoissonAnswer,
  poissonAnswer,
  type ServiceWithPercentiles,
  serviceWithPercentiles,
  withinBudget,
} from "@firstfit/sizing";
import type { Command } from "commander";
import { withFlags } from "../failure";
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
import { type Figures, findFigures, hasTableWithinLimit } from "./solve/figures";

/** Exact measures get the budget that the table has, some 8 seconds. With a solver or a tolerance they get the whole limit. */
const BUDGET = limits.maxPhaseWork / 5;

type Flags = ModelInput & SolverFlags & FormatFlag & PlotFlag & { readonly rMax?: number };
type Shown = Figures & {
  readonly service: ServiceWithPercentiles;
  readonly poisson?: PoissonAnswer;
  readonly overload?: Overload | null;
};

export async function define(command: Command): Promise<void> {
  addModelFlags(command).addOption(
    numberFlag("--r-max <row>", `last row of π to show (default: ${USUAL_R_MAX})`),
  );
  const solvers = await addSolverFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => run(flags, solvers, command));
}

async function run(flags: Flags, solvers: Solvers, command: Command): Promise<void> {
  const model = createModel(flags);
  // The rows past a cap are empty, and are left out unless they are asked for.
  const rMax = flags.rMax ?? Math.min(USUAL_R_MAX, model.secondarySlots ?? Infinity);
  checkTable(model, rMax);
  const { solver, options } = select(solvers, flags, model, rMax);
  // A plot needs the distribution of N. If that is over the limit, this says so before any work.
  if (flags.plot) totalLaw(model);
  const solution = solver.solve(model, { ...options, tolerance: undefined });
  const isChecked = flags.tolerance !== undefined;
  const wantsTable = flags.format !== "table" || flags.rMax !== undefined || isChecked;
  const figures = () => findFigures({ solver, options, solution, rMax, wantsTable });
  // The tolerance is settled first, so that the verdict is the same in every format.
  const checked = isChecked ? figures() : undefined;
  function summary(): Shown {
    const found = checked ?? figures();
    const poisson = poissonAnswer(model, options);
    return {
      ...found,
      ...(found.rowsMissing && { rowsMissing: withFlags(found.rowsMissing, command) }),
      service: serviceWithPercentiles(model, found.measures, { solver }),
      poisson,
      overload: poisson && burstOverload(model),
    } as Shown;
  }
  present(flags, {
    table: () => describe(solution, rMax, summary()),
    json() {
      const shown = summary();
      return {
        model,
        solver: solution.solver,
        ...shown,
        rows: shown.rowsMissing ? null : watchedRows(solution, rMax),
        outsideRange:
          solution.outsideRange && [...cells(solution, rMax)].some((cell) => cell.outsideRange),
      };
    },
    csv: () => cells(solution, rMax),
  });
  await savePlot(flags, (charts) =>
    charts.heatMap(model, sampleCells(solution, { onProgress: onWholeProgress })),
  );
}

/** A solver must have the cells of the table, unless it is one for measures only. CSV and a plot have nothing but cells. */
function select(solvers: Solvers, flags: Flags, model: Model, rMax: number) {
  const forCells = () =>
    selectSolver(solvers, flags, model, rMax > 0 ? { k: model.m, r: rMax } : { k: 0, r: 0 });
  const forMeasures = unlessRefused(() => selectSolver(solvers, flags, model));
  if (!forMeasures) return forCells();
  const isFree = flags.solver === AUTO && flags.tolerance === undefined;
  const solver = isFree
    ? withinBudget(forMeasures.solver, model, solvers.registry.solvers, BUDGET)
    : forMeasures.solver;
  if (!solver.measuresOnly) return forCells();
  if (!flags.plot && flags.format !== "csv") return { ...forMeasures, solver };

  const [output, wayOut] = flags.plot
    ? ["The plot", "leave out `plot` to get the measures"]
    : ["CSV", "set `format` to json to get the measures"];
  if (flags.solver !== AUTO)
    throw new UnsupportedError(
      `${output} shows π(k,r), which the ${solver.name} solver does not give. Choose another \`solver\`, or ${wayOut}.`,
      "solver",
    );
  const exact = forCells();
  if (hasTableWithinLimit(exact.solver, model, rMax)) return exact;
  throw new LimitError(
    `${output} shows π(k,r), which is over the limit on work with a queue this long. ${waysOut(model, wayOut)}`,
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

function* describe(solution: Solution, rMax: number, summary: Shown): Generator<string> {
  const { measuresSolver, measuresError } = summary;
  yield* [describeModel(solution.model), ""];
  yield* [...overflowSentences(summary), ...serviceSentences(solution.model, summary.service), ""];
  const { headings, rows } = measuresTable(summary);
  yield* columns(summary.poisson ? [headings, ...rows] : rows);
  yield "";
  if (summary.rowsMissing === undefined) {
    yield* ["Chance π(k,r) that k primary and r secondary slots are in use:", ""];
    yield* describeRows(solution, rMax, summary.relativeError);
    yield "";
    yield `The rows beyond r = ${rMax} hold ${formatMeasure(summary.tailMass, summary.logTailMass, measuresError)} of the probability.`;
  } else yield summary.rowsMissing;
  const source = measuresSolver === solution.solver ? "" : ` (measures from ${measuresSolver})`;
  yield `Solver: ${solution.solver}${source}. Relative error: ${describeError(summary.relativeError)}.`;
}
