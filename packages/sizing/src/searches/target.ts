import {
  BadInputError,
  checkNumber,
  checkPositive,
  describeServer,
  formatNumber,
  formatPercent,
  type Load,
  NotConvergedError,
} from "@firstfit/model";
import type { Measured } from "../measures/measure";

/** A sizing target. Give exactly one. */
export interface TargetInput {
  /** The most that P(N₁ = m) may be. */
  readonly maxOverflow?: number;
  /** The most that E[N₂] may be. */
  readonly maxMeanSecondary?: number;
  /** The most that P(N₂ > 0) may be. */
  readonly maxAnySecondary?: number;
}

export interface Target {
  readonly name: keyof TargetInput;
  readonly bound: number;
}

const NAMES = ["maxOverflow", "maxMeanSecondary", "maxAnySecondary"] as const;

/**
 * The one target that the input gives.
 * @throws {BadInputError} unless there is just one, and it can be met.
 */
export function checkTarget(input: TargetInput): Target {
  const [name, ...others] = NAMES.filter((candidate) => input[candidate] !== undefined);
  if (name === undefined || others.length > 0) {
    const names = NAMES.map((each) => `\`${each}\``).join(", ");
    throw new BadInputError(`Give exactly one target: ${names}.`, others[0] ?? NAMES[0]);
  }
  if (name === "maxMeanSecondary") return { name, bound: checkPositive(input[name], name) };
  const expected = "above 0 (which no m reaches) and below 1 (which every m does)";
  return { name, bound: checkNumber(input[name], name, expected, (p) => p > 0 && p < 1) };
}

/** The measure that a target bounds, or whose complement it does. */
export function boundedMeasure({ name }: Target) {
  return (
    {
      maxOverflow: "overflowProbability",
      maxMeanSecondary: "meanSecondary",
      maxAnySecondary: "noSecondaryProbability",
    } as const
  )[name];
}

/**
 * The logarithm of the figure that a target bounds.
 * @throws {NotConvergedError} if an approximation makes it negative.
 */
export function logFigure(target: Target, measured: Measured): number {
  const { name } = target;
  const log =
    name === "maxAnySecondary" ? measured.logAnySecondary() : measured.log(boundedMeasure(target));
  if (!Number.isNaN(log)) return log;
  throw new NotConvergedError(
    `The ${measured.solver} solver is outside its range here, and cannot size for \`${name}\`. Choose another \`solver\`.`,
    "solver",
  );
}

/** How far some measures are over a target, as log(figure/bound). They meet it if this is 0 or less. */
export function excess(target: Target, measured: Measured): number {
  return logFigure(target, measured) - Math.log(target.bound);
}

/**
 * Processors that are offered more than they can finish lose the rest, and a lost arrival overflows too.
 * @throws {BadInputError} if the target is for no more than that share.
 */
export function checkAttainable(
  { name, bound }: { readonly name: string; readonly bound: number },
  load: Load,
): void {
  const { rho, processors, speeds } = load;
  const lost = 1 - processors / rho;
  if (!(bound <= lost) || (name !== "maxOverflow" && name !== "maxLoss")) return;
  throw new BadInputError(
    `At a load of ρ = ${formatNumber(rho)} on ${describeServer(load)}, ${formatPercent(lost)} of arrivals are lost however many ` +
      `slots there are, so \`${name}\` ${bound} cannot be met. Raise it, or ${speeds ? "lighten the load" : "add `processors`"}.`,
    name,
  );
}
