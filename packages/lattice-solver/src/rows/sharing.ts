// The sweep works with w(n) = n/s(n): the time that a unit of work takes among n items. On c processors
// it is max(1, n/c). The kernels multiply every rate by the capacity c, so they need c·w(n). That is
// called the crowd here, as it is n itself once the speed has levelled off.

import {
  checkLoad,
  delayOf,
  featuresOf,
  itemsAtSpeed,
  limits,
  type Model,
  type SpeedCurve,
  speedCurve,
  withSlots,
} from "@firstfit/model";

/** How the items of a model share its server. */
export interface Sharing {
  readonly curve: SpeedCurve;
  /** The crowd for each n under `curve.levelFrom`. Plain processors have no table, as there it is c. */
  readonly crowds: Float64Array | undefined;
  /** The n at which s(n) = ρ, where N is likeliest. On plain processors it is ρ. */
  readonly usualItems: number;
  /** w(n). */
  slowdown(n: number): number;
}

const known = new WeakMap<Model, Sharing>();
/** Many models of a search, or of a sum over m, share one curve. */
const tables = new WeakMap<SpeedCurve, Float64Array>();

/** It is for a model that {@link sweptModel} gave. */
export function sharingOf(model: Model): Sharing {
  const sharing = known.get(model) ?? createSharing(model);
  known.set(model, sharing);
  return sharing;
}

function createSharing(model: Model): Sharing {
  const curve = speedCurve(model);
  const { capacity, levelFrom, at } = curve;
  const usualItems = itemsAtSpeed(curve, model.rho);
  if (!featuresOf(model).includes("curve"))
    return { curve, crowds: undefined, usualItems, slowdown: (n) => Math.max(1, n / capacity) };
  const crowds =
    tables.get(curve) ??
    new Float64Array(levelFrom).map((_, n) => ((n || 1) * capacity) / at(n || 1));
  tables.set(curve, crowds);
  const slowdown = (n: number) => (n < levelFrom ? crowds[n] : n) / capacity;
  return { curve, crowds, usualItems, slowdown };
}

/**
 * Gives the kernel the crowds of row r, by holes up to `edge`. It returns their address in `room`,
 * or 0 where they are max(c, n), which the kernel works out for itself.
 */
export function crowdsForKernel(
  model: Model,
): (room: Float64Array, r: number, edge: number) => number {
  const { m, processors } = model;
  const { crowds } = sharingOf(model);
  if (!crowds) return () => 0;
  const plainFrom = Math.max(crowds.length, processors);
  return (room, r, edge) => {
    if (m + r - edge >= plainFrom) return 0;
    for (let h = 0, n = m + r; h <= edge; h++, n--) room[h] = n < crowds.length ? crowds[n] : n;
    return room.byteOffset;
  };
}

/**
 * A model with the same distribution, in which a curve always levels off. On infinite processors a
 * delay only makes each stay longer, so it is folded into the load.
 */
export function sweptModel(model: Model): Model {
  const { m, rho, processors, meanDelay } = model;
  if (processors < Infinity || !meanDelay) return model;
  const load = checkLoad({ rho: rho * (1 + delayOf(model)), processors });
  return m > limits.maxM ? { ...load, m } : withSlots(load, m);
}
