import {
  checkCell,
  checkCount,
  checkTolerance,
  defineSolver,
  type Model,
  type ModelInput,
  mapMeasures,
  requireSupport,
  requireTolerance,
  type Solution,
  type SolveOptions,
  type Solver,
  tabulate,
} from "@firstfit/model";
import { once } from "@firstfit/numerics";
import { BATCHES, ratio, varying } from "./intervals";
import { startRun } from "./run";
import { measureRun, type SimulationOptions } from "./simulate";

/** An error estimate should hold nearly always, so it is this many 95% half-widths: six standard errors. */
const HALF_WIDTHS = 3;

type Options = SolveOptions & Omit<SimulationOptions, "precision">;

function relativeBound(value: number, halfWidth: number): number {
  return value > HALF_WIDTHS * halfWidth
    ? (HALF_WIDTHS * halfWidth) / (value - HALF_WIDTHS * halfWidth)
    : Infinity;
}

/** A run, with the time that each batch spent in each state. */
function observe(model: Model, options: Options) {
  const run = startRun(model, options);
  const stays: Map<number, number>[] = [];
  const { estimates, warnings } = measureRun(
    model,
    run,
    { ...options, precision: undefined },
    () => {
      const times = new Map<number, number>();
      stays.push(times);
      run.engine.onStay = (k, r, time) => {
        const cell = r * (model.m + 1) + k;
        times.set(cell, (times.get(cell) ?? 0) + time);
      };
    },
  );
  const timeFrom = (first: number) =>
    stays.map((times) =>
      [...times].reduce((sum, [cell, time]) => sum + (cell >= first ? time : 0), 0),
    );
  return { estimates, sound: warnings.length === 0, stays, timeFrom, lengths: timeFrom(0) };
}

/**
 * π as the share of time that a simulation spends in each state. It runs when first asked.
 * @example simulationSolver.solve(createModel({ m: 3, rho: 0.5 }), { seed: 7 }).probability(3, 0)
 */
export const simulationSolver: Solver<ModelInput, Solution, Options> = defineSolver<
  Solution,
  Options
>({
  name: "simulation",
  kind: "statistical",
  description: "Event-by-event simulation of the slots. Any model; common states only.",
  options: [
    { name: "seed", type: "number", description: "seed of a simulation (default: 1)" },
    { name: "events", type: "number", description: "length of a simulation (default: 1e6)" },
  ],
  handles: ["bursts", "cap", "curve"],
  supports: ({ rho }) =>
    rho >= 1e-100
      ? { ok: true }
      : { ok: false, reason: "with no arrivals there is nothing to simulate" },
  solve(model, options = {}) {
    requireSupport(simulationSolver.name, simulationSolver.supports(model));
    checkTolerance(options.tolerance);
    const run = once(() => observe(model, options));
    function cell(k: number, r: number): { value: number; error: number } {
      checkCell(model, k, r);
      if (r > (model.secondarySlots ?? Infinity)) return { value: 0, error: 0 };
      const times = run().stays.map((batch) => batch.get(r * (model.m + 1) + k) ?? 0);
      const { value, halfWidth } = ratio(times, run().lengths);
      const common = run().sound && times.filter(Boolean).length > BATCHES / 2;
      return { value, error: common ? relativeBound(value, halfWidth) : Infinity };
    }
    function probability(k: number, r: number): number {
      const { value, error } = cell(k, r);
      requireTolerance(error, options.tolerance, `π(${k}, ${r})`);
      return value;
    }
    function measuresError(): number {
      const errors = varying(model, run().estimates)
        .filter(({ name }) => name !== "meanTotal" && name !== "meanWaste")
        .map(({ value, low, high }) => relativeBound(value, Math.max(high - value, value - low)));
      return run().sound ? Math.max(0, ...errors) : Infinity;
    }
    function measures(map: (value: number) => number) {
      requireTolerance(measuresError(), options.tolerance, "A measure");
      const { lossProbability: loss, ...estimates } = run().estimates;
      return {
        ...mapMeasures((name) => map(estimates[name].value)),
        ...(loss && { lossProbability: map(loss.value) }),
      };
    }
    return {
      model,
      solver: simulationSolver.name,
      probability,
      logProbability: (k, r) => Math.log(probability(k, r)),
      relativeError: (k, r) => cell(k, r).error,
      outsideRange: (k, r) => cell(k, r).error === Infinity,
      table: (rMax, into) => tabulate(model, probability, rMax, 0, into),
      measures: () => measures((value) => value),
      logMeasures: () => measures(Math.log),
      measuresError,
      logTailMass: (r) =>
        Math.log(
          ratio(run().timeFrom((checkCount(r, "r") + 1) * (model.m + 1)), run().lengths).value,
        ),
    };
  },
});
