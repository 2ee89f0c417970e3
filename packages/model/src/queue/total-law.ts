import { phaseLaw } from "../phases/phase-law";
import { featuresOf } from "../phases/phases";
import { checkLoad } from "./create-load";
import { curveLaw } from "./curve-law";
import type { TotalLaw } from "./law-of-total";
import type { Load, LoadInput } from "./load";
import { logComplement } from "./log-complement";
import { checkModel, type ModelInput } from "./model";
import { logPoisson } from "./poisson";
import { delayOf, type SpeedCurve, speedCurve } from "./speed-curve";

/**
 * log(ρ/processors), taken from whichever of ρ and ε is exact.
 * @example logUtilisation(createLoad({ epsilon: 1e-12 })) // Math.log1p(−1e-12)
 * @internal
 */
export function logUtilisation(load: LoadInput): number {
  const { rho, epsilon, processors, exact } = checkLoad(load);
  if (exact === "epsilon" || epsilon < 0.5) return Math.log1p(-epsilon);
  return Math.log(rho) - Math.log(processors);
}

/** Beyond the paper's model the law takes work to find, so a model keeps it. */
const solvedLaws = new WeakMap<Load, (reach: number) => TotalLaw>();
/** A search or a sum over m asks for the same law at each m. */
let lastOfCurve: { curve: SpeedCurve; key: string; law: TotalLaw } | undefined;

/**
 * The law of the number of items in the system. Under a cap it depends on m, so give a model.
 * @param reach The largest n that will be asked about. With bursts or a cap, one that is over the limit is then refused at once.
 * @example totalLaw(createLoad({ rho: 0.5 })).probability(2) // 0.125
 */
export function totalLaw(input: LoadInput | ModelInput, reach = 0): TotalLaw {
  const load = checkLoad(input);
  if (load.rho > 0 && featuresOf(load).length > 0) {
    const law = solvedLaws.get(load) ?? solveLaw(load, input);
    solvedLaws.set(load, law);
    return law(reach);
  }
  return load.processors === 1 || load.rho === 0 ? geometricLaw(load) : erlangLaw(load);
}

function solveLaw(load: Load, input: LoadInput): (reach: number) => TotalLaw {
  const { rho, processors, secondarySlots } = load;
  if (secondarySlots !== undefined)
    return phaseLaw(load, checkModel(input as ModelInput).m + secondarySlots);
  if (featuresOf(load).includes("bursts")) return phaseLaw(load, Infinity);
  // With infinite processors, a delay only makes each stay longer.
  if (processors === Infinity) {
    const law = erlangLaw(checkLoad({ rho: rho * (1 + delayOf(load)), processors }));
    return () => law;
  }
  const curve = speedCurve(load);
  const key = `${rho} ${load.epsilon} ${load.exact}`;
  if (lastOfCurve?.curve !== curve || lastOfCurve.key !== key)
    lastOfCurve = { curve, key, law: curveLaw(load, curve, logUtilisation(load)) };
  const { law } = lastOfCurve;
  return () => law;
}

function geometricLaw(load: Load): TotalLaw {
  const { rho, epsilon, exact } = load;
  const logRho = logUtilisation(load);
  const logEmpty = exact === "rho" ? Math.log1p(-rho) : Math.log(epsilon);
  const logTail = (n: number) => (n <= 0 ? 0 : n * logRho);
  return {
    mean: rho / epsilon,
    mode: 0,
    probability: (n) => epsilon * (exact === "rho" ? rho ** n : Math.exp(logTail(n))),
    logProbability: (n) => logEmpty + logTail(n),
    logTail,
    logCumulative: (n) => logComplement(logTail(n + 1)),
  };
}

/** Poisson weights up to n = c, and geometric ones beyond. */
function erlangLaw(load: Load): TotalLaw {
  const { rho, epsilon, processors: c } = load;
  const logRatio = logUtilisation(load);
  const queueing = rho / c / epsilon;
  const atCapacity = c === Infinity ? 0 : Math.exp(logPoisson(c, rho));
  const logTotal = Math.log1p(atCapacity * (queueing - sumOfProducts((j) => rho / (c + j))));
  const logProbability = (n: number) =>
    logPoisson(Math.min(n, c), rho) - logTotal + (n > c ? (n - c) * logRatio : 0);

  function logTail(n: number): number {
    if (n <= 0) return 0;
    if (n >= c) return logProbability(n) - Math.log(epsilon);
    if (n > rho) {
      const served = 1 + sumOfProducts((j) => (n + j < c ? rho / (n + j) : 0));
      const waiting = c === Infinity ? 0 : Math.exp(logTail(c) - logProbability(n));
      return logProbability(n) + Math.log(served + waiting);
    }
    // Below the mode the tail is over a half, so its complement loses nothing.
    return Math.log1p(-Math.exp(logProbability(n)) * sumOfProducts((j) => (n + 1 - j) / rho));
  }

  function logCumulative(n: number): number {
    if (n < 0) return -Infinity;
    const beyond = logTail(n + 1);
    if (beyond < -Math.LN2) return logComplement(beyond);
    // In units of P(N = top): the Poisson terms up to it, and the geometric ones from there to n.
    const top = Math.min(n, c);
    const served = 1 + sumOfProducts((j) => (top + 1 - j) / rho);
    const waiting = n > c ? -queueing * Math.expm1((n - c) * logRatio) : 0;
    return logProbability(top) + Math.log(served + waiting);
  }

  return {
    mean: rho + (atCapacity * Math.exp(-logTotal) * queueing) / epsilon,
    mode: Math.floor(rho),
    probability: (n) => Math.exp(logProbability(n)),
    logProbability,
    logTail,
    logCumulative,
  };
}

/** ratio(1) + ratio(1) ratio(2) + …, for ratios that fall to under 1. */
function sumOfProducts(ratio: (j: number) => number): number {
  let sum = 0;
  for (let j = 1, term = ratio(1); sum + term !== sum; term *= ratio(++j)) sum += term;
  return sum;
}
