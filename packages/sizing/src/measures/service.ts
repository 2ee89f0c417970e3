import {
  checkModel,
  formatNumber,
  formatTime,
  hasBurstsOrCap,
  type Load,
  type MeasuresWithLoss,
  type Model,
  type ModelInput,
  serviceRateOf,
  speedCurve,
  totalLaw,
} from "@firstfit/model";

/** Past this loss, 1 − loss has lost a digit. */
const HEAVY_LOSS = 0.9;

/** What the processors and the items see. The last two are null if no item is ever let in. */
export interface Service {
  /** The share of their time that the processors are busy, which is 0 if they are infinitely many. With `speeds`, the share of the capacity in use. */
  readonly utilisation: number;
  /** The mean stay of an item that is not lost, with any delay: in seconds if the load has a unit of time, and else in mean service times. */
  readonly meanResponseTime: number | null;
  /** That time over the mean time that an item needs alone. */
  readonly slowdown: number | null;
}

/**
 * The utilisation and the response time. By Little's law, E[T] = E[N] / (λ (1 − loss)).
 * @param known The model's measures, which spare some work with bursts or a cap.
 * @example serviceOf({ m: 3, arrivalRate: 3, meanService: 0.25 }) // { utilisation: 0.75, meanResponseTime: 1, slowdown: 4 }
 */
export function serviceOf(input: ModelInput, known?: MeasuresWithLoss): Service {
  const model = checkModel(input);
  if (model.m === 0 && model.secondarySlots === 0)
    return { utilisation: 0, meanResponseTime: null, slowdown: null };
  const alone = 1 / speedCurve(model).at(1);
  const rate = serviceRateOf(model) ?? 1;
  if (model.rho === 0 || model.processors === Infinity)
    return { utilisation: 0, meanResponseTime: alone / rate, slowdown: 1 };
  const items =
    known && hasBurstsOrCap(model) ? known.meanPrimary + known.meanSecondary : totalLaw(model).mean;
  const carried = carriedLoad(model, known?.lossProbability);
  const stay = Math.max(alone, items / carried);
  return {
    utilisation: Math.min(1, carried / model.processors),
    meanResponseTime: stay / rate,
    slowdown: stay / alone,
  };
}

/** A response time, for a message. */
export function describeTime(load: Load, time: number): string {
  return serviceRateOf(load) === undefined
    ? `${formatNumber(time, 4)} × the mean service time`
    : formatTime(time, 4);
}

/** The load that is let in is the load that is served: ρ (1 − loss) = E[s(N)] = Σ (s(n) − s(n−1)) P(N ≥ n). */
function carriedLoad(model: Model, loss: number | undefined): number {
  const { m, rho, secondarySlots } = model;
  if (secondarySlots === undefined) return rho;
  if (loss !== undefined && loss <= HEAVY_LOSS) return rho * (1 - loss);
  const [law, speed] = [totalLaw(model), speedCurve(model)];
  let carried = 0;
  for (let n = 1; n <= Math.min(speed.levelFrom, m + secondarySlots); n++) {
    const tail = Math.exp(law.logTail(n));
    if (carried + n * tail * speed.at(1) === carried) break;
    carried += (speed.at(n) - speed.at(n - 1)) * tail;
  }
  return carried;
}
