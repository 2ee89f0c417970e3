import { checkNumber, checkPositive } from "../checks";
import { BadInputError } from "../errors";
import { limits } from "../limits";
import { exactEpsilon, exactRemainder } from "./exact-load";
import { LOAD_FIELDS, type Load, type LoadInput } from "./load";
import { checkSize, checkSpare, checkStable } from "./load-limits";

const WAYS = "`rho`, `epsilon`, or `arrivalRate` with `serviceRate` or `meanService`";

/** The load from an input that gives it in just one way. */
export function fromOneForm(input: LoadInput): Load {
  const processors = checkProcessors(input.processors ?? 1);
  const given = LOAD_FIELDS.filter((field) => input[field] !== undefined);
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
  const isCapped = input.secondarySlots !== undefined;
  if (!isCapped) checkStable(load, first);
  checkSize(load, first);
  if (isCapped) return load;
  if (first === "arrivalRate") load = withEpsilonOfRates(load);
  checkSpare(load, limits.minEpsilon);
  return load;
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
