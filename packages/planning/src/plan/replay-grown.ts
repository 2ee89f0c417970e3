import type { WorkOptions } from "@firstfit/model";
import { replayTrace } from "@firstfit/simulation";
import { curveOf, type Server } from "./server";

/** A log on a server, at a multiple of its traffic. */
export interface Trial {
  readonly arrivals: Float64Array;
  readonly server: Server;
  readonly growth: number;
  readonly processors: number;
}

/** What became of each item of a trial, in order of arrival. */
export interface Outcome {
  readonly slots: Int32Array;
  readonly stays: Float64Array;
  readonly overflowByM: readonly number[];
  /** The seconds over which the items arrived. */
  readonly span: number;
}

/** Replays the log faster: every gap between arrivals is divided by the growth, in bursts too. */
export function replayGrown(
  { arrivals, server, growth, processors }: Trial,
  work: WorkOptions,
): Outcome {
  const faster = growth === 1 ? arrivals : arrivals.map((time) => time / growth);
  const [slots, stays] = [new Int32Array(faster.length), new Float64Array(faster.length)];
  function onDeparture(item: number, slot: number, seconds: number): void {
    slots[item] = slot;
    stays[item] = seconds;
  }
  const { overflowByM } = replayTrace(
    { arrivals: faster, sizes: server.sizes, held: false },
    { ...work, m: 0, curve: curveOf(server.share, processors) },
    { onDeparture },
  );
  return { slots, stays, overflowByM, span: faster[faster.length - 1] };
}
