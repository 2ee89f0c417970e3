import { findRoot } from "@firstfit/numerics";
import { checkLoad } from "../queue/create-load";
import type { LoadInput } from "../queue/load";
import { itemsAtSpeed, speedCurve } from "../queue/speed-curve";
import { arrivalPhases, type Phases } from "./phases";
import { factorRates } from "./rate-matrices";

/** The unknown is log(1/θ), so θ is found to a relative 1e-5. */
const LOG_DECAY_LENGTH = { low: -6.55, high: 60, tolerance: 1e-5 };
/** While the speed still rises, the decay is found afresh each time N has grown by this share. */
const STRIDE = 1 / 16;
/** The same for the holes, which are only wanted roughly. */
const HOLES_STRIDE = 1 / 2;

/**
 * The θ at which the law of a count falls like e^(−θn), when it goes up and down at rates that depend on
 * the phase's arrival rate. With z = e^θ, it is where Q + (z − 1) up + (1/z − 1) down has its largest
 * eigenvalue at 0. Under that θ the negated matrix has positive pivots, so no eigenvalue needs to be found.
 * @param leaking A rate at which mass is lost at every count.
 */
function decay(
  { count, arrivalRates, switchRates }: Phases,
  up: (arrivalRate: number) => number,
  down: (arrivalRate: number) => number,
  leaking = 0,
): number {
  function hasPositivePivots(logLength: number): boolean {
    const theta = Math.exp(-logLength);
    const sums = arrivalRates.map(
      (rate) => Math.expm1(theta) * (down(rate) * Math.exp(-theta) - up(rate)) + leaking,
    );
    return factorRates(count, switchRates.slice(), sums);
  }
  return Math.exp(-findRoot(hasPositivePivots, LOG_DECAY_LENGTH));
}

/**
 * About how many more items than `from` it takes for the tail of N to fall by a factor e^`fall`, were
 * there no cap. It is infinite at an overload. It is an estimate from rates of decay, and not a bound.
 * @example Math.round(itemsToFall({ rho: 0.5 }, 0, 10 * Math.LN2) / 10) // 1
 * @internal
 */
export function itemsToFall(input: LoadInput, from: number, fall: number): number {
  const load = checkLoad(input);
  const { rho, processors } = load;
  if (rho >= processors) return Infinity;
  const phases = arrivalPhases(load);
  const curve = speedCurve(load);
  let [items, left] = [Math.max(from, Math.floor(itemsAtSpeed(curve, rho))), fall];
  for (;;) {
    const service = curve.at(items + 1);
    const theta = decay(
      phases,
      (rate) => rate,
      () => service,
    );
    const stride = items + 1 >= curve.levelFrom ? Infinity : Math.ceil(STRIDE * (items + 1));
    if (left <= theta * stride) return Math.ceil(items + left / theta) - from;
    items += stride;
    left -= theta * stride;
  }
}

/**
 * About how many of m primary slots must be free, while r secondary ones are in use, for the chance to fall
 * by a factor e^`fall`. It errs high, where the mass of the rows falls as r grows.
 * @param errs `"low"` counts only the ways to free them in which no secondary item leaves.
 * @example holesToFall({ rho: 0.9 }, 1000, 1e6, 100) // 15
 * @internal
 */
export function holesToFall(
  input: LoadInput,
  m: number,
  r: number,
  fall: number,
  errs: "high" | "low" = "high",
): number {
  const load = checkLoad(input);
  const phases = arrivalPhases(load);
  const curve = speedCurve(load);
  let [holes, left] = [0, fall];
  while (holes < m) {
    const stride = Math.min(m - holes, Math.ceil(HOLES_STRIDE * (holes + 1)));
    const k = m - holes - stride / 2;
    const speed = curve.each(k + r);
    const theta = decay(
      phases,
      () => k * speed,
      (rate) => rate,
      errs === "low" ? r * speed : 0,
    );
    if (left <= theta * stride) return Math.min(m, Math.ceil(holes + left / theta));
    holes += stride;
    left -= theta * stride;
  }
  return m;
}
