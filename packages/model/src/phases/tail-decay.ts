import { checkLoad } from "../queue/create-load";
import type { LoadInput } from "../queue/load";
import { arrivalPhases, type Phases } from "./phases";
import { factorRates } from "./rate-matrices";

/** The rate of decay is searched between these logarithms, to a relative 1e-5. */
const LEAST_LOG_DECAY = -60;
const MOST_LOG_DECAY = 6.55;
const HALVINGS = 23;
/** While processors are still idle, the decay is found afresh each time N has grown by this share. */
const STRIDE = 1 / 16;

/**
 * The θ at which P(N = n) falls like e^(−θn), when items leave at the rate `service`. With z = e^θ,
 * it is where Q + (z − 1)Λ + (1/z − 1) service has its largest eigenvalue at 0. Under that θ the
 * negated matrix has positive pivots, so no eigenvalue needs to be found.
 */
function decay({ count, arrivalRates, switchRates }: Phases, service: number): number {
  let [low, high] = [LEAST_LOG_DECAY, MOST_LOG_DECAY];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    const theta = Math.exp(middle);
    const sums = arrivalRates.map(
      (rate) => Math.expm1(theta) * (service * Math.exp(-theta) - rate),
    );
    if (factorRates(count, switchRates.slice(), sums)) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}

/**
 * About how many more items than `from` it takes for the tail of N to fall by a factor e^`fall`, were
 * there no cap. It is infinite at an overload. It is an estimate from rates of decay, and not a bound.
 * @example Math.round(itemsToFall({ rho: 0.5 }, 0, 10 * Math.LN2) / 10) // 1
 */
export function itemsToFall(input: LoadInput, from: number, fall: number): number {
  const load = checkLoad(input);
  const { rho, processors } = load;
  if (rho >= processors) return Infinity;
  const phases = arrivalPhases(load);
  let [items, left] = [Math.max(from, Math.floor(rho)), fall];
  for (;;) {
    const theta = decay(phases, Math.min(items + 1, processors));
    const stride = items + 1 >= processors ? Infinity : Math.ceil(STRIDE * (items + 1));
    if (left <= theta * stride) return Math.ceil(items + left / theta) - from;
    items += stride;
    left -= theta * stride;
  }
}
