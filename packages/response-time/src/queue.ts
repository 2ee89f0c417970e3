import {
  arrivalPhases,
  delayOf,
  itemsToFall,
  type Load,
  type Phases,
  type SpeedCurve,
  speedCurve,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";

/** Counts of items are left out once their chance has fallen this far, in its logarithm. */
const FALL = 30;
/** The fall is followed in steps of this share of the way so far. */
const STRIDE = 1 / 16;
/** A smaller share of lost arrivals is no loss, in doubles. */
const NEGLIGIBLE_LOSS = 1e-17;

/** The processors as a queue of their own, without any delay. Rates are in units of μ. */
export interface Queue {
  readonly phases: Phases;
  readonly speed: SpeedCurve;
  /** The rate at which items are let in, in a phase, while n are at the processors. */
  admitted(n: number, phase: number): number;
  /** An item that is let in finds from `low` to `high` others, but for a negligible chance. */
  readonly low: number;
  readonly high: number;
  /** The slots of both kinds, which may be infinite. */
  readonly slots: number;
}

export function queueOf(load: Load, slots: number): Queue {
  const phases = arrivalPhases(load);
  const undelayed = { ...load, meanDelay: undefined };
  const speed = speedCurve(undelayed);
  const rates = [...phases.arrivalRates];
  const shares = rates.map((rate) => admittedShare(rate * delayOf(load), slots));
  const admitted = (n: number, phase: number) => rates[phase] * shares[phase](n);

  // The count lies between those of two steady queues, fed by the slowest and by the fastest phase.
  const steadyEnd = (rate: number, direction: 1 | -1) => {
    const phase = rates.indexOf(rate);
    const logRatio = (n: number) => Math.log(admitted(n, phase) / speed.at(n + 1));
    return endOfMass(logRatio, Math.min(slots - 1, Number.MAX_SAFE_INTEGER), direction);
  };
  const low = steadyEnd(Math.min(...rates), -1);
  const burstyEnd = phases.count > 1 ? itemsToFall(undelayed, 0, FALL) : Infinity;
  const high = Math.min(steadyEnd(Math.max(...rates), 1), burstyEnd);
  return { phases, speed, admitted, low, high, slots };
}

/**
 * The share of arrivals that find a slot while n items are at the processors. Items in their delay hold
 * some of the other slots, as calls hold lines, so it is 1 − B(slots − n) by Erlang's formula.
 * @param delayed The mean number of items that would be in their delay if none were lost.
 */
function admittedShare(delayed: number, slots: number): (n: number) => number {
  if (slots === Infinity) return () => 1;
  const shares = [0];
  for (let free = 1, loss = 1; free <= slots && loss > NEGLIGIBLE_LOSS; free++) {
    const offered = delayed * loss;
    shares.push(free / (free + offered));
    loss = offered / (free + offered);
  }
  return (n) => (slots - n < shares.length ? shares[slots - n] : 1);
}

/**
 * The count, above or below the likeliest, past which a birth-and-death chain has negligible mass.
 * @param logRatio log(P(n + 1)/P(n)), which never rises.
 */
function endOfMass(logRatio: (n: number) => number, most: number, direction: 1 | -1): number {
  const mode = leastInteger(0, most, (n) => !(logRatio(n) > 0));
  const edge = direction > 0 ? most : 0;
  let n = mode;
  for (let fallen = 0; fallen < FALL && n !== edge; ) {
    const stride = Math.min(Math.abs(edge - n), 1 + Math.floor(STRIDE * Math.abs(n - mode)));
    fallen += stride * (direction > 0 ? -logRatio(n) : logRatio(n - 1));
    n += direction * stride;
  }
  return n;
}
