import { formatCount, formatNumber, type Model, measureLabels, totalLaw } from "@firstfit/model";
import { type Estimates, varying } from "./intervals";

/** A 95% interval is this many standard errors wide on each side. */
const STANDARD_ERRORS = 1.96;
/** What was never seen in a run happens fewer than this many times in runs like it. */
const MOST_UNSEEN = 3;
/** A projection from a short run is rough, so a run is given up only if it needs this many times too much. */
const HOPELESS_FACTOR = 4;

/** Whether every interval's half-width is under `precision` of its value. */
export function isPrecise(model: Model, estimates: Estimates, precision: number): boolean {
  return varying(model, estimates).every(
    ({ value, low, high }) => high - low <= 2 * precision * value,
  );
}

/** How far a run for a precision has come. */
export interface Attempt {
  readonly estimates: Estimates;
  readonly precision: number;
  readonly done: number;
  readonly most: number;
  /** Whether arrivals are Poisson, so that the law of N is the model's whatever the work. */
  readonly poisson: boolean;
}

/** A warning, if some estimate cannot reach the precision within the most events allowed. */
export function whyHopeless(
  model: Model,
  { estimates, precision, done, most, poisson }: Attempt,
): string | undefined {
  // Even independent sightings give a relative standard error of 1/√n.
  const sightings = (STANDARD_ERRORS / precision) ** 2;
  // Overflow needs N ≥ m, and there are two events to an arrival.
  const overflowsPerEvent = poisson ? Math.exp(totalLaw(model).logTail(model.m)) / 2 : 1;
  for (const { name, value, low, high } of varying(model, estimates)) {
    const perEvent = Math.min(
      MOST_UNSEEN / done,
      name === "overflowProbability" ? overflowsPerEvent : 1,
    );
    const needed =
      value === 0 ? sightings / perEvent : done * ((high - low) / (2 * precision * value)) ** 2;
    if (!(needed > (value === 0 ? 1 : HOPELESS_FACTOR) * most)) continue;
    const label = `"${measureLabels[name]}"`;
    const cause =
      value === 0
        ? `${label} is too rare to see: it never came up in ${formatCount(done)} events`
        : `${label} would need about ${formatNumber(needed, 1)} events`;
    const wayOut =
      value === 0 ? "An exact solver can give it" : "Raise `events`, or ask for less precision";
    return `\`precision\` cannot be reached within ${formatCount(most)} events, so the run was stopped. ${cause}. ${wayOut}.`;
  }
  return undefined;
}
