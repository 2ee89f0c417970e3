// The queue of a pool under bursts. The chain is watched only while exactly m items are present. What it does in
// between, below m or above, adds to the rates at which the phase switches, and to the time and the items counted.
// Nothing is subtracted, and the work does not grow with the length of the queue.

import {
  arrivalPhases,
  invertRates,
  type Load,
  type Phases,
  speedCurve,
  stationaryShares,
} from "@firstfit/model";

/** A vector over the phases, or a square matrix by rows. */
type Values = Float64Array;

/** The trips away from m on one side. The vectors are by the phase at m, and for each unit of time spent there. */
interface Trips {
  /** The rates at which they leave in one phase and come back in another. */
  readonly returns: Values;
  /** The time that they take. */
  readonly time: Values;
  /** The items counted during that time. */
  readonly items: Values;
}

/** log P(N > m), E[(N − m)⁺] and E[N], for a pool of m slots that keeps up with its load. */
export function burstyCounts(load: Load, m: number) {
  const phases = arrivalPhases(load);
  const speed = speedCurve(load).at;
  const below = tripsBelow(phases, speed, m);
  const above = tripsAbove(phases, speed(m));
  const shares = stationaryShares(
    phases.count,
    sum(phases.switchRates, below.returns, above.returns),
  );
  const mean = (values: Values) => shares.reduce((total, x, j) => total + x * values[j], 0);
  const unit = 2 ** -below.exponent;
  const [beyond, queued] = [mean(above.time), mean(above.items)];
  const total = mean(below.time) + unit * (1 + beyond);
  return {
    logBeyond: Math.log(beyond) - Math.log(total) - below.exponent * Math.LN2,
    queued: (unit * queued) / total,
    items: (mean(below.items) + unit * (m * (1 + beyond) + queued)) / total,
  };
}

/** Level by level, from an empty pool up. The time and the items may pass any double, so they are in units of 2^exponent. */
function tripsBelow(
  { count: p, arrivalRates, switchRates }: Phases,
  speed: (n: number) => number,
  m: number,
): Trips & { readonly exponent: number } {
  const [returns, off, stays] = [0, 0, 0].map(() => new Float64Array(p * p));
  const [time, items, exits, timeHere, itemsHere] = [0, 0, 0, 0, 0].map(() => new Float64Array(p));
  let exponent = 0;
  for (let n = 0, unit = 1; n < m; n++) {
    for (let at = 0; at < p * p; at++) off[at] = switchRates[at] + returns[at];
    for (let j = 0; j < p; j++) {
      exits[j] = arrivalRates[j];
      timeHere[j] = unit + time[j];
      itemsHere[j] = unit * n + items[j];
    }
    invertRates(p, off, exits, stays);
    if (timeHere[0] > 2) {
      const shift = Math.floor(Math.log2(timeHere[0]));
      for (let j = 0; j < p; j++) {
        timeHere[j] *= 2 ** -shift;
        itemsHere[j] *= 2 ** -shift;
      }
      exponent += shift;
      unit = 2 ** -exponent;
    }
    const down = speed(n + 1);
    for (let i = 0; i < p; i++) {
      time[i] = items[i] = 0;
      for (let j = 0; j < p; j++) {
        const stay = down * stays[i * p + j];
        returns[i * p + j] = stay * arrivalRates[j];
        time[i] += stay * timeHere[j];
        items[i] += stay * itemsHere[j];
      }
    }
  }
  return { returns, time, items, exponent };
}

/**
 * Above m every level is alike, so each round can drop every other one (cyclic reduction; Bini and Meini, 1996).
 * The levels that are left are `apart` items apart. For each unit of time at the first of them, the chain spends
 * `timeHere` there and on the dropped levels, with `itemsHere` waiting. It ends when no trip gets that far.
 */
function tripsAbove({ count: p, arrivalRates, switchRates }: Phases, speed: number): Trips {
  const diagonal = (rate: (j: number) => number): Values =>
    new Float64Array(p * p).map((_, at) => (at % (p + 1) === 0 ? rate(at % p) : 0));
  const [ones, none]: Values[] = [new Float64Array(p).fill(1), new Float64Array(p)];
  let [up, down, across] = [diagonal((j) => arrivalRates[j]), diagonal(() => speed), switchRates];
  let [timeHere, itemsHere] = [ones, ones];
  let trips: Trips = { returns: diagonal(() => 0), time: none, items: none };
  for (let apart = 1; up.some((rate) => rate > 0); apart *= 2) {
    const stays = new Float64Array(p * p);
    invertRates(p, across.slice(), product(sum(up, down), ones), stays);
    const [higher, lower] = [product(up, stays), product(down, stays)];
    const itemsAt = (level: number) => itemsHere.map((x, j) => x + level * apart * timeHere[j]);
    trips = {
      returns: sum(trips.returns, product(higher, down)),
      time: sum(trips.time, product(higher, timeHere)),
      items: sum(trips.items, product(higher, itemsHere)),
    };
    itemsHere = sum(product(lower, itemsHere), itemsAt(1), product(higher, itemsAt(2)));
    timeHere = sum(product(lower, timeHere), timeHere, product(higher, timeHere));
    across = sum(across, product(higher, down), product(lower, up));
    [up, down] = [product(higher, up), product(lower, down)];
  }
  return trips;
}

function sum(first: Values, ...others: Values[]): Values {
  return first.map((x, at) => others.reduce((total, other) => total + other[at], x));
}

/** A square matrix times another, or times a vector. */
function product(matrix: Values, other: Values): Values {
  const p = Math.sqrt(matrix.length);
  const width = other.length / p;
  return other.map((_, at) => {
    const [row, column] = [Math.floor(at / width), at % width];
    let total = 0;
    for (let j = 0; j < p; j++) total += matrix[row * p + j] * other[j * width + column];
    return total;
  });
}
