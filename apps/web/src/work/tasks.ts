import {
  compareSolvers,
  occupancyCurve,
  replayCurves,
  reproducePaper,
  rowsToShow,
  sampleCells,
  sampleMarginals,
  sizingCurve,
  wasteCurve,
  wasteGrowth,
} from "@firstfit/analysis";
import { type Load, type Model, supportOf, type WorkOptions } from "@firstfit/model";
import {
  type AssessOptions,
  assessTrace,
  fitWorkload,
  sampleLog,
  slotsOverTime,
} from "@firstfit/planning";
import {
  builtInSolvers,
  createRegistry,
  defaultSolver,
  defaultWasteSolver,
  leastSlots,
  measure,
  poissonAnswer,
  type Sizing,
  serviceWithPercentiles,
  summariseWaste,
  withinBudget,
  withMoreTraffic,
} from "@firstfit/sizing";
import { previewTrace, readTrace, type TraceOptions } from "@firstfit/traces";
import { followSurge, type SurgeProblem } from "@firstfit/transient";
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
const wasteOf = remembered(JSON.stringify, (load: Load, work) =>
  defaultWasteSolver.solve(load, work),
);

const paperOf = remembered(String, (_: null) => reproducePaper());
const registry = createRegistry(builtInSolvers.filter(({ kind }) => kind !== "statistical"));

interface Log {
  readonly file: File;
  readonly options: TraceOptions & AssessOptions;
}

const read = ({ file, options }: Log, work: WorkOptions) =>
  readTrace(fileSource(file), { ...options, ...work });

/** The steps behind the views. They run in the worker, and take and give plain data. */
export const tasks = {
  measures(model: Model, work: WorkOptions) {
    const solver = withinBudget(defaultSolver, model);
    const measured = measure(model, { ...work, solver });
    const measures = measured.values();
    return {
      measures,
      logMeasures: measured.logs(),
      ...(solver.measuresOnly && {
        solver: solver.name,
        measuresError: measured.error(),
        measureErrors: measured.errors?.(),
      }),
      service: serviceWithPercentiles(model, measures, { solver }),
      poisson: poissonAnswer(model, work),
    };
  },
  laws(model: Model, work: WorkOptions) {
    const solution = defaultSolver.solve(model, work);
    return { cells: sampleCells(solution), ...sampleMarginals(solution) };
  },

  sizing: ({ load, maxOverflow }: { load: Load; maxOverflow: number }, work: WorkOptions) =>
    leastSlots(load, { maxOverflow }, work),
  sizingCurve: (sizing: Sizing, work: WorkOptions) => sizingCurve(sizing, work),
  growth: (sizing: Sizing, work: WorkOptions) => withMoreTraffic(sizing, work),

  meanWaste(load: Load, work: WorkOptions) {
    const { mean, logMean } = wasteOf(load, work);
    return { mean, logMean };
  },
  waste(load: Load, work: WorkOptions) {
    const waste = wasteOf(load, work);
    return {
      summary: summariseWaste(waste, { lMax: 0, slots: 0 }),
      exceedance: wasteCurve(waste),
    };
  },
  occupancy: (load: Load, work: WorkOptions) => occupancyCurve(wasteOf(load, work)),
  wasteGrowth: remembered(Number, (processors: number, work) =>
    wasteGrowth({ ...work, processors }),
  ),

  surge(problem: SurgeProblem, work: WorkOptions) {
    const surge = followSurge(problem, work);
    if ("approximate" in surge) return surge;
    const { law, ...figures } = surge;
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
    const r = rowsToShow(model, METHODS_TAIL).slice(model.secondarySlots === 0 ? 0 : 1);
    return compareSolvers(registry, model, { k: [k], r }, work);
  },

  sample: (_: null) => sampleLog(),
  preview: ({ file, options }: Log) => previewTrace(fileSource(file), options),
  replay(log: Log, work: WorkOptions) {
    const trace = read(log, work);
    const settings = { ...log.options, ...work };
    const assessment = assessTrace(trace, settings);
    return {
      understood: trace.understood,
      held: trace.held,
      assessment,
      curves: replayCurves(assessment, work),
      windows: slotsOverTime(trace, settings),
    };
  },
  fit: (log: Log, work: WorkOptions) => fitWorkload(read(log, work), { ...log.options, ...work }),
};

export type Tasks = typeof tasks;
