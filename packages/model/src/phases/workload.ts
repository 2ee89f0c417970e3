import { describeValue } from "../checks";
import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { jsonFaultLine } from "../text/json-fault";
import { stationaryShares } from "./rate-matrices";

const FORMAT = "firstfit-workload";
const VERSION = 1;

/** Arrivals whose rate depends on a hidden phase, as users store them. Every rate is per second. */
export interface WorkloadFile {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  /** The items that one processor finishes. */
  readonly serviceRate: number;
  /** The arrival rate in each phase. */
  readonly arrivalRates: readonly number[];
  /** The rate at which phase i turns into phase j, at [i][j]. The diagonal is 0. */
  readonly switchRates: readonly (readonly number[])[];
}

const refuse = (problem: string) => new BadInputError(`\`workload\` ${problem}.`, "workload");

function checkRates(value: unknown, name: string): number[] {
  if (!Array.isArray(value))
    throw refuse(`must have a list of rates as ${name}; it has ${describeValue(value)}`);
  return Array.from(value, (rate, i) => {
    if (typeof rate === "number" && rate >= 0 && rate < Infinity) return rate + 0;
    const kind =
      typeof rate === "number" && rate < 0 ? "a negative rate" : "something that is not a rate";
    throw refuse(
      `has ${kind}, ${describeValue(rate)}, at ${name}[${i}]. Each must be a finite number, 0 or more`,
    );
  });
}

function checkSwitchRates(value: unknown, phases: number): number[][] {
  const shape = `Give ${phases} rows of ${phases} rates, one for each of its arrivalRates`;
  if (!Array.isArray(value) || value.length !== phases) {
    throw refuse(
      `has ${Array.isArray(value) ? `${value.length} rows` : describeValue(value)} as switchRates. ${shape}`,
    );
  }
  return Array.from(value, (given, i) => {
    if (Array.isArray(given) && given.length !== phases) {
      throw refuse(
        `has a ragged matrix: row switchRates[${i}] has ${given.length} entries. ${shape}`,
      );
    }
    const row = checkRates(given, `switchRates[${i}]`);
    if (row[i] !== 0)
      throw refuse(`has ${row[i]} at switchRates[${i}][${i}]. The diagonal must be 0`);
    return row;
  });
}

/** Otherwise the long run would depend on the phase at the start. */
function checkConnected(rates: readonly (readonly number[])[]): void {
  rates.forEach((_, from) => {
    const reached = new Set([from]);
    for (const i of reached)
      for (const [j, rate] of rates[i].entries()) if (rate > 0) reached.add(j);
    const missed = rates.findIndex((_, j) => !reached.has(j));
    if (missed < 0) return;
    throw refuse(
      `has phases that cannot reach each other: no chain of switchRates leads from phase ${from + 1} to phase ${missed + 1}. ` +
        "Add a rate that joins them, or remove a phase",
    );
  });
}

/**
 * Checks a workload, such as the parsed content of a file that `fit` wrote, and returns a frozen copy.
 * @example checkWorkload({ format: "firstfit-workload", version: 1, serviceRate: 8, arrivalRates: [2, 14], switchRates: [[0, 0.01], [0.1, 0]] }).version // 1
 * @throws {BadInputError} naming what is wrong with it, or if it is of a newer version.
 * @throws {LimitError} for too many phases.
 */
export function checkWorkload(value: unknown): WorkloadFile {
  const given = Object(value) as Record<keyof WorkloadFile, unknown>;
  if (given.format !== FORMAT) {
    throw refuse(
      `must be an object whose format is "${FORMAT}", as \`fit\` writes; its format is ${describeValue(given.format)}`,
    );
  }
  if (typeof given.version === "number" && given.version > VERSION) {
    throw refuse(
      `is of version ${given.version}, which is newer than this firstfit reads (${VERSION}). Upgrade firstfit`,
    );
  }
  if (given.version !== VERSION)
    throw refuse(`must have the version ${VERSION}; it has ${describeValue(given.version)}`);
  const { serviceRate } = given;
  if (!(typeof serviceRate === "number" && serviceRate > 0 && serviceRate < Infinity)) {
    throw refuse(`must have a finite serviceRate above 0; it has ${describeValue(serviceRate)}`);
  }
  const arrivalRates = checkRates(given.arrivalRates, "arrivalRates");
  if (arrivalRates.length === 0) throw refuse("has no phases. Give at least one of arrivalRates");
  if (arrivalRates.length > limits.maxPhases) {
    throw new LimitError(
      `\`workload\` has ${arrivalRates.length} phases, over the limit of ${limits.maxPhases}. Merge those with like rates.`,
      "workload",
    );
  }
  const switchRates = checkSwitchRates(given.switchRates, arrivalRates.length);
  checkConnected(switchRates);
  return Object.freeze({
    format: FORMAT,
    version: VERSION,
    serviceRate,
    arrivalRates: Object.freeze(arrivalRates),
    switchRates: Object.freeze(switchRates.map((row) => Object.freeze(row))),
  });
}

/**
 * Reads a workload from the text of its file.
 * @example parseWorkload('{ "format": "firstfit-workload", "version": 1, "serviceRate": 8, "arrivalRates": [2], "switchRates": [[0]] }').serviceRate // 8
 * @throws {BadInputError} naming the line at which the text is not JSON, and as `checkWorkload` does.
 */
export function parseWorkload(text: string): WorkloadFile {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch {
    throw refuse(
      `is not valid JSON at line ${jsonFaultLine(text)}. Mend it, or fit a new one to a log`,
    );
  }
  return checkWorkload(content);
}

/** The share of the time that a workload spends in each phase, and its long-run arrival rate. */
export function longRun({ arrivalRates, switchRates }: WorkloadFile): {
  shares: number[];
  arrivalRate: number;
} {
  const shares = stationaryShares(arrivalRates.length, Float64Array.from(switchRates.flat()));
  return {
    shares,
    arrivalRate: shares.reduce((sum, share, j) => sum + share * arrivalRates[j], 0),
  };
}
