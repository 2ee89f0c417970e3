import {
  BadInputError,
  checkCount,
  checkModel,
  checkNumber,
  describeValue,
  featureSupport,
  formatCount,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  type Overload,
  overloadOf,
  type Support,
} from "@firstfit/model";

/** A load that changes in steps. Times are in the rates' unit if the model has rates, and else in mean service times. */
export interface SurgeProblem {
  /** The slots, and the base load, which returns after the last step. */
  readonly model: ModelInput;
  /** What each step multiplies the arrival rate by. It may be 0, or take the load far past capacity. */
  readonly peak?: number | readonly number[];
  /** How long each step lasts, or one length for all. The first starts at time 0. */
  readonly lasting?: number | readonly number[];
  /** The state at time 0: the long run of the base load, which is the default, or no items. */
  readonly start?: "steady" | "empty";
  /** The times to report. By default they are chosen to show the rise and the recovery. */
  readonly at?: readonly number[];
}

/** A stretch of time at one load. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly rho: number;
}

/** A checked problem. */
export interface Schedule {
  readonly model: Model;
  readonly peak: readonly number[];
  readonly lasting: readonly number[];
  readonly start: "steady" | "empty";
  readonly at: readonly number[] | undefined;
  /** The steps, and then the base load for ever. */
  readonly steps: readonly Step[];
  /** When the base load returns. */
  readonly end: number;
  /** μ: the mean service times in a unit of time. */
  readonly rate: number;
}

function checkList(given: unknown, field: string, what: string): number[] {
  const list =
    typeof given === "object" && given !== null && Symbol.iterator in given
      ? [...(given as Iterable<unknown>)]
      : [given];
  checkCount(list.length, field, limits.maxSweepPoints);
  return list.map((value) =>
    checkNumber(value, field, `${what}, 0 or more`, (x) => x >= 0 && x < Infinity),
  );
}

/** @throws {BadInputError | LimitError} naming the field at fault. */
export function checkProblem(problem: SurgeProblem): Schedule {
  const model = checkModel(problem?.model);
  const { start = "steady" } = problem;
  const peak = checkList(problem.peak ?? [], "peak", "a finite factor");
  const lengths = checkList(problem.lasting ?? [], "lasting", "a finite time");
  const lasting = lengths.length === 1 && peak.length > 1 ? peak.map(() => lengths[0]) : lengths;
  const at = problem.at === undefined ? undefined : checkList(problem.at, "at", "a finite time");
  if (peak.length !== lasting.length) {
    throw new BadInputError(
      `\`peak\` and \`lasting\` must list equally many steps, but have ${peak.length} and ${lasting.length}. Give each factor its time, or one time for all.`,
      peak.length > lasting.length ? "lasting" : "peak",
    );
  }
  if (start !== "steady" && start !== "empty") {
    throw new BadInputError(
      `\`start\` must be steady or empty; received ${describeValue(start)}.`,
      "start",
    );
  }
  if (peak.some((factor) => factor * model.rho > limits.maxRho)) {
    throw new LimitError(
      `\`peak\` takes the load over the limit of ρ = ${formatCount(limits.maxRho)}. Use a smaller factor.`,
      "peak",
    );
  }
  let end = 0;
  const steps = peak.map((factor, i) => {
    const from = end;
    end += lasting[i];
    return { from, to: end, rho: factor * model.rho };
  });
  steps.push({ from: end, to: Infinity, rho: model.rho });
  return { model, peak, lasting, start, at, steps, end, rate: model.serviceRate ?? 1 };
}

/** What the steps do if they pass the capacity. */
export function overloadIn({ model, steps, start }: Schedule): Overload | null {
  const lasting = steps.map(({ from, to, rho }) => ({ rho, lasting: to - from }));
  return overloadOf(model, lasting, start === "steady" ? model.rho : 0);
}

/** The highest load that holds for any time, which may be the base load. */
export function highestLoad({ steps }: Schedule): number {
  return steps.reduce((most, { from, to, rho }) => Math.max(most, to > from ? rho : 0), 0);
}

/** Any model will do but one with bursts. */
export function supports(problem: SurgeProblem): Support {
  if (featureSupport(problem?.model, ["cap", "curve"]).ok) return { ok: true };
  return {
    ok: false,
    reason:
      "a surge sets the arrival rate by the clock, and random bursts on top of it would need the law of their phase too. Leave the bursts out, and give one as a `peak`",
  };
}
