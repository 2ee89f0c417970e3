import * as analysis from "@firstfit/analysis";
import { type Load, type Model, supportOf, type WorkOptions } from "@firstfit/model";
import { previewTrace, readTrace, type TraceOptions } from "@firstfit/traces";
import { type SurgeProblem, surgeSolver } from "@firstfit/transient";
import { fileSource } from "./file-source";

/** The methods view follows the tail this far, where the expansions come into their own. */
const METHODS_TAIL = 1e-12;

/** A function that keeps its last result, for as long as the key of its input stays the same. */
function remembered<Input, Result>(
  keyOf: (input: Input) => unknown,
  find: (input: Input, work: WorkOptions) => Result,
) {
  let last: { key: unknown; result: Result } | undefined;
  return (input: Input, work: WorkOptions): Result => {
    const key = keyOf(input);
    if (!last || last.key !== key) last = { key, result: find(input, work) };
    return last.result;
  };
}

/** JSON has no infinity, but no other number of processors is null there. */
const solutionOf = remembered(JSON.stringify, (model: Model, work) =>
  analysis.defaultSolver.solve(model, work),
);
const wasteOf = remembered(JSON.stringify, (load: Load, work) =>
  analysis.defaultWasteSolver.solve(load, work),
);

const paperOf = remembered(String, (_: null) => analysis.reproducePaper());
const registry = analysis.createRegistry(
  analysis.builtInSolvers.filter(({ kind }) => kind !== "statistical"),
);

interface Log {
  readonly file: File;
  readonly options: TraceOptions & analysis.AssessOptions;
}

const read = ({ file, options }: Log, work: WorkOptions) =>
  readTrace(fileSource(file), { ...options, ...work });

/** The steps behind the views. They run in the worker, and take and give plain data. */
export const tasks = {
  measures(model: Model, work: WorkOptions) {
    const solution = solutionOf(model, work);
    const measures = solution.measures();
    return {
      measures,
      logMeasures: solution.logMeasures(),
      service: analysis.serviceOf(model, measures),
      poisson: analysis.poissonAnswer(model, work),
    };
  },
  laws(model: Model, work: WorkOptions) {
    const solution = solutionOf(model, work);
    return { cells: analysis.sampleCells(solution), ...analysis.sampleMarginals(solution) };
  },

  sizing: ({ load, maxOverflow }: { load: Load; maxOverflow: number }, work: WorkOptions) =>
    analysis.leastSlots(load, { maxOverflow }, work),
  sizingCurve: (sizing: analysis.Sizing, work: WorkOptions) => analysis.sizingCurve(sizing, work),
  growth: (sizing: analysis.Sizing, work: WorkOptions) => analysis.withMoreTraffic(sizing, work),

  meanWaste(load: Load, work: WorkOptions) {
    const { mean, logMean } = wasteOf(load, work);
    return { mean, logMean };
  },
  waste(load: Load, work: WorkOptions) {
    const waste = wasteOf(load, work);
    return {
      summary: analysis.summariseWaste(waste, { lMax: 0, slots: 0 }),
      exceedance: analysis.wasteCurve(waste),
    };
  },
  occupancy: (load: Load, work: WorkOptions) => analysis.occupancyCurve(wasteOf(load, work)),
  wasteGrowth: remembered(Number, (processors: number, work) =>
    analysis.wasteGrowth({ ...work, processors }),
  ),

  surge(problem: SurgeProblem, work: WorkOptions) {
    const { law, ...figures } = surgeSolver.solve(problem, work);
    return figures;
  },

  methods: (model: Model, work: WorkOptions) => ({
    paper: paperOf(null, work),
    applying: registry.solvers
      .filter((solver) => supportOf(solver, model).ok)
      .map(({ name }) => name),
  }),
  comparison({ model, k }: { model: Model; k: number }, work: WorkOptions) {
    // The expansions have no value in row 0, which is drawn only if it is the only one.
    const r = analysis.rowsToShow(model, METHODS_TAIL).slice(model.secondarySlots === 0 ? 0 : 1);
    return analysis.compareSolvers(registry, model, { k: [k], r }, work);
  },

  sample: (_: null) => analysis.sampleLog(),
  preview: ({ file, options }: Log) => previewTrace(fileSource(file), options),
  replay(log: Log, work: WorkOptions) {
    const trace = read(log, work);
    const settings = { ...log.options, ...work };
    const assessment = analysis.assessTrace(trace, settings);
    return {
      understood: trace.understood,
      held: trace.held,
      assessment,
      curves: analysis.replayCurves(assessment, work),
      windows: analysis.slotsOverTime(trace, settings),
    };
  },
  fit: (log: Log, work: WorkOptions) =>
    analysis.fitWorkload(read(log, work), { ...log.options, ...work }),
};

export type Tasks = typeof tasks;
