import {
  burstOverload,
  featuresOf,
  type Load,
  type Overload,
  unlessRefused,
  type WorkOptions,
} from "@firstfit/model";

/** What an answer says in addition if its load has bursts. */
export interface AboutBursts<Answer> {
  /** The answer if arrivals were Poisson at the same mean rate. Null if that has none. */
  readonly poisson?: Answer | null;
  /** What an average burst does if it is over capacity. */
  readonly overload?: Overload | null;
}

/** @param ask Puts the question without the bursts. It gets no solver, since the caller's may be for bursts only. */
export function aboutBursts<Answer>(
  load: Load,
  { onProgress, signal }: WorkOptions,
  ask: (work: WorkOptions) => Answer,
): AboutBursts<Answer> {
  if (!featuresOf(load).includes("bursts")) return {};
  return {
    poisson: unlessRefused(() => ask({ onProgress, signal })),
    overload: burstOverload(load),
  };
}
