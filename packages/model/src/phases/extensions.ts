import { checkCount, checkNumber, checkPositive } from "../checks";
import { BadInputError } from "../errors";
import { limits } from "../limits";
import type { Extensions, LoadInput } from "../queue/load";
import { checkServer } from "../queue/speed-curve";
import { checkWorkload, longRun, type WorkloadFile } from "./workload";

export const BURST_FIELDS = ["burstFactor", "burstShare", "burstLength"] as const;
/** Past these the rates of the two phases would leave a double's range, or lose their digits. */
const BURST_RANGE = 1e12;

/** The checked speed curve, bursts and cap of an input. A field that was not given is absent. */
export function checkExtensions(input: LoadInput): Extensions {
  const { workload, secondarySlots } = input;
  return {
    ...checkServer(input),
    ...checkBursts(input),
    ...(workload !== undefined && { workload: checkWorkload(workload) }),
    ...(secondarySlots !== undefined && {
      secondarySlots: checkCount(secondarySlots, "secondarySlots", limits.maxSecondarySlots),
    }),
  };
}

function checkBursts(input: LoadInput): Extensions {
  const given = BURST_FIELDS.find((field) => input[field] !== undefined);
  if (!given) return {};
  if (input.workload !== undefined) {
    throw new BadInputError(
      `\`${given}\` and \`workload\` conflict, as a workload has its own bursts. Give one of them.`,
      given,
    );
  }
  const missing = BURST_FIELDS.filter((field) => input[field] === undefined);
  if (missing.length > 0) {
    throw new BadInputError(
      `\`${given}\` needs ${missing.map((field) => `\`${field}\``).join(" and ")} as well.`,
      missing[0],
    );
  }
  const inRange = (field: "burstFactor" | "burstLength") =>
    checkNumber(
      checkPositive(input[field], field),
      field,
      "from 1e-12 to 1e12",
      (x) => x >= 1 / BURST_RANGE && x <= BURST_RANGE,
    );
  const expected = "a share of the time, above 0 and below 1, such as 10%";
  return {
    burstFactor: inRange("burstFactor"),
    burstShare: checkNumber(
      input.burstShare,
      "burstShare",
      expected,
      (x) => x >= 1 / BURST_RANGE && x < 1,
    ),
    burstLength: inRange("burstLength"),
  };
}

/** The input, with the parts of the load that it leaves to its workload filled in. */
export function withRatesOf(workload: WorkloadFile, input: LoadInput): LoadInput {
  const { rho, epsilon, utilisation, arrivalRate, serviceRate, meanService } = input;
  const ownRate = longRun(workload).arrivalRate;
  if (ownRate === 0 && ((arrivalRate ?? rho ?? utilisation ?? 0) > 0 || (epsilon ?? 1) < 1)) {
    throw new BadInputError(
      "`workload` has no arrivals in any phase, so it cannot be scaled to a load.",
      "workload",
    );
  }
  if (arrivalRate === undefined && (rho ?? epsilon ?? utilisation) !== undefined) return input;
  return {
    ...input,
    arrivalRate: arrivalRate ?? ownRate,
    ...((serviceRate ?? meanService) === undefined && { serviceRate: workload.serviceRate }),
  };
}
