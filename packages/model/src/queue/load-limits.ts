import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { formatCount, formatLoad, formatNumber, SMALLEST_NORMAL } from "../text/format-number";
import { formatRate, formatTime } from "../text/quantities";
import type { Load } from "./load";
import { delayOf, type ServerInput, speedCurve } from "./speed-curve";

/** A load this many times the capacity is likelier a slip in a unit than the truth. */
const WILD_OVERLOAD = 10;

/** A load over the capacity often comes of giving an item's whole stay as its time on a processor. */
const WAITING_ADVICE =
  "If items do not slow each other down, set `processors` infinite. " +
  "If part of the service time is spent waiting, as on a database, give that part as `meanDelay` instead.";

function unitAdvice({ arrivalRate, serviceRate = 1 }: Load): string {
  return arrivalRate === undefined
    ? "If a percentage is meant, give it with its sign, as in `utilisation` 90%."
    : `Check the units: that is an arrival rate of ${formatRate(arrivalRate)} and a mean service time of ${formatTime(1 / serviceRate)}. ` +
        "A bare number is in seconds, or per second. Write any other unit, as in 3000/min or 70ms.";
}

function capacityAdvice(
  { rho, processors, arrivalRate }: Load,
  field: string,
  { speeds, meanDelay }: ServerInput,
): string {
  if (field === "utilisation")
    return "Keep it under 100%, or add a cap such as `secondarySlots` 100.";
  const faster = rho === processors ? "above" : `more than ${formatNumber(rho / processors)} times`;
  const enough =
    arrivalRate === undefined
      ? `${faster} the present one`
      : `above ${formatRate(arrivalRate / processors)} (a mean service time under ${formatTime(processors / arrivalRate)})`;
  const more = speeds ? "" : `\`processors\` ${Math.floor(rho) + 1}, or `;
  const others =
    rho / processors < WILD_OVERLOAD
      ? `, and so would ${more}a cap such as \`secondarySlots\` 100`
      : "";
  const meant = speeds || meanDelay ? "" : ` ${WAITING_ADVICE}`;
  return `A service rate ${enough} would be enough${others}.${meant}`;
}

/**
 * @param field The input that gave the load.
 * @throws {BadInputError} if the queue would grow without bound.
 */
export function checkStable(load: Load, field: string, server: ServerInput): void {
  const { rho, processors, exact } = load;
  if (exact !== "rho" || rho < processors || processors === Infinity) return;
  const counted = processors === 1 ? "1 processor" : `${processors} processors`;
  const capacity = server.speeds ? `a server whose top speed is ${processors}` : counted;
  const units = rho / processors < WILD_OVERLOAD ? "" : `${unitAdvice(load)} `;
  throw new BadInputError(
    `\`${field}\` gives a load of ρ = ${formatLoad(load)} on ${capacity}, so the queue grows without bound: ` +
      `ρ must be below ${processors}. ${units}${capacityAdvice(load, field, server)}`,
    field,
  );
}

/** @throws {LimitError} if ρ is too large, or too small for a double. */
export function checkSize(load: Load, field: string): void {
  const { rho, arrivalRate } = load;
  if (rho > limits.maxRho) {
    throw new LimitError(
      `\`${field}\` gives a load of ρ = ${formatLoad(load)}, over the limit of ${formatCount(limits.maxRho)}. ` +
        (arrivalRate === undefined ? "Use a lighter load." : unitAdvice(load)),
      field,
    );
  }
  if (arrivalRate && rho < SMALLEST_NORMAL) {
    throw new LimitError(
      `\`${field}\` gives a load under ${formatNumber(SMALLEST_NORMAL, 2)}, which a double cannot hold. Check its units.`,
      field,
    );
  }
}

/** @throws {LimitError} for a speed curve that is past a limit, now and not in the middle of some later work. */
export function checkCurve(load: Load): void {
  const { capacity } = speedCurve(load);
  if (
    load.rho > 0 &&
    load.rho / (capacity < Infinity ? Math.max(1, capacity) : 1) < SMALLEST_NORMAL
  ) {
    throw new LimitError(
      `With a speed curve, a load of ρ = ${load.rho} is too light for a double to hold its digits. Give 0, or a heavier load.`,
      "rho",
    );
  }
  const items = load.rho * (1 + delayOf(load));
  if (load.processors < Infinity || items <= limits.maxRho) return;
  throw new LimitError(
    `With this \`meanDelay\`, the mean number of items is ${formatNumber(items)}, over the limit of ${formatCount(limits.maxRho)}. Check its unit, or use a lighter load.`,
    "meanDelay",
  );
}

/** @throws {LimitError} unless the load leaves at least `least` of the capacity spare. */
export function checkSpare(load: Load, least: number, purpose = ""): void {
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
