import {
  featuresOf,
  formatCount,
  type Measures,
  type MeasuresWithLoss,
  type Model,
  mapMeasures,
  measureNames,
  SMALLEST_NORMAL,
  type Solution,
  type Support,
  totalLaw,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import {
  defaultSolver,
  type QuestionOptions,
  requireForQuestion,
  solveJoint,
} from "../registry/default-solver";
import { rowsError } from "./rows-error";

/** Cells are summed until the tail of N has fallen by this much past m, in its logarithm. */
const TAIL_DECAY = 45;
const MOST_SUMMED_CELLS = 2e6;

/** The measures of a model by any solver. Each part is computed when it is asked for. */
export interface Measured {
  readonly solver: string;
  values(): MeasuresWithLoss;
  logs(): MeasuresWithLoss;
  /** One of those logarithms, or NaN if there is none. Where P(N₂ = 0) underflows, this is far quicker than `logs`. */
  log(name: keyof MeasuresWithLoss): number;
  /** log P(N₂ > 0). */
  logAnySecondary(): number;
  /** An estimate that the relative error of each of these stays under. */
  error(): number;
  /** One for each of the five, from a solver with measures of its own. */
  errors?(): Measures;
}

/**
 * Asks the question's solver for its own measures or, if it gives cells only, adds those up.
 * Tolerance is left to the caller, which knows which of its solves is the answer.
 * @throws {UnsupportedError} if the solver cannot do the model, or a cell that the sums need.
 */
export function measure(model: Model, options: QuestionOptions = {}): Measured {
  const solution = solveJoint(model, { ...options, tolerance: undefined });
  if (!solution.measures)
    return summed(solution, (options.solver ?? defaultSolver).kind === "exact");
  const values = solution.measures.bind(solution);
  const logs = () => solution.logMeasures?.() ?? logsOf(values());
  return {
    solver: solution.solver,
    values,
    logs,
    log(name) {
      const { [name]: value = Number.NaN, noSecondaryProbability } = values();
      const isLogSlow = noSecondaryProbability < SMALLEST_NORMAL && value >= SMALLEST_NORMAL;
      return isLogSlow ? Math.log(value) : (logs()[name] ?? Number.NaN);
    },
    logAnySecondary: () =>
      solution.logTailMass?.(0) ?? Math.log1p(-values().noSecondaryProbability),
    error: () => solution.measuresError?.() ?? Infinity,
    errors: () => mapMeasures((name) => solution.measuresError?.(name) ?? Infinity),
  };
}

function logsOf({ lossProbability, ...values }: MeasuresWithLoss): MeasuresWithLoss {
  const loss = lossProbability === undefined ? {} : { lossProbability: Math.log(lossProbability) };
  return { ...mapMeasures((name) => Math.log(values[name])), ...loss };
}

/** The last row that matters to the sums. */
function lastRow(solution: Solution): number {
  const need = (support: Support) => requireForQuestion(solution.solver, support, solution.model);
  const { m } = solution.model;
  if (featuresOf(solution.model).includes("bursts")) {
    const reason = "it gives cells only, and with bursts those do not say what arrivals see";
    need({ ok: false, reason });
  }
  const law = totalLaw(solution.model);
  const most = Math.floor(MOST_SUMMED_CELLS / (m + 1));
  const negligible = law.logTail(m + 1) - TAIL_DECAY;
  const rMax = leastInteger(1, most, (r) => law.logTail(r + 1) <= negligible);
  if (rMax === most) {
    const reason = `it gives cells only, and the measures would need over ${formatCount(MOST_SUMMED_CELLS)} of them`;
    need({ ok: false, reason });
  }
  for (let r = 0; solution.covers && r <= rMax; r++) {
    for (let k = 0; k <= m; k++) need(solution.covers(k, r));
  }
  return rMax;
}

function summed(solution: Solution, isExact: boolean): Measured {
  const { m } = solution.model;
  const rMax = lastRow(solution);
  const table = solution.table(rMax);
  const sum = (cells: Float64Array, weight: (k: number, r: number) => number) =>
    cells.reduceRight((total, p, i) => total + p * weight(i % (m + 1), Math.floor(i / (m + 1))), 0);
  const mean = sum(table, (_, r) => r);
  const weights: Record<keyof Measures, (k: number, r: number) => number> = {
    overflowProbability: (k) => Number(k === m),
    meanPrimary: (k) => k,
    meanSecondary: (_, r) => r,
    varianceSecondary: (_, r) => (r - mean) ** 2,
    noSecondaryProbability: (_, r) => Number(r === 0),
  };
  const { secondarySlots: cap } = solution.model;
  const values = {
    ...mapMeasures((name) => sum(table, weights[name])),
    ...(cap !== undefined && { lossProbability: solution.probability(m, cap) }),
  };
  const anySecondary = (_: number, r: number) => Number(r > 0);

  /** An exact solver's errors are alike, and may be slow to ask for. Others are weighed cell by cell. */
  function error(): number {
    const underflows =
      solution.model.rho > 0 && Math.min(mean, values.noSecondaryProbability) < SMALLEST_NORMAL;
    if (underflows) return Infinity;
    if (isExact) return rowsError(solution, rMax) + Number.EPSILON * Math.sqrt(table.length);
    const law = totalLaw(solution.model);
    const slack = table.map((p, i) => {
      const [k, r] = [i % (m + 1), Math.floor(i / (m + 1))];
      const relative = solution.relativeError(k, r);
      return relative < 1
        ? (Math.abs(p) * relative) / (1 - relative)
        : Math.abs(p) + law.probability(k + r);
    });
    const errors = [...measureNames.map((name) => weights[name]), anySecondary].map((weight) => {
      const [size, absolute] = [sum(table, weight), sum(slack, weight)];
      return absolute === 0 ? 0 : absolute / Math.max(0, size - absolute);
    });
    return Math.max(...errors);
  }
  return {
    solver: solution.solver,
    values: () => values,
    logs: () => logsOf(values),
    log: (name) => Math.log(values[name] ?? Number.NaN),
    logAnySecondary: () => Math.log(sum(table, anySecondary)),
    error,
  };
}
