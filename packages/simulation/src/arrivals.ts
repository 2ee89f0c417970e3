import { arrivalPhases, BadInputError, featuresOf, type Model } from "@firstfit/model";
import { variates } from "./distributions";
import { portableLog } from "./random";

/**
 * The gaps between arrivals, in mean service times.
 * @throws {BadInputError} for an unknown law of the gaps, or for any but the exponential with bursts.
 */
export function gapSource(model: Model, law: string, uniform: () => number): () => number {
  const variate = variates(law, "gaps", uniform);
  if (!featuresOf(model).includes("bursts")) return () => variate() / model.rho;
  if (law.toLowerCase() !== "exponential") {
    throw new BadInputError(
      "`gaps` conflicts with bursts, whose phases set the gaps. Leave out one of them.",
      "gaps",
    );
  }
  const { count, arrivalRates, switchRates, shares } = arrivalPhases(model);
  const switches = Array.from(arrivalRates, (_, i) =>
    switchRates.subarray(i * count, (i + 1) * count),
  );
  const leaving = switches.map((rates) => rates.reduce((a, b) => a + b));

  function pick(weights: ArrayLike<number>, total: number): number {
    let [left, last] = [uniform() * total, 0];
    for (let i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i] > 0) last = i;
      left -= weights[i];
    }
    return last;
  }

  let phase = pick(shares, 1);
  return () => {
    for (let gap = 0; ; phase = pick(switches[phase], leaving[phase])) {
      const rate = arrivalRates[phase] + leaving[phase];
      gap -= portableLog(uniform()) / rate;
      if (uniform() * rate < arrivalRates[phase]) return gap;
    }
  };
}

/** How many times the phase changes for each arrival, which is work that no event counts. */
export function switchesPerArrival(model: Model): number {
  const { count, switchRates, shares } = arrivalPhases(model);
  return (
    switchRates.reduce((sum, rate, at) => sum + rate * shares[Math.floor(at / count)], 0) /
    model.rho
  );
}
