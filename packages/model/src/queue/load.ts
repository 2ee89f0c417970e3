import { checkNumber, checkPositive } from "../checks";
import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { formatCount, formatNumber } from "../text/format-number";

/** The traffic, as `rho`, as `epsilon`, or as `arrivalRate` with `serviceRate` or `meanService`. */
export interface LoadInput {
  /** λ/μ, where μ is the rate of one processor. */
  readonly rho?: number;
  /** The spare share of capacity, 1 − ρ/processors. It is kept exactly. */
  readonly epsilon?: number;
  /** λ, in items per unit of time. */
  readonly arrivalRate?: number;
  /** μ: the items that one processor finishes per unit of time. */
  readonly serviceRate?: number;
  /** 1/μ: the time that an item needs with a processor to itself. */
  readonly meanService?: number;
  /** A whole number or `Infinity`. The default is 1. */
  readonly processors?: number | "infinite";
}

/** Checked, stable traffic: a model without its m. */
export interface Load {
  readonly rho: number;
  /** 1 − ρ/processors, and so 1 with infinitely many. */
  readonly epsilon: number;
  readonly processors: number;
  /** Which of `rho` and `epsilon` is exact. The other is rounded from it. */
  readonly exact: "rho" | "epsilon";
  /** Present when the load was given as rates. */
  readonly arrivalRate?: number;
  readonly serviceRate?: number;
}

const WAYS = "`rho`, `epsilon`, or `arrivalRate` with `serviceRate` or `meanService`";

/**
 * Checks the traffic and puts it in one form.
 * @example createLoad({ arrivalRate: 3, meanService: 0.25 }).rho // 0.75
 * @throws {BadInputError} if an input is missing, malformed or in conflict, or the queue is unstable.
 * @throws {LimitError} if the load is past a limit.
 */
export function createLoad(input: LoadInput): Load {
  const processors = checkProcessors(input.processors ?? 1);
  const given = (["rho", "epsilon", "arrivalRate", "serviceRate", "meanService"] as const).filter(
    (field) => input[field] !== undefined,
  );
  const [first, second] = given;
  if (first === undefined) throw new BadInputError(`The load is missing. Give ${WAYS}.`, "rho");
  const clash = first === "arrivalRate" ? given.slice(1) : given;
  if (clash.length > 1) {
    throw new BadInputError(
      `\`${clash[0]}\` and \`${clash[1]}\` conflict. Give the load one way: ${WAYS}.`,
      clash[1],
    );
  }

  let load: Load;
  if (first === "rho") load = fromRho(checkRate(input.rho, "rho"), processors);
  else if (first === "epsilon") load = fromEpsilon(input.epsilon, processors);
  else if (first === "arrivalRate" && second) load = fromRates(input, processors);
  else {
    const missing = first === "arrivalRate" ? "`serviceRate` or `meanService`" : "`arrivalRate`";
    throw new BadInputError(`\`${first}\` needs ${missing} as well.`, first);
  }
  checkStable(load, first);
  checkEpsilonLimit(load, limits.minEpsilon);
  return Object.freeze(load);
}

/**
 * Checks that a load leaves at least `least` of the capacity spare.
 * @param purpose Follows the word "limit" in the message, such as " for wasted space".
 * @throws {LimitError} otherwise.
 */
export function checkEpsilonLimit(load: Load, least: number, purpose = ""): void {
  // A ρ typed as all nines may round to just past the limit, and still counts as inside it.
  const slack = load.exact === "rho" ? Number.EPSILON : 0;
  if (load.epsilon >= least - slack) return;
  const field = load.arrivalRate === undefined ? load.exact : "arrivalRate";
  throw new LimitError(
    `\`${field}\` leaves a spare capacity of ε = ${load.epsilon.toExponential(2)}, under the ` +
      `limit${purpose} of ${least.toExponential()}. Use a lighter load.`,
    field,
  );
}

/**
 * Returns a count of processors as a number.
 * @throws {BadInputError} unless it is whole and positive, or infinite.
 */
export function checkProcessors(processors: number | "infinite"): number {
  if (processors === "infinite" || processors === Infinity) return Infinity;
  const expected = "a whole number, 1 or more, or infinite";
  return checkNumber(processors, "processors", expected, (c) => Number.isInteger(c) && c >= 1);
}

function checkRate(value: unknown, field: string): number {
  return checkNumber(value, field, "a finite number, 0 or more", (x) => x >= 0 && x < Infinity);
}

function fromRho(rho: number, processors: number): Load {
  const epsilon = processors === Infinity ? 1 : (processors - rho) / processors;
  return { rho, epsilon, processors, exact: "rho" };
}

function fromEpsilon(given: unknown, processors: number): Load {
  if (processors === Infinity) {
    throw new BadInputError(
      "`epsilon` is a share of the capacity, which has no meaning with infinite `processors`. " +
        "Give `rho` instead.",
      "epsilon",
    );
  }
  const expected = "above 0 (or the queue grows without bound) and at most 1";
  const epsilon = checkNumber(given, "epsilon", expected, (x) => x > 0 && x <= 1);
  return { rho: processors * (1 - epsilon), epsilon, processors, exact: "epsilon" };
}

function fromRates(input: LoadInput, processors: number): Load {
  const arrivalRate = checkRate(input.arrivalRate, "arrivalRate");
  if (input.serviceRate !== undefined) {
    const serviceRate = checkPositive(input.serviceRate, "serviceRate");
    return { ...fromRho(arrivalRate / serviceRate, processors), arrivalRate, serviceRate };
  }
  const meanService = checkPositive(input.meanService, "meanService");
  const load = fromRho(arrivalRate * meanService, processors);
  return { ...load, arrivalRate, serviceRate: 1 / meanService };
}

function checkStable({ rho, processors, arrivalRate, exact }: Load, field: string): void {
  if (exact === "rho" && rho >= processors && processors < Infinity) {
    const capacity = processors === 1 ? "1 processor" : `${processors} processors`;
    const enough =
      arrivalRate === undefined
        ? `more than ${formatNumber(rho / processors)} times the present one`
        : `above ${formatNumber(arrivalRate / processors)} ` +
          `(a mean service time under ${formatNumber(processors / arrivalRate)})`;
    throw new BadInputError(
      `\`${field}\` gives a load of ρ = ${rho} on ${capacity}, so the queue grows without bound: ` +
        `ρ must be below ${processors}. A service rate ${enough} would be enough, ` +
        `and so would \`processors\` ${Math.floor(rho) + 1}.`,
      field,
    );
  }
  if (rho > limits.maxRho) {
    throw new LimitError(
      `\`${field}\` gives a load of ρ = ${rho}, over the limit of ${formatCount(limits.maxRho)}. ` +
        "Use a lighter load.",
      field,
    );
  }
}
