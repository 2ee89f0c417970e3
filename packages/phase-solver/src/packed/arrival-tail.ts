// What arrivals in phases find, at a cost that does not grow with the backlog. From the n₀ at which the speed
// is level, the distribution of N and the phase is matrix-geometric (Neuts): π(n) = π(n − 1) R.

import { invertRates, type Phases, type SpeedCurve, stationaryShares } from "@firstfit/model";
import type { ArrivalTail } from "./packed-overflow";

/** Past n₀, the tail is taken at counts that are at most this share apart. */
const SPACING = 0.07;
/** Each round of doubling covers twice as many items, so this many cover any backlog that a double can count. */
const MOST_DOUBLINGS = 53;

/** A p × p matrix, or a row or column of p. */
type Block = Float64Array;

/**
 * The chance that an arrival finds n or more items, out to where it is under `least`.
 * @param curve It must level off, at a capacity above the mean arrival rate.
 * @param weights How much each phase counts. With ones, it is the chance at a random time.
 * @example arrivalTail(arrivalPhases({ rho: 0.5 }), speedCurve({}), 1e-3).tails[2] // 0.125
 */
export function arrivalTail(
  phases: Phases,
  curve: SpeedCurve,
  least: number,
  weights = phases.arrivalRates,
): ArrivalTail {
  const { count: p, arrivalRates, switchRates } = phases;
  const { capacity, levelFrom } = curve;
  const dot = (row: Block, column: Block) => row.reduce((sum, x, j) => sum + x * column[j], 0);

  // From n₀ down, steps[n] = Λ · inverse(off = Q + s(n + 1) steps[n + 1], sums = s(n)). At n₀ that is R.
  const off = plus(switchRates, scaledRows(firstDescent(phases, capacity), arrivalRates));
  const [steps, sums] = [new Array<Block>(levelFrom + 1), new Float64Array(p)];
  const room = new Float64Array((levelFrom + 1) * p * p);
  for (let n = levelFrom; n >= 1; n--) {
    const [step, speed] = [room.subarray(n * p * p, (n + 1) * p * p), curve.at(n)];
    invertRates(p, off, sums.fill(speed), step);
    for (let at = 0; at < step.length; at++) {
      step[at] *= arrivalRates[Math.floor(at / p)];
      off[at] = switchRates[at] + speed * step[at];
    }
    steps[n] = step;
  }

  // R, R², R⁴, … and Σₖ Rᵏ λ: the arrivals at a level and all above it, for each phase at that level.
  const powers = [steps[levelFrom]];
  let fromLevel: Block = weights;
  for (let k = 0; k < MOST_DOUBLINGS && largest(powers[k]) > Number.EPSILON; k++) {
    fromLevel = plus(fromLevel, times(powers[k], fromLevel, p));
    powers.push(times(powers[k], powers[k], p));
  }

  // The mass at each level may be far outside a double's range, so it is kept apart as a logarithm.
  let row: Block = Float64Array.from(stationaryShares(p, off));
  const logs = [Math.log(dot(row, weights))];
  for (let n = 1, logMass = 0; n <= levelFrom; n++) {
    row = times(row, steps[n], p);
    const mass = largest(row);
    for (let j = 0; j < p; j++) row[j] /= mass;
    logMass += Math.log(mass);
    logs.push(logMass + Math.log(dot(row, n < levelFrom ? weights : fromLevel)));
  }
  const peak = largest(logs);
  const atLeast = logs.map((log) => Math.exp(log - peak));
  for (let n = levelFrom - 1; n >= 0; n--) atLeast[n] += atLeast[n + 1];

  const tails = atLeast.slice(1).map((arrivals) => arrivals / atLeast[0]);
  const counts = tails.map((_, i) => i + 1);
  const unit = tails[levelFrom - 1] / dot(row, fromLevel);
  for (let n = levelFrom, k = 0; tails[tails.length - 1] > least && k < powers.length; ) {
    row = times(row, powers[k], p);
    n += 2 ** k;
    counts.push(n);
    tails.push(unit * dot(row, fromLevel));
    if (2 ** (k + 1) <= SPACING * (n - levelFrom)) k++;
  }
  return { counts, tails };
}

/**
 * G: the phase in which N first falls by one, from each phase, at a level speed. By the logarithmic reduction of
 * Latouche and Ramaswami, in which `up` and `down` are the chances of the next move by 1, 2, 4, … items.
 */
function firstDescent({ count: p, arrivalRates, switchRates }: Phases, speed: number): Block {
  const inverse = new Float64Array(p * p);
  invertRates(
    p,
    switchRates.slice(),
    arrivalRates.map((rate) => rate + speed),
    inverse,
  );
  let up: Block = inverse.map((time, at) => time * arrivalRates[at % p]);
  let down: Block = inverse.map((time) => time * speed);
  let [descent, climbed] = [down, up];
  const ones = new Float64Array(p).fill(1);
  for (let k = 0; k < MOST_DOUBLINGS && largest(climbed) > Number.EPSILON; k++) {
    const [twiceUp, twiceDown] = [times(up, up, p), times(down, down, p)];
    const back = plus(times(up, down, p), times(down, up, p));
    invertRates(p, back, times(plus(twiceUp, twiceDown), ones, p), inverse);
    [up, down] = [times(inverse, twiceUp, p), times(inverse, twiceDown, p)];
    [descent, climbed] = [plus(descent, times(climbed, down, p)), times(climbed, up, p)];
  }
  return descent;
}

/** The product of two blocks that meet in a side of p. */
function times(a: Block, b: Block, p: number): Block {
  const [rows, columns] = [a.length / p, b.length / p];
  const product = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++)
    for (let k = 0; k < p; k++)
      for (let j = 0; j < columns; j++)
        product[i * columns + j] += a[i * p + k] * b[k * columns + j];
  return product;
}

const plus = (a: Block, b: Block): Block => a.map((x, at) => x + b[at]);

const scaledRows = (block: Block, factors: Block): Block =>
  block.map((x, at) => x * factors[Math.floor(at / factors.length)]);

function largest(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}
