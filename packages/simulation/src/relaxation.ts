import { arrivalPhases, featuresOf, itemsToFall, type Model } from "@firstfit/model";

/** A queue forgets in this many times the time that its drift takes to cross its spread. */
const CROSSINGS = 4;

/** The events that the queue takes to forget its state: two for each arrival in a relaxation time. */
export function relaxationEvents(model: Model): number {
  const { rho, processors } = model;
  if (featuresOf(model).length > 0)
    return 2 * Math.max(1, rho * Math.max(1, queueTime(model), phaseTime(model)));
  const gap = 1 - Math.sqrt(rho / processors);
  return 2 * Math.max(1, rho, rho / (processors * gap * gap));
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
