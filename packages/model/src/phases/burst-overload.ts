import { type Load, serviceRateOf } from "../queue/load";
import { type Overload, overloadOf } from "../queue/overload";
import { speedCurve } from "../queue/speed-curve";
import { formatNumber } from "../text/format-number";
import { overloadSentence } from "../text/overload";
import { arrivalPhases, featuresOf } from "./phases";

/**
 * What a burst of the mean length does if it is over capacity, or null if the load has no such bursts.
 * In a workload, a burst is a run of the phases that are over capacity.
 * @example burstOverload(createLoad({ rho: 0.6, burstFactor: 9, burstShare: 0.5, burstLength: 1000 }))?.processors // 2
 */
export function burstOverload(load: Load & { readonly m?: number }): Overload | null {
  if (!featuresOf(load).includes("bursts")) return null;
  const { count, arrivalRates, switchRates, shares } = arrivalPhases(load);
  const { capacity } = speedCurve(load);
  const phases = [...shares.keys()];
  const over = phases.filter((i) => arrivalRates[i] > capacity);
  const calm = phases.filter((i) => !over.includes(i));
  const weighted = (some: number[], value: (i: number) => number) =>
    some.reduce((sum, i) => sum + shares[i] * value(i), 0);

  const toCalm = (i: number) => calm.reduce((sum, j) => sum + switchRates[i * count + j], 0);
  const frequency = weighted(over, toCalm) * (serviceRateOf(load) ?? 1);
  const steps = over.map((i) => ({ rho: arrivalRates[i], lasting: shares[i] / frequency }));
  const before = weighted(calm, (i) => arrivalRates[i]) / weighted(calm, () => 1) || 0;
  return overloadOf(load, steps, before);
}

/**
 * {@link burstOverload} as a sentence, or none.
 * @example burstSentences(createLoad({ rho: 0.6, burstFactor: 9, burstShare: 0.5, burstLength: 1000 }))[0] // "An average burst is 1.08× the capacity…"
 */
export function burstSentences(load: Load & { readonly m?: number }): string[] {
  const overload = burstOverload(load);
  return overload ? [overloadSentence(overload, load, "An average burst")] : [];
}

/**
 * The end of a refusal whose cause is a long queue: what builds it, if bursts do, and the ways out.
 * @param others More ways out, each a clause such as "raise the target".
 * @example waysOut(createLoad({ rho: 0.9 }), "raise the target") // "Lighten the load, or raise the target."
 * @internal
 */
export function waysOut(load: Load & { readonly m?: number }, ...others: string[]): string {
  const processors = burstOverload(load)?.processors;
  // More processors at the same utilisation would be no help, so the load is named.
  const first = processors
    ? `Set \`processors\` to ${processors} or more at the same load (ρ = ${formatNumber(load.rho)})`
    : "Lighten the load";
  const ways = [first, ...others].map((way, i, { length }) =>
    i > 0 && i === length - 1 ? `or ${way}` : way,
  );
  return [...burstSentences(load), `${ways.join(", ")}.`].join(" ");
}
