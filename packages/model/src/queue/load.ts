import { checkNumber, checkPositive, describeValue } from "../checks";
import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { formatCount, formatNumber } from "../text/format-number";
import { exactEpsilon, exactRemainder } from "./exact-load";
import { checkSpelling } from "./near-miss";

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
  /**
   * Which of `rho` and `epsilon` is exact; the other is rounded from it. From rates both may be
   * rounded, and this names the one that says more.
   */
  readonly exact: "rho" | "epsilon";
  /** Present when the load was given as rates. */
  readonly arrivalRate?: number;
  readonly serviceRate?: number;
  /** Present when it was given. `serviceRate` is then rounded from it. */
  readonly meanService?: number;
}

/** A load that may be stated in several ways at once, as a copy of a model states it. */
type RestatedLoad = LoadInput & { readonly exact?: unknown };

const FIELDS = ["rho", "epsilon", "arrivalRate", "serviceRate", "meanService"] as const;
/** Two statements of one load agree if they are this close: a few roundings. */
const AGREEMENT = 4 * Number.EPSILON;
/** The frozen loads and models made here, which need no second check. */
const sealed = new WeakSet<object>();

const WAYS = "`rho`, `epsilon`, or `arrivalRate` with `serviceRate` or `meanService`";

/**
 * Checks the traffic and puts it in one form.
 * @example createLoad({ arrivalRate: 3, meanService: 0.25 }).rho // 0.75
 * @throws {BadInputError} if an input is missing, malformed or in conflict, or the queue is unstable.
 * @throws {LimitError} if the load is past a limit.
 */
export function createLoad(input: LoadInput): Load {
  checkFields(input);
  return "exact" in input ? fromRestated(input) : fromOneForm(input);
}

/**
 * The checked form of whatever a caller passed as a load: a plain input, a load, a model, or a copy
 * of one. Unlike {@link createLoad}, it lets any input give the load in several ways that agree.
 * @example checkLoad({ rho: 0.75, epsilon: 0.25 }).processors // 1
 * @throws {BadInputError | LimitError} as `createLoad` does, and for fields that disagree.
 */
export function checkLoad(input: LoadInput): Load {
  if (isSealed(input)) return input;
  checkFields(input);
  return fromRestated(input);
}

/** Freezes a load or a model that has been checked. */
export function seal<Checked extends Load>(load: Checked): Checked {
  sealed.add(load);
  return Object.freeze(load);
}

/** Whether {@link seal} made this very object. */
export function isSealed(input: LoadInput): input is Load {
  return sealed.has(input);
}

/**
 * What rounding took from `rho`, when the load was given as ε or as rates.
 * @example rhoRemainder(createLoad({ rho: 0.9 })) // 0
 */
export function rhoRemainder(input: LoadInput): number {
  const load = checkLoad(input);
  return load.exact === "rho" && load.arrivalRate === undefined ? 0 : exactRemainder(load);
}

/** @throws {BadInputError} unless the input is an object with no misspelt field. */
export function checkFields(input: unknown): void {
  if (typeof input !== "object" || input === null) {
    throw new BadInputError(
      `The input must be an object such as { m: 3, rho: 0.9 }; received ${describeValue(input)}.`,
    );
  }
  checkSpelling(input);
}

/** The most exact of the ways in which an input states its load. */
function mostExactForm(input: RestatedLoad): LoadInput {
  const { rho, epsilon, arrivalRate, serviceRate, meanService, exact } = input;
  if (arrivalRate !== undefined && meanService !== undefined) return { arrivalRate, meanService };
  if (arrivalRate !== undefined && serviceRate !== undefined) return { arrivalRate, serviceRate };
  const hasPartOfRates = (arrivalRate ?? serviceRate ?? meanService) !== undefined;
  if (hasPartOfRates || rho === undefined || epsilon === undefined) return input;
  return exact === "epsilon" || (exact !== "rho" && epsilon < 0.5) ? { epsilon } : { rho };
}

/** Builds the load from its most exact form, and holds the other fields against it. */
function fromRestated(input: RestatedLoad): Load {
  const source = mostExactForm(input);
  if (source === input) return fromOneForm(input);
  const load = fromOneForm({ ...source, processors: input.processors });
  for (const field of FIELDS.filter((name) => input[name] !== undefined)) {
    const given = checkNumber(input[field], field, "a number", () => true);
    const implied = load[field] as number;
    // An ε that was rounded from ρ has ρ's absolute error, however small it is itself.
    const size = field === "epsilon" && input.exact !== "epsilon" ? 1 : implied;
    if (given === implied || Math.abs(given - implied) <= AGREEMENT * size) continue;
    const others = [...Object.keys(source), "processors"].map((name) => `\`${name}\``);
    throw new BadInputError(
      `The load contradicts itself: \`${field}\` is ${given}, but ${others.join(" and ")} make it ` +
        `${implied}. Give the load one way. To change a model, create a new one.`,
      field,
    );
  }
  return load;
}

function fromOneForm(input: LoadInput): Load {
  const processors = checkProcessors(input.processors ?? 1);
  const given = FIELDS.filter((field) => input[field] !== undefined);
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
  if (first === "arrivalRate") load = withEpsilonOfRates(load);
  checkSpare(load, limits.minEpsilon);
  return seal(load);
}

/**
 * Checks that a load leaves at least `least` of the capacity spare.
 * @param purpose Follows the word "limit" in the message, such as " for wasted space".
 * @throws {LimitError} otherwise.
 */
export function checkEpsilonLimit(load: Load, least: number, purpose = ""): void {
  checkSpare(checkLoad(load), least, purpose);
}

function checkSpare(load: Load, least: number, purpose = ""): void {
  // A ρ or a rate typed as all nines may round to just past the limit, and still counts as inside it.
  const slack = load.exact === "rho" || load.arrivalRate !== undefined ? Number.EPSILON : 0;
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
  return { ...load, arrivalRate, serviceRate: 1 / meanService, meanService };
}

/** Takes ε from the rates themselves, where the rounding of ρ would cost it digits. */
function withEpsilonOfRates(load: Load): Load {
  if (load.epsilon >= 0.5 || exactRemainder(load) === 0) return load;
  return { ...load, epsilon: exactEpsilon(load), exact: "epsilon" };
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
