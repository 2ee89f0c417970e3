import { LimitError } from "../errors";
import { limits } from "../limits";
import type { TotalLaw } from "../queue/law-of-total";
import type { Load } from "../queue/load";
import { speedCurve } from "../queue/speed-curve";
import { formatCount } from "../text/format-number";
import { waysOut } from "./burst-overload";
import { arrivalPhases } from "./phases";
import { invertRates, stationaryShares } from "./rate-matrices";
import { itemsToFall } from "./tail-decay";

/** The chain is cut where its tail has fallen this far, in the logarithm, past the n that is asked for. */
const MARGIN_FALL = 50;
/** It is first solved for the n up to where the tail has fallen this far, which is as far as most callers look. */
const USUAL_FALL = 18;
/** The law may hold this share of the numbers that a sweep may. */
const SHARE_OF_NUMBERS = 0.25;

/**
 * log P(N = n) for n up to `top`, in the chain that loses arrivals there. From the top down, with
 * the total speed s(n), and G = Λ at first,
 *
 *     T[n] = Λ · inverse(off = Q + G, sums = s(n)),      G = s(n) T[n].
 *
 * Then the phases at N = 0 are stationary under Q + G, and those at N = n are those at n − 1 times T[n].
 */
function logMasses(load: Load, top: number): Float64Array {
  const { count: p, arrivalRates, switchRates } = arrivalPhases(load);
  const curve = speedCurve(load);
  const size = p * p;
  const steps = new Float64Array((top + 1) * size);
  const [off, sums, inverse] = [switchRates.slice(), new Float64Array(p), new Float64Array(size)];
  for (let n = top; n >= 1; n--) {
    const service = curve.at(n);
    invertRates(p, off, sums.fill(service), inverse);
    for (let at = 0; at < size; at++) {
      steps[n * size + at] = arrivalRates[Math.floor(at / p)] * inverse[at];
      off[at] = switchRates[at] + service * steps[n * size + at];
    }
  }

  // The mass is kept as a mantissa and a power of two, since a running logarithm would drift.
  const [mantissas, exponents] = [new Float64Array(top + 1).fill(1), new Float64Array(top + 1)];
  let [phases, next] = [stationaryShares(p, off), new Array<number>(p)];
  for (let n = 1; n <= top; n++) {
    let mass = 0;
    for (let j = 0; j < p; j++) {
      next[j] = 0;
      for (let i = 0; i < p; i++) next[j] += phases[i] * steps[n * size + i * p + j];
      mass += next[j];
    }
    const shift = Math.round(Math.log2(mass));
    for (let j = 0, factor = 2 ** -shift; j < p; j++) next[j] *= factor;
    [phases, next] = [next, phases];
    mantissas[n] = mass * 2 ** -shift;
    exponents[n] = exponents[n - 1] + shift;
  }
  const peak = exponents.reduce((a, b) => Math.max(a, b));
  const logs = mantissas.map(
    (mantissa, n) => Math.log(mantissa) + (exponents[n] - peak) * Math.LN2,
  );
  const logTotal = Math.log(logs.reduceRight((sum, log) => sum + Math.exp(log), 0));
  return logs.map((log) => log - logTotal);
}

/** The logarithms of the running sums of some masses. */
function logSums(logs: Float64Array): Float64Array {
  let sum = -Infinity;
  return logs.map((log) => {
    sum = Math.max(sum, log) + Math.log1p(Math.exp(-Math.abs(sum - log)));
    return Math.min(0, sum);
  });
}

/** The chain that is cut at `top`, which is right for the n up to `reach`. It is solved when it is first read. */
interface Chain {
  readonly reach: number;
  readonly top: number;
  logs?: Record<"masses" | "heads" | "tails", Float64Array>;
}

/**
 * A chain that reaches `needed` and, as far as the limit allows, `wanted`.
 * @throws {LimitError} if it would be too long.
 */
function chainFor(load: Load, most: number, needed: number, wanted: number): Chain {
  const margin = needed >= most ? 0 : itemsToFall(load, needed, MARGIN_FALL);
  const least = Math.min(most, needed + margin);
  const longest = Math.floor(
    (SHARE_OF_NUMBERS * limits.maxPhaseNumbers) / arrivalPhases(load).count ** 2,
  );
  if (least > longest) {
    throw new LimitError(
      `The law of the number of items, which plots and checks use, would have to be followed out to ${formatCount(Number(least.toPrecision(2)))}. ` +
        `That is over the limit with bursts or a cap. ${waysOut(load)}`,
    );
  }
  const top = Math.min(most, longest, wanted + margin);
  return { reach: top === most ? most : top - margin, top };
}

/**
 * The law of N with bursts or a cap, for ρ > 0. It is solved as far out as it is asked about, and not before.
 * @param most The slots of both kinds, or Infinity.
 * @returns A function that gives the law, once it has been told of an n that will be asked about.
 * @throws {LimitError} at once, if that n or the bulk of the law is over the limit.
 */
export function phaseLaw(load: Load, most: number): (reach: number) => TotalLaw {
  const bulk = itemsToFall(load, 0, USUAL_FALL);
  let chain = chainFor(load, most, bulk, bulk);
  function plan(n: number, wanted: number): void {
    if (Math.min(n, most) > chain.reach) chain = chainFor(load, most, n, wanted);
  }
  function upTo(n: number) {
    plan(n, 2 * n);
    if (!chain.logs) {
      const masses = logMasses(load, chain.top);
      chain.logs = {
        masses,
        heads: logSums(masses),
        tails: logSums(masses.toReversed()).reverse(),
      };
    }
    return chain.logs;
  }
  const logProbability = (n: number) => (n > most ? -Infinity : upTo(n).masses[n]);
  let mean: number | undefined;
  let mode: number | undefined;
  const law: TotalLaw = {
    get mean() {
      mean ??= upTo(0).masses.reduceRight((sum, log, n) => sum + n * Math.exp(log), 0);
      return mean;
    },
    get mode() {
      mode ??= upTo(0).masses.reduce((best, log, n, all) => (log > all[best] ? n : best), 0);
      return mode;
    },
    probability: (n) => Math.exp(logProbability(n)),
    logProbability,
    logTail: (n) => (n <= 0 ? 0 : n > most ? -Infinity : upTo(n).tails[n]),
    logCumulative: (n) => (n < 0 ? -Infinity : n >= most ? 0 : upTo(n).heads[n]),
  };
  return (reach) => {
    plan(reach, reach);
    return law;
  };
}
