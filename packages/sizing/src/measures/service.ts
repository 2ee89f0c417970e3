import {
  checkModel,
  featuresOf,
  type MeasuresWithLoss,
  type Model,
  type ModelInput,
  serviceRateOf,
  totalLaw,
} from "@firstfit/model";
import { measure } from "./measure";

/** Past this loss, 1 − loss has lost a digit. */
const HEAVY_LOSS = 0.9;

/** What the processors and the items see. The last two are null if no item is ever let in. */
export interface Service {
  /** The share of their time that the processors are busy, which is 0 if they are infinitely many. */
  readonly utilisation: number;
  /** The mean stay of an item that is not lost: in seconds if the load has a unit of time, and else in mean service times. */
  readonly meanResponseTime: number | null;
  /** That time over the mean service time. */
  readonly slowdown: number | null;
}

/**
 * The utilisation and the response time. By Little's law, E[T] = E[N] / (λ (1 − loss)).
 * @param known The model's measures, to spare solving for them again. Only bursts and a cap need them.
 * @example serviceOf({ m: 3, arrivalRate: 3, meanService: 0.25 }) // { utilisation: 0.75, meanResponseTime: 1, slowdown: 4 }
 */
export function serviceOf(input: ModelInput, known?: MeasuresWithLoss): Service {
  const model = checkModel(input);
  if (model.m === 0 && model.secondarySlots === 0)
    return { utilisation: 0, meanResponseTime: null, slowdown: null };
  const measures = featuresOf(model).length > 0 ? (known ?? measure(model).values()) : undefined;
  const items = measures ? measures.meanPrimary + measures.meanSecondary : totalLaw(model).mean;
  const carried = carriedLoad(model, measures?.lossProbability ?? 0);
  const slowdown =
    carried === 0 || model.processors === Infinity ? 1 : Math.max(1, items / carried);
  return {
    utilisation: Math.min(1, carried / model.processors),
    meanResponseTime: slowdown / (serviceRateOf(model) ?? 1),
    slowdown,
  };
}

/** The load that is let in is the load that is served: ρ (1 − loss) = E[min(N, c)] = P(N ≥ 1) + … + P(N ≥ c). */
function carriedLoad(model: Model, loss: number): number {
  if (loss <= HEAVY_LOSS) return model.rho * (1 - loss);
  const law = totalLaw(model);
  const mostBusy = Math.min(model.processors, model.m + (model.secondarySlots ?? Infinity));
  let busy = 0;
  for (let n = mostBusy; n >= 1; n--) busy += Math.exp(law.logTail(n));
  return busy;
}
