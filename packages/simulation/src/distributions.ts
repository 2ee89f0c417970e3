import { BadInputError, checkNumber, describeValue, parseNumber } from "@firstfit/model";
import { portableExp, portableLog } from "./random";

type Source = () => number;

interface Family {
  /** Its one parameter: the default, what is allowed, and the test of that. */
  readonly shape?: readonly [usual: number, expected: string, test: (value: number) => boolean];
  /** Variates with a mean of 1. */
  create(uniform: Source, shape: number): Source;
}

const FAMILIES: Record<string, Family> = {
  exponential: { create: (uniform) => () => -portableLog(uniform()) },
  deterministic: { create: () => () => 1 },
  erlang: {
    shape: [
      2,
      "erlang:STAGES with 1 to 1000 stages",
      (n) => Number.isInteger(n) && n >= 1 && n <= 1000,
    ],
    create: (uniform, stages) => () => {
      let sum = 0;
      for (let i = 0; i < stages; i++) sum -= portableLog(uniform());
      return sum / stages;
    },
  },
  hyperexponential: {
    shape: [
      2,
      "hyperexponential:CV with a coefficient of variation from 1 to 100",
      (cv) => cv >= 1 && cv <= 100,
    ],
    create(uniform, cv) {
      // Two phases, which each give half of the mean.
      const p = (1 + Math.sqrt((cv * cv - 1) / (cv * cv + 1))) / 2;
      return () => -portableLog(uniform()) / (2 * (uniform() < p ? p : 1 - p));
    },
  },
  lognormal: {
    shape: [
      2,
      "lognormal:CV with a coefficient of variation above 0, up to 100",
      (cv) => cv > 0 && cv <= 100,
    ],
    create(uniform, cv) {
      const variance = portableLog(1 + cv * cv);
      return () => portableExp(Math.sqrt(variance) * normal(uniform) - variance / 2);
    },
  },
  pareto: {
    shape: [2.5, "pareto:ALPHA with a tail index above 1", (alpha) => alpha > 1],
    create: (uniform, alpha) => () =>
      ((alpha - 1) / alpha) * portableExp(-portableLog(uniform()) / alpha),
  },
};

/** Marsaglia's polar method, which needs no sine. */
function normal(uniform: Source): number {
  for (;;) {
    const [x, y] = [2 * uniform() - 1, 2 * uniform() - 1];
    const square = x * x + y * y;
    if (square < 1) return x * Math.sqrt((-2 * portableLog(square)) / square);
  }
}

/**
 * Variates of mean 1 from a name with an optional shape, such as `pareto:2.5`.
 * @throws {BadInputError} for an unknown name, or a shape out of range.
 */
export function variates(description: string, field: string, uniform: Source): Source {
  const [name, shape, ...rest] = String(description).toLowerCase().split(":");
  const family = Object.hasOwn(FAMILIES, name) ? FAMILIES[name] : undefined;
  if (!family || rest.length > 0 || (shape !== undefined && !family.shape)) {
    const known = Object.entries(FAMILIES).map(([each, { shape }]) =>
      shape ? `${each}[:${shape[0]}]` : each,
    );
    throw new BadInputError(
      `\`${field}\` must be one of ${known.join(", ")}; received ${describeValue(description)}.`,
      field,
    );
  }
  if (!family.shape) return family.create(uniform, 0);
  const [usual, expected, test] = family.shape;
  return family.create(
    uniform,
    shape === undefined ? usual : checkNumber(parseNumber(shape, field), field, expected, test),
  );
}
