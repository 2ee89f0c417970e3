import * as analysis from "@firstfit/analysis";
import type { Load, Model, WorkOptions } from "@firstfit/model";
import { readTrace, type TraceOptions } from "@firstfit/traces";
import { fileSource } from "./file-source";

/** The methods view follows the tail this far, where the expansions come into their own. */
const METHODS_TAIL = 1e-12;

/** The same at every load, so it is worked out once. */
let growth: ReturnType<typeof analysis.wasteGrowth> | undefined;

/** The work behind each view. It runs in the worker, and takes and gives plain data. */
export const tasks = {
  distribution(model: Model, work: WorkOptions) {
    const solution = analysis.defaultSolver.solve(model, work);
    const [measures, logMeasures] = [solution.measures(), solution.logMeasures()];
    return {
      measures,
      logMeasures,
      cells: analysis.sampleCells(solution),
      ...analysis.sampleMarginals(solution),
    };
  },
  prediction: (model: Model, work: WorkOptions) => analysis.predict(model, work),
  sizing({ load, maxOverflow }: { load: Load; maxOverflow: number }, work: WorkOptions) {
    const sizing = analysis.leastSlots(load, { maxOverflow }, work);
    return { sizing, curve: analysis.sizingCurve(sizing, work) };
  },
  waste(load: Load, work: WorkOptions) {
    const waste = analysis.defaultWasteSolver.solve(load, work);
    growth ??= analysis.wasteGrowth(work);
    return {
      summary: analysis.summariseWaste(waste, { lMax: 0, slots: 0 }),
      exceedance: analysis.wasteCurve(waste),
      occupancy: analysis.occupancyCurve(waste),
      growth,
    };
  },
  methods({ model, k }: { model: Model; k: number }, work: WorkOptions) {
    const registry = analysis.createRegistry(
      analysis.builtInSolvers.filter(({ kind }) => kind !== "statistical"),
    );
    const r = analysis.rowsToShow(model, METHODS_TAIL).slice(1);
    return {
      comparison: analysis.compareSolvers(registry, model, { k: [k], r }, work),
      paper: analysis.reproducePaper(),
    };
  },
  trace(
    { file, options }: { file: File; options: TraceOptions & analysis.AssessOptions },
    work: WorkOptions,
  ) {
    const settings = { ...options, ...work };
    const trace = readTrace(fileSource(file), settings);
    const assessment = analysis.assessTrace(trace, settings);
    return {
      understood: trace.understood,
      held: trace.held,
      assessment,
      curves: analysis.replayCurves(assessment, work),
      windows: analysis.slotsOverTime(trace, settings),
    };
  },
};

export type Tasks = typeof tasks;

/** What the worker sends back: progress, then a result or a failure. */
export type Reply =
  { progress: number } | { result: unknown } | { message: string; field?: string };
