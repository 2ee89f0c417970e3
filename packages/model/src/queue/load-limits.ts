import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { formatCount, formatNumber, SMALLEST_NORMAL } from "../text/format-number";
import type { Load } from "./load";

/**
 * @param field The input that gave the load.
 * @throws {BadInputError} if the queue would grow without bound.
 */
export function checkStable({ rho, processors, arrivalRate, exact }: Load, field: string): void {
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
        `and so would \`processors\` ${Math.floor(rho) + 1}, or a cap such as \`secondarySlots\` 100.`,
      field,
    );
  }
}

/** @throws {LimitError} if ρ is too large, or too small for a double. */
export function checkSize({ rho, arrivalRate }: Load, field: string): void {
  if (rho > limits.maxRho) {
    throw new LimitError(
      `\`${field}\` gives a load of ρ = ${rho}, over the limit of ${formatCount(limits.maxRho)}. ` +
        "Use a lighter load.",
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
