import { checkLoad, type Load, type LoadInput, withSlots } from "@firstfit/model";
import { BATCHES } from "../intervals";
import { relaxationEvents } from "../relaxation";
import { startRun } from "../run";
import { eventsToSettle } from "../run-length";
import { measureRun } from "../simulate";
import { eventsFor, type SizeOptions, withoutCap } from "./question";
import { type LeastSlots, leastSlotsIn, SlotCounts } from "./slot-counts";

/** The least m that a simulation found, and the run that found it. */
export interface SimulatedSize extends LeastSlots {
  /** With a schedule, the load at its mean rate. */
  readonly load: Load;
  readonly maxOverflow: number;
  readonly seed: number;
  readonly events: number;
}

/**
 * The least m for an overflow target, from one simulation, with any law of the work or the gaps.
 * `simulate` with the same seed, laws and events makes the same run.
 * @example sizeBySimulation({ rho: 0.5 }, { maxOverflow: 0.01, work: "erlang:4", events: 1e5 }).m // 6
 * @throws {BadInputError | LimitError} for bad options, a cap on shared processors, or a target too rare to see.
 */
export function sizeBySimulation(input: LoadInput, options: SizeOptions): SimulatedSize {
  const load = checkLoad(withoutCap(input));
  const model = withSlots(load, 0);
  const { maxOverflow, seed = 1, work, gaps, onProgress, signal } = options;
  const events = eventsFor(options, eventsToSettle(relaxationEvents(model), BATCHES));

  const batches: SlotCounts[] = [];
  const onArrival = (_: number, __: number, slot: number) => batches.at(-1)?.add(slot);
  const run = startRun(model, { seed, work, gaps, onArrival });
  const { warnings } = measureRun(model, run, { events, onProgress, signal }, () =>
    batches.push(new SlotCounts()),
  );
  const found = leastSlotsIn(batches, maxOverflow);
  return { ...found, load, maxOverflow, seed, events, warnings: [...warnings, ...found.warnings] };
}
