import { checkNumber, checkPositive } from "../checks";
import { BadInputError } from "../errors";
import { limits } from "../limits";
import { exactEpsilon, exactRemainder } from "./exact-load";
import { type Load, type LoadInput, SERVICE_FIELDS, TRAFFIC_FIELDS } from "./load";
import { checkSize, checkSpare, checkStable } from "./load-limits";
import { checkProcessors } from "./processors";

const WAYS =
  "`rho`, `epsilon`, `utilisation`, or `arrivalRate` with `serviceRate` or `meanService`";

/** The load from an input that gives it in just one way. */
export function fromOneForm(input: LoadInput): Load {
  const processors = input.speeds?.at(-1) ?? checkProcessors(input.processors ?? 1);
  const [first, service] = [TRAFFIC_FIELDS, SERVICE_FIELDS].map((fields) => oneOf(fields, input));
  if (first === undefined) {
    if (service) throw new BadInputError(`\`${service}\` needs \`arrivalRate\` as well.`, service);
    throw new BadInputError(`The load is missing. Give ${WAYS}.`, "rho");
  }
  if (first === "arrivalRate" && !service)
    throw new BadInputError("`arrivalRate` needs `serviceRate` or `meanService` as well.", first);

  let load = { ...trafficOf(first, input, processors), ...serviceOf(input) };
  const isCapped = input.secondarySlots !== undefined;
  if (!isCapped) checkStable(load, first, input);
  checkSize(load, first);
  if (isCapped) return load;
  if (first === "arrivalRate") load = withEpsilonOfRates(load);
  checkSpare(load, limits.minEpsilon);
  return load;
}

/** @throws {BadInputError} if the input has more than one of some fields. */
function oneOf(fields: readonly (keyof LoadInput)[], input: LoadInput): string | undefined {
  const [first, second] = fields.filter((field) => input[field] !== undefined);
  if (second === undefined) return first;
  throw new BadInputError(
    `\`${first}\` and \`${second}\` conflict. Give the load one way: ${WAYS}.`,
    second,
  );
}

function trafficOf(field: string, input: LoadInput, processors: number): Load {
  if (field === "rho") return fromRho(checkRate(input.rho, field), processors);
  if (field === "arrivalRate") return fromRates(input, processors);
  if (processors === Infinity) {
    throw new BadInputError(
      `\`${field}\` is a share of the capacity, which has no meaning with infinite \`processors\`. ` +
        "Give `rho` instead.",
      field,
    );
  }
  return field === "epsilon"
    ? fromEpsilon(input.epsilon, processors)
    : fromUtilisation(checkRate(input.utilisation, field), processors);
}

function serviceOf(input: LoadInput): Pick<Load, "serviceRate" | "meanService"> {
  if (input.serviceRate !== undefined)
    return { serviceRate: checkPositive(input.serviceRate, "serviceRate") };
  if (input.meanService === undefined) return {};
  const meanService = checkPositive(input.meanService, "meanService");
  return { serviceRate: 1 / meanService, meanService };
}

function checkRate(value: unknown, field: string): number {
  return checkNumber(value, field, "a finite number, 0 or more", (x) => x >= 0 && x < Infinity);
}

function fromRho(rho: number, processors: number): Load {
  const epsilon = processors === Infinity ? 1 : (processors - rho) / processors;
  return { rho, epsilon, processors, exact: "rho" };
}

function fromEpsilon(given: unknown, processors: number): Load {
  const expected = "above 0 (or the queue grows without bound) and at most 1";
  const epsilon = checkNumber(given, "epsilon", expected, (x) => x > 0 && x <= 1);
  return { rho: processors * (1 - epsilon), epsilon, processors, exact: "epsilon" };
}

/** 70% of 3 processors is 2.1, and not the double beside it that the product gives. */
function fromUtilisation(utilisation: number, processors: number): Load {
  const product = utilisation * processors;
  const decimal = Number(product.toPrecision(15));
  const isRounding = processors !== 1 && Math.abs(decimal - product) <= Number.EPSILON * product;
  return fromRho(isRounding ? decimal : product, processors);
}

function fromRates(input: LoadInput, processors: number): Load {
  const arrivalRate = checkRate(input.arrivalRate, "arrivalRate");
  const { serviceRate = 1, meanService } = serviceOf(input);
  const rho = meanService === undefined ? arrivalRate / serviceRate : arrivalRate * meanService;
  return { ...fromRho(rho, processors), arrivalRate };
}

/** Takes ε from the rates themselves, where the rounding of ρ would cost it digits. */
function withEpsilonOfRates(load: Load): Load {
  if (load.epsilon >= 0.5 || exactRemainder(load) === 0) return load;
  return { ...load, epsilon: exactEpsilon(load), exact: "epsilon" };
}
