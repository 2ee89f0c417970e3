import { leastInteger } from "@firstfit/numerics";
import { checkNumber, describeValue } from "../checks";
import { BadInputError, LimitError } from "../errors";
import { limits } from "../limits";
import { formatCount } from "../text/format-number";
import { delaySpeeds } from "./delay-speeds";
import type { LoadInput } from "./load";
import { checkProcessors } from "./processors";

/** Two speeds of a list may be out of order by this share, as rounding leaves them. */
const ROUNDING = 4 * Number.EPSILON;

/** s(N): the total speed of the server with N items in it, in units of the service rate. */
export interface SpeedCurve {
  /** s(n), for any n ≥ 0. It never falls, and s(n)/n never rises. */
  at(n: number): number;
  /** s(n)/n: the speed of each of n items. With none, it is the speed that the first would have. */
  each(n: number): number;
  /** The greatest speed, which may be infinite. */
  readonly capacity: number;
  /** The least n at which s(n) is the capacity, to rounding. It is infinite if that is. */
  readonly levelFrom: number;
}

/** What sets the speed of a server. */
export type ServerInput = Pick<
  LoadInput,
  "processors" | "meanDelay" | "speeds" | "serviceRate" | "meanService" | "workload"
>;

/** Outside this range, products of speeds would leave a double's. */
const SPEED_RANGE = 1e12;

/** The curve of each list that has been checked. Such a list is frozen, and copies of a load share it. */
const checkedLists = new WeakMap<object, SpeedCurve>();
/** The last curve of a delay. A search asks for the same one at each of its trials. */
let last: { processors: number; delay: number; curve: SpeedCurve } | undefined;

/**
 * The speed curve of a load: min(n, c) for c processors, that of its `meanDelay`, or its `speeds`.
 * @example speedCurve({ processors: 4 }).at(9) // 4
 * @example speedCurve({ meanDelay: 3 }).at(1) // 0.25
 * @throws {LimitError} if a delay is so long that the curve takes too many items to level off.
 */
export function speedCurve(server: ServerInput): SpeedCurve {
  if (server.speeds) return checkedLists.get(server.speeds) ?? listedCurve(server.speeds);
  const processors = checkProcessors(server.processors ?? 1);
  const delay = delayOf(server);
  if (1 + delay === 1 || processors === Infinity) {
    const at = (n: number) => Math.min(n, processors) / (1 + delay);
    const each = (n: number) => Math.min(1, processors / n) / (1 + delay);
    return { at, each, capacity: processors, levelFrom: processors };
  }
  if (processors * (1 + delay) > limits.maxCurveItems) {
    throw new LimitError(
      `With this \`meanDelay\`, it takes over the limit of ${formatCount(limits.maxCurveItems)} items to keep the processors busy. Check its unit, or set \`processors\` to infinite if they are never all busy.`,
      "meanDelay",
    );
  }
  if (last?.processors !== processors || last.delay !== delay)
    last = { processors, delay, curve: listedCurve(delaySpeeds(processors, delay)) };
  return last.curve;
}

/**
 * The mean delay of a load in mean service times, or 0 if it has none.
 * @example delayOf({ meanService: 0.25, meanDelay: 1 }) // 4
 */
export function delayOf({
  meanDelay = 0,
  meanService,
  serviceRate,
  workload,
}: ServerInput): number {
  if (meanService !== undefined) return meanDelay / meanService;
  return meanDelay * (serviceRate ?? workload?.serviceRate ?? 1);
}

/**
 * The least n at which s(n) reaches a speed. It need not be whole, and is infinite past the capacity.
 * At the speed ρ it is the likeliest number of items, before rounding down.
 * @example itemsAtSpeed(speedCurve({ speeds: [1, 2, 2.5] }), 2.25) // 2.5
 */
export function itemsAtSpeed({ at, capacity, levelFrom }: SpeedCurve, speed: number): number {
  if (speed > capacity) return Infinity;
  // Plain processors, and any delay on infinite ones, rise in a straight line.
  if (capacity === Infinity || at(1) * levelFrom === capacity) return speed / at(1);
  const low = leastInteger(1, levelFrom, (n) => at(n) >= speed) - 1;
  return low + (speed - at(low)) / (at(low + 1) - at(low));
}

/** @param speeds s(1), s(2), … Between whole numbers of items, the curve is a straight line. */
function listedCurve(speeds: ArrayLike<number>): SpeedCurve {
  const capacity = speeds[speeds.length - 1];
  let levelFrom = speeds.length;
  while (levelFrom > 1 && speeds[levelFrom - 2] === capacity) levelFrom--;
  function at(n: number): number {
    if (n >= levelFrom) return capacity;
    const whole = Math.floor(n);
    const below = whole < 1 ? 0 : speeds[whole - 1];
    return whole === n ? below : below + (n - whole) * (speeds[whole] - below);
  }
  return { at, each: (n) => (n > 0 ? at(n) / n : speeds[0]), capacity, levelFrom };
}

/**
 * The checked `meanDelay` or `speeds` of an input. A field that was not given is absent.
 * @throws {BadInputError} for a negative delay, an impossible list of speeds, or fields that conflict.
 */
export function checkServer(input: LoadInput): Pick<LoadInput, "meanDelay" | "speeds"> {
  const { meanDelay, speeds, processors } = input;
  if (speeds === undefined) {
    if (meanDelay === undefined) return {};
    const isTime = (x: number) => x >= 0 && x < Infinity;
    return { meanDelay: checkNumber(meanDelay, "meanDelay", "a finite time, 0 or more", isTime) };
  }
  const checked = checkSpeeds(speeds);
  // A copy of a checked load has its capacity as `processors`.
  const isCopy = "exact" in input && processors === checked.at(-1);
  const rival =
    meanDelay !== undefined ? "meanDelay" : processors !== undefined && !isCopy && "processors";
  if (!rival) return { speeds: checked };
  throw new BadInputError(
    `\`speeds\` and \`${rival}\` conflict, as the speeds already describe the whole server. Give one of them.`,
    rival,
  );
}

function checkSpeeds(given: unknown): readonly number[] {
  if (Array.isArray(given) && checkedLists.has(given)) return given;
  const refusal = (problem: string) => new BadInputError(`\`speeds\` ${problem}.`, "speeds");
  const isList = Array.isArray(given) || given instanceof Float64Array;
  if (!isList || given.length === 0)
    throw refusal(`must list the total speed with 1, 2, … items; received ${describeValue(given)}`);
  if (given.length > limits.maxCurveItems)
    throw new LimitError(
      `\`speeds\` is over the limit of ${formatCount(limits.maxCurveItems)} entries. Stop where it levels off.`,
      "speeds",
    );
  const speeds = [...given].map((speed) =>
    checkNumber(
      speed,
      "speeds",
      "a list of numbers from 1e-12 to 1e12",
      (x) => x >= 1 / SPEED_RANGE && x <= SPEED_RANGE,
    ),
  );
  for (let n = 1; n < speeds.length; n++) {
    const step = `from ${speeds[n - 1]} with ${n} to ${speeds[n]} with ${n + 1} items`;
    if (speeds[n] < speeds[n - 1])
      throw refusal(
        `falls ${step}. A server that slows down as it fills is not modelled: end the list at its highest speed`,
      );
    if (speeds[n] * n > speeds[n - 1] * (n + 1) * (1 + ROUNDING))
      throw refusal(
        `rises ${step}, so each item would run faster in company than with fewer others. List total speeds that grow no faster than the number of items`,
      );
  }
  checkedLists.set(speeds, listedCurve(speeds));
  return Object.freeze(speeds);
}
