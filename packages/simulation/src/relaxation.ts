import { arrivalPhases, featuresOf, itemsToFall, type Model, speedCurve } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";

/** A queue forgets in this many times the time that its drift takes to cross its spread. */
const CROSSINGS = 4;

/** The events that the queue takes to forget its state: two for each arrival in a relaxation time. */
export function relaxationEvents(model: Model): number {
  const { rho, processors } = model;
  const features = featuresOf(model);
  const stay = features.includes("curve") ? curveTime(model) : 1;
  if (features.includes("bursts") || features.includes("cap"))
    return 2 * Math.max(1, rho * Math.max(stay, queueTime(model), phaseTime(model)));
  const gap = 1 - Math.sqrt(rho / processors);
  return 2 * Math.max(1, rho * stay, rho / (processors * gap * gap));
}

/**
 * Under a speed curve: the stay of an item at the likeliest N or, where the curve is so flat that it
 * takes longer, the time for N to diffuse across its spread.
 */
function curveTime(model: Model): number {
  const { m, rho, secondarySlots = Infinity } = model;
  const { at, levelFrom } = speedCurve(model);
  if (levelFrom === Infinity) return 1 / at(1);
  const most = Math.max(1, Math.min(levelFrom, m + secondarySlots));
  const likeliest = leastInteger(1, most, (n) => at(n) >= rho);
  let spread = 0;
  for (let weight = 1; likeliest + spread < most && weight > 1 / Math.E; )
    weight *= rho / at(likeliest + ++spread);
  return Math.max(likeliest / at(likeliest), (spread * (spread - 1)) / rho);
}

/** The longest stay in a phase. */
function phaseTime(model: Model): number {
  const { count, switchRates, shares } = arrivalPhases(model);
  const leaving = shares.map((_, i) =>
    switchRates.subarray(i * count, (i + 1) * count).reduce((a, b) => a + b),
  );
  return count === 1 ? 0 : 1 / Math.min(...leaving);
}

/** N must drift across its own spread or, where the load is near capacity, diffuse across the slots. */
function queueTime(model: Model): number {
  const { m, rho, processors, secondarySlots = Infinity } = model;
  const slots = m + secondarySlots;
  if (processors >= slots || processors === Infinity) return 0;
  const spread = Math.min(slots, itemsToFall(model, processors, 1));
  return Math.min(
    (CROSSINGS * spread) / Math.abs(processors - rho),
    slots ** 2 / (rho + processors),
  );
}
